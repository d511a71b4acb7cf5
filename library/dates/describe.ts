import { dayIn } from '../_shared/clock';
import { countryName } from '../_shared/countries';
import type { ReadDate } from '../_shared/dates';
import { dayOf, formatDay, isoWeekOf, partsOf } from '../_shared/days';
import type { Reader } from '../_shared/reader';
import type { Fact, Result } from 'spice-runtime/kit';
import { count, formatSpan, type Unit } from './spans';

export const longDate = (day: number, locale: string): string =>
  formatDay(day, locale, { dateStyle: 'long' });

export const notesOf = (...dates: ReadDate[]): string | undefined =>
  [...new Set(dates.flatMap(({ note }) => note ?? []))].join(' ') || undefined;

export function feastName({ feast }: ReadDate, { country }: Reader): string | undefined {
  return feast?.isLocal ? `${feast.name} (${countryName(country)})` : feast?.name;
}

export function nameOf(date: ReadDate, reader: Reader): string {
  const name = date.day === dayIn(reader.zone) ? 'today' : feastName(date, reader);
  return [name, longDate(date.day, reader.locale)].filter(Boolean).join(', ');
}

export const dayOfYear = (day: number): number => day - dayOf(partsOf(day).year, 1, 0);

export function factsOf(day: number, { zone, locale }: Reader): Fact[] {
  const away = day - dayIn(zone);
  const days = count(Math.abs(away), 'day', locale);
  return [
    ...(away ? [{ label: 'From today', value: away > 0 ? `In ${days}` : `${days} ago` }] : []),
    { label: 'ISO week', value: String(isoWeekOf(day).week) },
    { label: 'Day of the year', value: String(dayOfYear(day)) },
  ];
}

export function describeSpan(dates: [ReadDate, ReadDate], unit: Unit, reader: Reader): Result {
  const [start, end] = dates.toSorted((a, b) => a.day - b.day) as typeof dates;
  const span = (unit: Unit) => formatSpan(start.day, end.day, unit, reader.locale);
  const title = span(unit);
  const labels = { day: 'In days', week: 'In weeks', year: 'By the calendar', weekday: 'Monday to Friday' };
  const facts = Object.entries(labels).map(([unit, label]) => ({ label, value: span(unit as Unit) }));
  const isNew = (fact: Fact) =>
    fact.value !== title && fact === facts.find(({ value }) => value === fact.value);
  const counting =
    unit === 'weekday' && 'The first date is not counted, and public holidays are not taken out.';
  return {
    title,
    subtitle: `From ${nameOf(start, reader)} to ${nameOf(end, reader)}`,
    description: [notesOf(start, end), counting].filter(Boolean).join(' ') || undefined,
    facts: end.day > start.day ? facts.filter(isNew) : [],
  };
}
