// Arithmetic on dates. A date is a count of days since 1970, in the Gregorian calendar. Scripts import this too.
import { DAY, dateFormat } from './clock';

/** January is 1. A month or date out of range runs on into the next. */
export const dayOf = (year: number, month: number, date: number): number =>
  new Date(0).setUTCFullYear(year, month - 1, date) / DAY;

export function partsOf(day: number): { year: number; month: number; date: number } {
  const start = new Date(day * DAY);
  return { year: start.getUTCFullYear(), month: start.getUTCMonth() + 1, date: start.getUTCDate() };
}

/** Sunday is 0. */
export const weekdayOf = (day: number): number => new Date(day * DAY).getUTCDay();

export const onOrAfter = (day: number, weekday: number): number => day + ((weekday - weekdayOf(day) + 7) % 7);

/** A month after 31 January is the last day of February. */
export function addMonths(day: number, months: number): number {
  const { year, month, date } = partsOf(day);
  return Math.min(dayOf(year, month + months, date), dayOf(year, month + months + 1, 0));
}

/** A week of ISO 8601 starts on Monday, and belongs to the year of its Thursday. */
export function isoWeekOf(day: number): { year: number; week: number; monday: number } {
  const monday = onOrAfter(day - 6, 1);
  const { year } = partsOf(monday + 3);
  return { year, monday, week: Math.floor((monday + 3 - dayOf(year, 1, 1)) / 7) + 1 };
}

export const SHORT_DAY = { weekday: 'short', month: 'short', day: 'numeric' } as const;

/** Writes a date in the reader's order. The month is a word, so it cannot be misread. */
export const formatDay = (
  day: number,
  locale: string,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'full' },
): string => dateFormat(locale, options).format(day * DAY);
