// Questions about one date, week, month or year.
import { dateFormat, DAY, dayOf, formatDay, partsOf, type Result } from 'spice-runtime/kit';
import { dayOfYear, factsOf, feastName, notesOf, type Dated, type Desk } from './describe';
import { isoWeekOf } from './weeks';

export const oneDate = (date: Dated, desk: Desk): Result => ({
  title: formatDay(date.day, desk.t.locale),
  subtitle: feastName(date, desk),
  description: notesOf([date], desk),
  facts: factsOf(date.day, desk),
});

/** The year or the month that it is. */
export const partOfToday = (options: Intl.DateTimeFormatOptions, { t, today }: Desk): Result => ({
  title: formatDay(today, t.locale, options),
  subtitle: formatDay(today, t.locale),
});

const weekRange = (monday: number, { t }: Desk): string =>
  dateFormat(t.locale, { dateStyle: 'long' }).formatRange(monday * DAY, (monday + 6) * DAY);

export function weekOf(date: Dated, desk: Desk): Result {
  const { week, monday } = isoWeekOf(date.day);
  const description = notesOf([date], desk, desk.t('byIso'));
  return { title: desk.t('week', { week }), subtitle: weekRange(monday, desk), description };
}

export function daysOfWeek(week: number, year: number, desk: Desk): Result | undefined {
  const { t } = desk;
  const monday = isoWeekOf(dayOf(year, 1, 4)).monday + 7 * (week - 1);
  if (isoWeekOf(monday).year !== year) return;
  return {
    title: weekRange(monday, desk),
    subtitle: t('weekOfYear', { week, year }),
    description: t('byIso'),
  };
}

export const ordinalDay = (date: Dated, desk: Desk): Result => ({
  title: desk.t('day', { number: dayOfYear(date.day) }),
  subtitle: formatDay(date.day, desk.t.locale),
  description: notesOf([date], desk),
});

const daysInYear = (year: number): number => dayOf(year + 1, 1, 1) - dayOf(year, 1, 1);

function leapYearFrom(year: number, step: number): number {
  return daysInYear(year + step) === 366 ? year + step : leapYearFrom(year + step, step);
}

export const nearestLeapYear = (step: number, { t, today }: Desk): Result => ({
  title: String(leapYearFrom(partsOf(today).year, step)),
  subtitle: t(step > 0 ? 'nextLeapYear' : 'lastLeapYear'),
});

export function leapYear(year: number, { t }: Desk): Result {
  const isLeap = daysInYear(year) === 366;
  return {
    title: t(isLeap ? 'isSo' : 'isNotSo'),
    subtitle: t(isLeap ? 'leap' : 'notLeap', { year }),
    facts: [
      { label: t('leapYearBefore'), value: String(leapYearFrom(year, -1)) },
      { label: t('leapYearAfter'), value: String(leapYearFrom(year, 1)) },
    ],
  };
}

export const lengthOfYear = (year: number, { t }: Desk): Result => ({
  title: t('days', { count: daysInYear(year) }),
  subtitle: String(year),
});

export function lengthOfMonth(first: number, { t }: Desk): Result {
  const { year, month } = partsOf(first);
  return {
    title: t('days', { count: dayOf(year, month + 1, 1) - first }),
    subtitle: formatDay(first, t.locale, { month: 'long', year: 'numeric' }),
  };
}
