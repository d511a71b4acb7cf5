import { decimalMarkOf } from '../../../../shared/kit/numbers/format';
import { fold } from '../../../../shared/sentences/fold';
import type { Slot, SlotContext } from '../../../../shared/sentences/slot';
import { vocabularyOf } from './vocabulary';

const BRACKETS = /^[([{（]\s*|\s*[)\]}）]$/g;
const SEPARATORS = /,?\s+|\s*[;&，、；]\s*|(?<=\d)(?=\p{sc=Han})|(?<=\p{sc=Han})(?=\d)/u;

/**
 * Parts a list into the texts of its numbers. A comma with no space after it parts them too, unless the list has
 * other separators and the reader would write that comma within a number: `1,250 and 300`.
 */
function split(list: string, { language, reader }: SlotContext): string[] {
  const words = vocabularyOf(language);
  const kindOf = (word: string) => words?.tokens.get(fold(word))?.kind;
  const items: string[] = [];
  const parts = list.split(SEPARATORS).filter((word) => word && word !== ',');
  for (const [index, word] of parts.entries()) {
    const kind = /\d$/.test(word) ? undefined : kindOf(word);
    if (items.length && (kind === 'scales' || kind === 'suffixes')) items.push(`${items.pop()} ${word}`);
    else if (index === parts.length - 1 || (kind !== 'and' && kind !== 'listAnd')) items.push(word);
  }
  const oneNumber = decimalMarkOf(reader.locale) === ',' ? /^[^,]+,\d+$/ : /^-?\d{1,3}(?:,\d{3})+(?:\.\d+)?$/;
  // No item of a list starts with a zero, so `1,000` is one number.
  const isOne = (item: string) =>
    (items.length > 1 && oneNumber.test(item)) || /^-?\d{1,3}(?:,\d{3})*,0\d\d(?:,\d{3})*$/.test(item);
  return items.flatMap((item) => (isOne(item) ? item : item.split(',')));
}

/** A slot for two or more numbers, each of which `each` reads: `4, 8 and 15`, `(1,2,3)`, `1,5; 2,5`. */
export function numbers<Value>(each: Slot<Value>): Slot<Value[]> {
  return {
    longest: 400,
    read(text, context) {
      // In words, "twenty one" could be one number or two.
      if (!/^\P{L}{0,3}\d/u.test(text)) return undefined;
      const value: Value[] = [];
      for (const item of split(text.replace(BRACKETS, ''), context)) {
        const reading = /\d/.test(item) ? each.read(item, context) : undefined;
        if (!reading) return undefined;
        value.push(reading.value);
      }
      return value.length > 1 ? { value } : undefined;
    },
  };
}
