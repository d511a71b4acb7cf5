// Lengths of time between dates, and dates that are a length of time away.
import { addMonths, onOrAfter, partsOf, weekdayOf } from 'spice-runtime/kit';

export type Unit = 'weekdays' | 'days' | 'weeks' | 'months' | 'years';

/** Its units are in order, the largest first. */
export type Span = Partial<Record<Unit, number>>;

const isWeekday = (day: number): boolean => weekdayOf(day) % 6 !== 0;

function addWeekdays(start: number, amount: number): number {
  const step = Math.sign(amount);
  const weeks = Math.max(0, Math.floor((Math.abs(amount) - 1) / 5));
  let day = start + step * weeks * 7;
  for (let left = Math.abs(amount) - weeks * 5; left > 0; left -= Number(isWeekday(day))) day += step;
  return day;
}

/** Nothing for a span that leads to no one day, such as a month and a half. */
export function addSpan(day: number, span: Span, sign: number): number | undefined {
  const { years = 0, months = 0, weeks = 0, days = 0, weekdays = 0 } = span;
  const [allMonths, allDays] = [years * 12 + months, weeks * 7 + days];
  if (![allMonths, allDays].every(Number.isInteger)) return undefined;
  return addWeekdays(addMonths(day, sign * allMonths) + sign * allDays, sign * weekdays);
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
export function spanBetween(start: number, end: number, unit: Unit): Span {
  const months = monthsBetween(start, end);
  const overMonths = end - addMonths(start, months);
  const parts = Object.entries(
    {
      weekdays: { weekdays: weekdaysBetween(start, end) },
      days: { days: end - start },
      weeks: { weeks: Math.floor((end - start) / 7), days: (end - start) % 7 },
      months: { months, days: overMonths },
      years: { years: Math.floor(months / 12), months: months % 12, days: overMonths },
    }[unit],
  ).filter(([, amount]) => amount);
  return parts.length ? Object.fromEntries(parts) : { [unit]: 0 };
}
