// From what was said to a day, as seen from another.
import { DAY } from '../../../../shared/kit/clock';
import { addMonths, dayOf, onOrAfter, partsOf, weekdayOf } from '../../../../shared/kit/days';
import { feastIn } from './feasts';

export type Look = 'ahead' | 'back';

/** What the words of a date fix. With no `date`, a month or a year stands for its first day. */
export interface Said {
  year?: number;
  /** A year's last two figures. */
  shortYear?: number;
  month?: number;
  date?: number;
  weekday?: number;
  feast?: string;
  country?: string;
  /** -1, 0 or 1, for `last`, `this` or `next`. */
  step?: number;
  /** From today: `next year`, `in 2 months`, `friday next week`, `tomorrow`. */
  years?: number;
  months?: number;
  weeks?: number;
  days?: number;
  /** The month and the date were figures that could be the other way round. */
  swaps?: boolean;
  look?: Look;
}

export interface DateValue {
  /** Days since 1970. */
  day: number;
  /** `2030-04-21` */
  iso: string;
  /** What the words left open. An answer should show it. */
  guessed?: 'week' | 'year' | 'century';
  /** The day that the words could also mean: `3/4`, `next friday`. */
  other?: number;
  /** The feast that was named, in the sentence's language. */
  feast?: string;
  /** The country whose rule gave the feast's day, if countries differ. */
  country?: string;
  /** For `dateFrom`. Its shape may change. */
  said: object;
}

/** Before 1583 nobody used this calendar. */
const isKnown = (year: number): boolean => year >= 1583 && year <= 9999;

/** How many years ahead a year of two figures may be. `until 1/12/26` is not about 2126 once it has passed. */
const REACH = { back: 0, none: 20, ahead: 89 };

const mondayOf = (day: number): number => onOrAfter(day - 6, 1);

function dayInYear(year: number, { feast, country, month = 1, date = 1 }: Said): number | undefined {
  if (!isKnown(year)) return undefined;
  if (feast) return feastIn(year, feast, country);
  const day = dayOf(year, month, date);
  return partsOf(day).month === month && partsOf(day).date === date ? day : undefined;
}

function yearOf({ year, shortYear, years, step, look }: Said, today: number): number | undefined {
  const thisYear = partsOf(today).year;
  if (years !== undefined || step === 0) return thisYear + (years ?? 0);
  const latest = thisYear + REACH[look ?? 'none'];
  return shortYear === undefined ? year : latest - ((latest - shortYear) % 100);
}

/** The nearest in one direction. Today and this month count, unless `next` or `last` was said. */
function nearest(said: Said, today: number, direction: number): number | undefined {
  const { year, month } = partsOf(today);
  const start = said.date || said.feast ? today : dayOf(year, month, 1);
  // 29 February can be eight years away.
  for (let away = 0; away <= (said.feast ? 1 : 8); away++) {
    const day = dayInYear(year + away * direction, said);
    if (day !== undefined && (day - start) * direction >= Math.abs(said.step ?? 0)) return day;
  }
}

type Found = Pick<DateValue, 'guessed' | 'other'> & { day: number | undefined };

function findWeekday({ weekday = 0, weeks, step, look }: Said, today: number): Found {
  if (weeks !== undefined) return { day: onOrAfter(mondayOf(today) + 7 * weeks, weekday) };
  if (!step) return { day: onOrAfter(look === 'back' ? today - 6 : today, weekday), guessed: 'week' };
  const day = onOrAfter(step > 0 ? today + 1 : today - 7, weekday);
  // On a Monday, some mean this week's Friday by `next friday`, and some next week's.
  return { day, ...(mondayOf(day) === mondayOf(today) && { other: day + 7 * step }) };
}

function findYearly(said: Said, today: number): Found {
  const fits = (day?: number) => day !== undefined && (said.weekday ?? weekdayOf(day)) === weekdayOf(day);
  const year = yearOf(said, today);
  if (year !== undefined) {
    const years = said.shortYear === undefined ? [year] : [year, year - 100];
    const day = years.map((each) => dayInYear(each, said)).find(fits);
    return { day, ...(said.shortYear !== undefined && { guessed: 'century' }) };
  }
  const direction = said.step ?? (said.look === 'back' ? -1 : 1);
  // A weekday beside the date may tell that the other direction is meant.
  const directions = said.weekday === undefined ? [direction] : [direction, -direction];
  const day = directions.map((each) => nearest(said, today, each)).find(fits);
  return { day, ...(!said.step && { guessed: 'year' }) };
}

function find(said: Said, today: number): Found {
  if (said.days !== undefined) return { day: addMonths(today, said.months ?? 0) + said.days };
  if (said.months !== undefined)
    return { day: dayOf(partsOf(today).year, partsOf(today).month + said.months, 1) };
  if (said.weekday !== undefined && !said.month && !said.feast) return findWeekday(said, today);
  const other = said.swaps
    ? findYearly({ ...said, month: said.date, date: said.month }, today).day
    : undefined;
  return { ...findYearly(said, today), ...(other !== undefined && { other }) };
}

export function resolve(said: Said, today: number, feast?: string): DateValue | undefined {
  const { day, ...doubts } = find(said, today);
  if (day === undefined || !isKnown(partsOf(day).year)) return undefined;
  const iso = new Date(day * DAY).toISOString().slice(0, 10);
  const { country } = said;
  return { day, iso, ...doubts, ...(feast && { feast }), ...(country && { country }), said };
}

/**
 * The same words, read as if `today` were the day: `tomorrow` for a place in another zone, or the `jan 5` that
 * follows another date. A date that was given in full stays as it is.
 */
export function dateFrom(date: DateValue, today: number, look?: Look): DateValue {
  return resolve({ ...date.said, ...(look && { look }) }, today, date.feast) ?? date;
}
