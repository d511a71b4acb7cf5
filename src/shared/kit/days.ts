// Arithmetic on dates. A day is a count of days since 1970, in the Gregorian calendar.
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

/** Writes a day in the locale's order. By default the month is a word, so it cannot be misread. */
export const formatDay = (
  day: number,
  locale: string,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'full' },
): string => dateFormat(locale, options).format(day * DAY);
