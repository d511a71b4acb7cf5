import { kindOf, unitOf } from '../units/unit';
import { toNumber, wholeOf, signOf, type Real } from './real';
import { attempt, isDone } from './refusal';
import type { Tree } from './tree';
import { convert, isNumber, type Value } from './value';
import { writeFraction, writeSplit, writeValue, type Written } from './write';

/** An amount with its unit, which is exact for as long as it can be. */
export interface Quantity {
  /** The nearest number. A time of day is in hours since midnight. */
  readonly value: number;
  /** Its unit's symbol, such as `km/h` or `EUR`. A number has `''`. */
  readonly unit: string;
  /** What it measures, such as `length`. Also `number`, `percent`, `money`, `clock`, `difference` or `other`. */
  readonly kind: string;
  /** The same in another unit, or nothing if there is none. A number takes the unit as its own. */
  in(symbol: string): Quantity | undefined;
  /** With at most `digits` significant ones, 12 by default, unless it ends soon after. */
  write(locale: string, digits?: number): Written;
  /** The whole number that it exactly is. */
  whole(): bigint | undefined;
  /** `7/4`, or `1 3/4` if `mixed`, if it is exactly a short fraction. */
  fraction(mixed?: boolean): string | undefined;
  /** `5 ft 10.9 in`, if its unit is one that is split so. */
  split(locale: string): string | undefined;
}

/** What each `Quantity` and `Sum` is inside, so that it can be a part of another sum. */
export const trees: WeakMap<object, Tree> = /* @__PURE__ */ new WeakMap();

export function amountOf(quantity: Quantity): Real {
  const tree = trees.get(quantity);
  return tree?.type === 'value' ? tree.value.amount : quantity.value;
}

export function quantityOf(value: Value): Quantity {
  const { amount, unit, form } = value;
  const near = attempt(() => [toNumber(amount)]);
  const quantity: Quantity = {
    value: isDone(near) ? near[0]! : near === 'tooLarge' ? signOf(amount) * Infinity : 0,
    unit: unit.symbol,
    kind: form && form !== 'colon' ? form : kindOf(unit.symbol),
    in(symbol) {
      const other = unitOf(symbol);
      const converted = attempt(() => convert(isNumber(value) ? { amount, unit: other } : value, other));
      return isDone(converted) ? quantityOf(converted) : undefined;
    },
    write: (locale, digits) => writeValue(value, locale, digits),
    whole: () => wholeOf(amount),
    fraction: (mixed) => writeFraction(value, mixed),
    split: (locale) => writeSplit(value, locale),
  };
  trees.set(quantity, { type: 'value', value });
  return quantity;
}
