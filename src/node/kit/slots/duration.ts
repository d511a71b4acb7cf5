import type { Reading, Slot, SlotContext } from '../../../shared/sentences/slot';
import { wordsOn } from '../words';
import { namesOf, plain } from './forms';
import { number } from './number';

type Unit = 'years' | 'months' | 'weeks' | 'days' | 'hours' | 'minutes' | 'seconds';
type Parts = Partial<Record<Unit, number>>;

/** A length of time: `months` and `seconds` together. Months are apart, as they are not all as long. */
export interface DurationValue {
  /** The years and months. */
  months: number;
  /** The weeks, days, hours, minutes and seconds. */
  seconds: number;
  /** As it was said: `{ hours: 1, minutes: 30 }`. */
  parts: Parts;
}

interface Words {
  /** Names besides those that `Intl` has. */
  units: Partial<Record<Unit, string[]>>;
  /** `fortnight: [2, weeks]` */
  multiples?: Record<string, [number, Unit]>;
  /** Amounts that are not numbers elsewhere: `half an`. */
  amounts: Record<string, number>;
  /** What adds a half, after an amount or after its unit. */
  halves: string[];
  joiners: string[];
}

const UNITS: Unit[] = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];
const ON_A_CLOCK = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/;

function intlNames(unit: Unit, language: string): string[] {
  return (['long', 'short'] as const).flatMap((unitDisplay) => {
    const format = new Intl.NumberFormat(language, { style: 'unit', unit: unit.slice(0, -1), unitDisplay });
    const parts = [1, 2, 5].flatMap((count) => format.formatToParts(count));
    return parts.filter(({ type }) => type === 'unit').map(({ value }) => value);
  });
}

const wordsIn = wordsOn('durations', (words: Words, language) => {
  const units = namesOf<[number, Unit]>([
    ...UNITS.flatMap((unit) =>
      [...intlNames(unit, language), ...(words.units[unit] ?? [])].map((name): [string, [number, Unit]] => [
        name,
        [1, unit],
      ]),
    ),
    ...Object.entries(words.multiples ?? {}),
  ]);
  const anyOf = (list: string[]) => namesOf(list.map((each) => [each, true])).source;
  return {
    units,
    amounts: namesOf(Object.entries(words.amounts)),
    unit: new RegExp(`(?<![a-z])(${units.source})(?![a-z])\\.?`),
    half: new RegExp(`[ -]?(?:${anyOf(words.halves)})$`),
    joiner: new RegExp(`^,? ?(?:(?:${anyOf(words.joiners)})(?![a-z]) ?)?`),
  };
});

type Prepared = NonNullable<ReturnType<typeof wordsIn>>;

const numbers = number();

function readAmount(text: string, words: Prepared, context: SlotContext): number | undefined {
  const read = (amount: string) =>
    /\d/.test(amount) || !words.amounts.get(amount)
      ? numbers.read(amount, context)?.value
      : words.amounts.get(amount);
  const whole = text.replace(words.half, '');
  if (!whole || whole === text || words.amounts.get(text)) return read(text);
  const amount = read(whole);
  return Number.isInteger(amount) ? amount! + 0.5 : undefined;
}

/** `1:30` or `1:30:15`, whose first figure is of `unit`. */
function readClock(text: string, unit?: Unit): Parts | undefined {
  const [, first, second, third] = ON_A_CLOCK.exec(text) ?? [];
  if (!first) return undefined;
  if (unit === 'hours' || (third && !unit))
    return { hours: Number(first), minutes: Number(second), ...(third && { seconds: Number(third) }) };
  if (!third && (unit ?? 'minutes') === 'minutes') return { minutes: Number(first), seconds: Number(second) };
}

function readParts(text: string, words: Prepared, context: SlotContext): Parts | undefined {
  if (!words.unit.test(text)) return readClock(text);
  // Amounts and units by turns, and then what follows the last unit.
  const pieces = text.split(words.unit);
  const rest = pieces.pop()!.trim();
  const endsInHalf = rest !== '' && !rest.replace(words.half, '');
  if (rest && !endsInHalf && !/^[0-5]?\d$/.test(rest)) return undefined;

  const parts: Parts = {};
  let last = -1;
  for (let at = 0; at < pieces.length; at += 2) {
    const [size, unit] = words.units.get(pieces[at + 1])!;
    const said = (at ? pieces[at]!.replace(words.joiner, '') : pieces[at]!).replace(/[ -]$/, '');
    if (said.includes(':')) return pieces.length === 2 && !rest ? readClock(said, unit) : undefined;
    const isLast = at === pieces.length - 2;
    // `hour and a half` and `Viertelstunde` need no amount.
    const amount = said ? readAmount(said, words, context) : !at && (endsInHalf || size > 1) ? 1 : undefined;
    if (amount === undefined || amount < 0 || UNITS.indexOf(unit) <= last) return undefined;
    parts[unit] = size * (amount + (isLast && endsInHalf ? 0.5 : 0));
    last = UNITS.indexOf(unit);
  }
  if (!rest || endsInHalf) return parts;
  // `1h30`
  const next = UNITS[last + 1];
  return next === 'minutes' || next === 'seconds' ? { ...parts, [next]: Number(rest) } : undefined;
}

function read(text: string, context: SlotContext): Reading<DurationValue> | undefined {
  const words = wordsIn(context.language);
  const parts = words && readParts(plain(text), words, context);
  if (!parts) return undefined;
  const { years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0 } = parts;
  const total = (((weeks * 7 + days) * 24 + hours) * 60 + minutes) * 60 + seconds;
  // 1.1 hours is not quite 3,960 seconds in binary.
  return { value: { months: years * 12 + months, seconds: Math.round(total * 1e6) / 1e6, parts } };
}

/** A length of time: `7 minutes`, `1h30`, `an hour and a half`, `2 years`. `1:30` is minutes and seconds. */
export const duration = (): Slot<DurationValue> => ({ read, longest: 14 });
