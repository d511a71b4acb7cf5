import {
  dayOf,
  formatDay,
  partsOf,
  type DateValue,
  type Fact,
  type Result,
  type Translate,
} from 'spice-runtime/kit';
import { spanBetween, type Span, type Unit } from './spans';
import { isoWeekOf } from './weeks';

/** What every card is written with. */
export interface Desk {
  t: Translate;
  today: number;
}

export type Dated = Pick<DateValue, 'day' | 'other' | 'feast' | 'country' | 'guessed'>;

const longDate = (day: number, { t }: Desk): string => formatDay(day, t.locale, { dateStyle: 'long' });

export const writeSpan = (span: Span, { t }: Desk): string =>
  Object.entries(span)
    .map(([unit, count]) => t(unit, { count }))
    .join(t('comma'));

/** Says which reading was taken of each date that has two, and then `remarks`. */
export function notesOf(dates: Dated[], desk: Desk, ...remarks: (string | false)[]): string | undefined {
  const readings = dates.map(
    ({ day, other }) =>
      other !== undefined && desk.t('readAs', { date: longDate(day, desk), other: longDate(other, desk) }),
  );
  return [...new Set([...readings, ...remarks])].filter(Boolean).join(' ') || undefined;
}

export function feastName({ feast, country }: Dated, { t }: Desk): string | undefined {
  if (!country) return feast;
  return t('localFeast', { feast, country: new Intl.DisplayNames(t.locale, { type: 'region' }).of(country) });
}

export function nameOf(date: Dated, desk: Desk): string {
  const name = feastName(date, desk) ?? (date.day === desk.today && desk.t('today'));
  return [name, longDate(date.day, desk)].filter(Boolean).join(desk.t('comma'));
}

export const dayOfYear = (day: number): number => day - dayOf(partsOf(day).year, 1, 0);

export function factsOf(day: number, desk: Desk): Fact[] {
  const { t, today } = desk;
  const span = t('days', { count: Math.abs(day - today) });
  return [
    ...(day === today ? [] : [{ label: t('fromToday'), value: t(day > today ? 'ahead' : 'ago', { span }) }]),
    { label: t('isoWeek'), value: String(isoWeekOf(day).week) },
    { label: t('dayOfYear'), value: String(dayOfYear(day)) },
  ];
}

const LABELS = { days: 'inDays', weeks: 'inWeeks', years: 'byCalendar', weekdays: 'inWeekdays' };

export function describeSpan(dates: [Dated, Dated], unit: Unit, desk: Desk): Result {
  const { t } = desk;
  const [start, end] = dates.toSorted((a, b) => a.day - b.day) as typeof dates;
  const write = (unit: Unit) => writeSpan(spanBetween(start.day, end.day, unit), desk);
  const title = write(unit);
  const facts = Object.entries(LABELS).map(([unit, label]) => ({
    label: t(label),
    value: write(unit as Unit),
  }));
  const isNew = (fact: Fact) =>
    fact.value !== title && fact === facts.find(({ value }) => value === fact.value);
  return {
    title,
    subtitle: t('fromTo', { start: nameOf(start, desk), end: nameOf(end, desk) }),
    description: notesOf(
      [start, end],
      desk,
      unit === 'weekdays' && t('firstNotCounted'),
      unit === 'weekdays' && t('holidaysCounted'),
    ),
    facts: end.day > start.day ? facts.filter(isNew) : [],
  };
}
