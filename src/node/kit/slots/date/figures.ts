// Dates that are all figures: `2030-04-03`, `3/4/30`, `3.4.`
import { dateFormat } from '../../../../shared/kit/clock';
import { remember } from '../../../../shared/kit/remember';
import type { SlotContext } from '../../../../shared/sentences/slot';
import type { Said } from './resolve';

export const FIGURES: string = String.raw`(?:\d{4}|\d\d?)(?:[-/]|\. ?)\d\d?(?:(?:[-/]|\. ?)(?:\d{4}|\d\d?))?`;

/** How a country writes dates, in its main language. */
const orderIn = remember((tag) => {
  const { language, region } = new Intl.Locale(tag).maximize();
  const [locale = 'en-001'] = Intl.DateTimeFormat.supportedLocalesOf([`${language}-${region ?? '001'}`]);
  const firstOf = (options: Intl.DateTimeFormatOptions) =>
    dateFormat(locale, options)
      .formatToParts(0)
      .find(({ type }) => type !== 'literal')!.type;
  return {
    isMonthFirst: firstOf({ month: 'numeric', day: 'numeric' }) === 'month',
    isYearFirst: firstOf({}) === 'year',
  };
}, 300);

export const saidYear = (figures: string): Said =>
  figures.length === 4 ? { year: Number(figures) } : { shortYear: Number(figures) };

/** The readings of a date in figures, the likeliest first. */
export function readFigures(text: string, { language, reader }: SlotContext): Said[] {
  const [first = '', second = '', third] = text.split(/\D+/);
  const marks = new Set(text.match(/[-/.]/g));
  if (marks.size > 1) return [];
  const yearFirst = third && third.length < 4 ? [{ ...saidYear(first), month: +second, date: +third }] : [];
  if (first.length === 4) return yearFirst;

  // English has several orders, so the country decides. A Brazilian in Chicago who writes Portuguese keeps Brazil's.
  const { country, locale } = reader;
  const isOwnLanguage = language !== 'en' && locale.split('-')[0] === language;
  const byCountry = !isOwnLanguage && /^[A-Z]{2}$/.test(country);
  const { isMonthFirst, isYearFirst } = orderIn(byCountry ? `und-${country}` : locale);
  const [one, two] = [Number(first), Number(second)];
  const rest = { ...(third && saidYear(third)), ...(one !== two && { swaps: true }) };
  const monthFirst = { ...rest, month: one, date: two };
  const dateFirst = { ...rest, month: two, date: one };
  // With dots, the month comes first only where the year would come before it.
  const leadsWithMonth = isMonthFirst && (!marks.has('.') || (isYearFirst && !third));
  const yearLast = leadsWithMonth ? [monthFirst, dateFirst] : [dateFirst, monthFirst];
  return [...(isYearFirst && first.length === 2 ? yearFirst : []), ...(third?.length === 1 ? [] : yearLast)];
}
