// Lengths of time between dates, and dates that are a length of time away.
import { addMonths, onOrAfter, partsOf, weekdayOf } from '../_shared/days';
import { formatNumber } from '../_shared/numbers';

export const UNIT = '(?:(?:business|working|work|week) ?day|day|week|fortnight|month|year)s?';

export type Unit = 'weekday' | 'day' | 'week' | 'month' | 'year';

export function unitOf(word: string): Unit {
  if (/.day/.test(word)) return 'weekday';
  return word.startsWith('fortnight') ? 'week' : (word.replace(/s$/, '') as Unit);
}

export const count = (amount: number, unit: string, locale: string): string =>
  `${formatNumber(amount, locale)} ${unit}${amount === 1 ? '' : 's'}`;

const isWeekday = (day: number): boolean => weekdayOf(day) % 6 !== 0;

function addWeekdays(start: number, amount: number): number {
  const step = Math.sign(amount);
  const weeks = Math.max(0, Math.floor((Math.abs(amount) - 1) / 5));
  let day = start + step * weeks * 7;
  for (let left = Math.abs(amount) - weeks * 5; left > 0; left -= Number(isWeekday(day))) day += step;
  return day;
}

export function addSpan(day: number, amount: number, unit: Unit): number {
  if (unit === 'weekday') return addWeekdays(day, amount);
  if (unit === 'day' || unit === 'week') return day + amount * (unit === 'week' ? 7 : 1);
  return addMonths(day, amount * (unit === 'year' ? 12 : 1));
}

/** Those after `start`, up to and including `end`. */
const weekdaysBetween = (start: number, end: number): number =>
  [1, 2, 3, 4, 5].reduce(
    (sum, weekday) => sum + Math.floor((end - onOrAfter(start + 1, weekday)) / 7) + 1,
    0,
  );

function monthsBetween(start: number, end: number): number {
  const [from, to] = [partsOf(start), partsOf(end)];
  const months = (to.year - from.year) * 12 + to.month - from.month;
  return addMonths(start, months) > end ? months - 1 : months;
}

/** The time from a date to a later one, in `unit` and the smaller units that are left over. */
export function formatSpan(start: number, end: number, unit: Unit, locale: string): string {
  const months = monthsBetween(start, end);
  const overMonths = end - addMonths(start, months);
  const parts = {
    weekday: { weekday: weekdaysBetween(start, end) },
    day: { day: end - start },
    week: { week: Math.floor((end - start) / 7), day: (end - start) % 7 },
    month: { month: months, day: overMonths },
    year: { year: Math.floor(months / 12), month: months % 12, day: overMonths },
  }[unit];
  const written = Object.entries(parts).flatMap(([name, amount]) =>
    amount ? count(amount, name, locale) : [],
  );
  return written.join(', ') || count(0, unit, locale);
}
