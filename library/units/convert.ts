// What the back end and the fields both need. The table of units stays on the server.
import { formatQuantity, plainNumber } from '../_shared/numbers';

export interface Measure {
  symbol: string;
  one: string;
  many: string;
  /** A value in the kind's base unit is `(value + offset) × size`, or `size ÷ value` for an inverse. */
  size: number;
  offset?: number;
  isInverse?: boolean;
}

export function convert(value: number, from: Measure, to: Measure): number {
  const base = from.isInverse ? from.size / value : (value + (from.offset ?? 0)) * from.size;
  if (to.isInverse) return to.size / base;
  // Taking an offset away leaves binary noise where zero should be.
  return to.offset ? Number((base / to.size - to.offset).toFixed(10)) : base / to.size;
}

/** Six digits, but all of a result that ends soon, and all that stand before the decimal mark. */
function digitsFor(value: number): number {
  const endsSoon = Number(value.toPrecision(8)) === Number(value.toPrecision(14));
  const wholeDigits = Math.floor(Math.log10(Math.abs(value))) + 1;
  return Math.max(endsSoon ? 8 : 6, wholeDigits <= 15 ? wholeDigits : 0);
}

export const writeValue = (value: number, locale: string): string =>
  formatQuantity(value, locale, digitsFor(value));
export const writePlain = (value: number, locale: string): string =>
  plainNumber(value, locale, digitsFor(value));

export const nameFor = (value: number, { one, many }: Measure): string =>
  writeValue(value, 'en') === '1' ? one : many;

/** The fields of a `result`. */
export function describe(value: number, from: Measure, to: Measure, locale: string) {
  const converted = convert(value, from, to);
  return {
    title: writeValue(converted, locale),
    plain: writePlain(converted, locale),
    unit: nameFor(converted, to),
    subtitle: `${writeValue(value, locale)} ${nameFor(value, from)} in ${to.many}`,
  };
}
