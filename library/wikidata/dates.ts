import { dateFormat, type Translate } from 'spice-runtime/kit';
import { bestOf, isPlain, valueOf, type Item, type Statement } from './statements';

/** Year, month and day, as far as they are known. The year -44 is 44 BC. */
export interface KnownDate {
  parts: number[];
  isJulian: boolean;
}

const YEAR_PRECISION = 9;
const JULIAN = /\/Q1985786$/;

/** Gives nothing for a decade or anything vaguer. */
export function readDate(snak?: Statement['mainsnak']): KnownDate | undefined {
  const value = valueOf<{ time?: string; precision: number; calendarmodel: string }>(snak);
  const found = /^([+-]0*\d{1,4})-(\d\d)-(\d\d)T/.exec(value?.time ?? '');
  if (!value || !found || value.precision < YEAR_PRECISION) return undefined;
  const parts = found.slice(1, 2 + value.precision - YEAR_PRECISION).map(Number);
  return parts.includes(0) ? undefined : { parts, isJulian: JULIAN.test(value.calendarmodel) };
}

/** The most exact of a property's dates, if they all agree with it. */
export function dateOf(item: Item, property: string): KnownDate | undefined {
  const statements = bestOf(item, property);
  const dates = statements.filter(isPlain).flatMap(({ mainsnak }) => readDate(mainsnak) ?? []);
  const [exact] = dates.toSorted((a, b) => b.parts.length - a.parts.length);
  const agrees = ({ parts }: KnownDate) => parts.every((part, at) => part === exact?.parts[at]);
  return dates.length === statements.length && dates.every(agrees) ? exact : undefined;
}

/** A number that sorts dates. */
export const orderOf = ({ parts: [year = 0, month = 0, day = 0] }: KnownDate) =>
  year * 10_000 + month * 100 + day;

/** Whole years, if both days are known, in one calendar and one era. */
export function yearsBetween(from: KnownDate, to: KnownDate): number | undefined {
  const isExact = [from, to].every(({ parts }) => parts.length === 3);
  if (!isExact || from.isJulian !== to.isJulian || from.parts[0]! * to.parts[0]! < 0) return undefined;
  const years = Math.floor((orderOf(to) - orderOf(from)) / 10_000);
  return years < 0 ? undefined : years;
}

export function writeDate({ parts: [year = 1, month, day], isJulian }: KnownDate, t: Translate): string {
  const date = new Date(0);
  date.setUTCFullYear(year < 0 ? year + 1 : year, (month ?? 1) - 1, day ?? 1);
  // The Julian calendar has leap days that `Date` lacks.
  const isDayKept = date.getUTCDate() === day;
  if (day && !isDayKept) date.setUTCDate(0);
  const written = dateFormat(t.locale, {
    era: year < 1000 ? 'short' : undefined,
    year: 'numeric',
    month: month ? 'long' : undefined,
    day: isDayKept ? 'numeric' : undefined,
  }).format(date);
  return isJulian && day ? t('julian', { date: written }) : written;
}
