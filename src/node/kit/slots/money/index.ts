import { plainSigns, scaled } from '../../../../shared/kit/numbers/figures';
import { decimalMarkOf } from '../../../../shared/kit/numbers/format';
import { fold } from '../../../../shared/sentences/fold';
import type { Reading, Slot, SlotContext } from '../../../../shared/sentences/slot';
import { marksDiffer, numberIn } from '../number';
import { startsWithNumber } from '../number/vocabulary';
import { readCurrency } from './currency';
import { namesIn } from './names';

export { currency } from './currency';

export interface Money {
  amount: number;
  /** Its ISO 4217 code, or `''` for a bare amount. */
  currency: string;
}

/** These are metres and bytes too, so a plain number does not take them. */
const SUFFIXES: Record<string, number> = { m: 1e6, b: 1e9 };
/** Where an amount may end and a currency start: after a digit, or before a space, a sign or an ideograph. */
const JOINTS = /(?<=\d)(?!\d)|(?=[ \p{Sc}\p{sc=Han}])/gu;

function readAmount(text: string, context: SlotContext, article: boolean): number {
  const [, digits = text, suffix = ''] = /^(.*\d)([mb])$/.exec(text) ?? [];
  // Money seldom has three decimals, so where the locale and the language disagree, a lone separator groups.
  const decimalMark = marksDiffer(context) ? '' : decimalMarkOf(context.reader.locale);
  const amount = scaled(numberIn(digits, context.language, decimalMark, article), SUFFIXES[suffix] ?? 1);
  return Number.isFinite(amount) ? amount : NaN;
}

/** An amount with a currency after it. */
function readSuffixed(text: string, context: SlotContext): Reading<Money> | undefined {
  for (const { index } of text.matchAll(JOINTS)) {
    const unit = index > 0 && index < text.length && readCurrency(text.slice(index), context);
    const amount = unit ? readAmount(text.slice(0, index), context, true) : NaN;
    if (unit && amount >= 0) return { value: { amount, currency: unit.value }, doubtful: unit.doubtful };
  }
  return undefined;
}

/** `$5`, `usd 5`, and `$5 cad`, where the code tells which dollar it is. */
function readPrefixed(sign: string, rest: string, context: SlotContext): Reading<Money> | undefined {
  const unit = readCurrency(sign, context);
  if (!unit) return undefined;
  const amount = readAmount(rest, context, false);
  if (amount >= 0) return { value: { amount, currency: unit.value }, doubtful: unit.doubtful };
  const value = readSuffixed(rest, context)?.value;
  return value && namesIn(context.language).byKey.get(sign.trim())?.codes.has(value.currency)
    ? { value }
    : undefined;
}

/** A slot for a sum of money: `$250k`, `ten swiss francs`, `100美元`. With `bare`, it takes a plain number too. */
export function money({ bare = false }: { bare?: boolean } = {}): Slot<Money> {
  return {
    longest: 20,
    read(typed, context) {
      const plain = plainSigns(typed);
      const text = fold(plain);
      const digit = text.search(/(?<![a-z])[.,]\d|\d/);
      if ((digit < 0 && !startsWithNumber(text, context.language)) || /\p{No}/u.test(plain)) return undefined;
      const reading =
        (digit > 0 && readPrefixed(text.slice(0, digit), text.slice(digit), context)) ||
        readSuffixed(text, context);
      const amount = !reading && bare ? readAmount(text, context, false) : NaN;
      return amount >= 0 ? { value: { amount, currency: '' } } : reading;
    },
  };
}
