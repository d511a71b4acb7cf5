import { plainSigns, readFigure } from '../../../../shared/kit/numbers/figures';
import { decimalMarkOf } from '../../../../shared/kit/numbers/format';
import { fold } from '../../../../shared/sentences/fold';
import type { Slot, SlotContext } from '../../../../shared/sentences/slot';
import { readTokens } from './grammar';
import { tokenise, vocabularyOf } from './vocabulary';

export interface NumberOptions {
  /** Only whole numbers, and only those small enough to be exact. */
  whole?: boolean;
  min?: number;
  max?: number;
  /** `a` alone is 1, as in `a mile`. */
  article?: boolean;
}

function readSize(text: string, language: string, decimalMark: string, article?: boolean): number {
  const figure = readFigure(text, decimalMark);
  if (figure !== undefined) return figure;
  const vocabulary = vocabularyOf(language);
  const tokens = vocabulary && tokenise(fold(text), vocabulary, decimalMark);
  // Folding would make 22 of `2²`.
  if (!tokens?.length || /\p{No}/u.test(text)) return NaN;
  if (article && tokens.length === 1 && tokens[0]!.kind === 'articles') return 1;
  return tokens[0]!.kind === 'minus'
    ? -readTokens(tokens.slice(1), vocabulary!)
    : readTokens(tokens, vocabulary!);
}

/** The number that is all of `text`, or `NaN`. `decimalMark` is as `readFigure` takes it. */
export function numberIn(text: string, language: string, decimalMark: string, article?: boolean): number {
  const plain = plainSigns(text);
  const isSigned = plain[0] === '-' || plain[0] === '+';
  const size = readSize(isSigned ? plain.slice(1).trimStart() : plain, language, decimalMark, article);
  return plain[0] === '-' ? 0 - size : size;
}

/** Whether the sentence is in another language than the reader's, and one with the other decimal mark. */
export const marksDiffer = ({ language, reader: { locale } }: SlotContext): boolean =>
  !locale.startsWith(language) && decimalMarkOf(language) !== decimalMarkOf(locale);

/** The reader's mark. But `300.000` in a German sentence is not 300, whatever the browser's language. */
const decimalMarkFor = (text: string, context: SlotContext): string =>
  text.includes('.000') && marksDiffer(context) ? '' : decimalMarkOf(context.reader.locale);

/** A slot for a number in digits or in words. */
export function number({
  whole,
  min = -Infinity,
  max = Infinity,
  article,
}: NumberOptions = {}): Slot<number> {
  return {
    longest: 20,
    read(text, context) {
      let value = numberIn(text, context.language, decimalMarkFor(text, context), article);
      if (!Number.isFinite(value)) return undefined;
      // Where there can be no decimals, the comma of `1,250` groups in any locale.
      if (whole && !Number.isInteger(value) && text.includes(','))
        value = numberIn(text, context.language, '.');
      return value >= min && value <= max && (!whole || Number.isSafeInteger(value)) ? { value } : undefined;
    },
  };
}
