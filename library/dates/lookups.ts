// Questions about one date, week, month or year.
import { dateFormat, DAY, dayIn } from '../_shared/clock';
import { readDate, readMonth, readYear } from '../_shared/dates';
import { dayOf, formatDay, isoWeekOf, partsOf } from '../_shared/days';
import type { Reader } from '../_shared/reader';
import type { Result } from 'spice-runtime/kit';
import { dayOfYear, factsOf, feastName, longDate, notesOf } from './describe';

const TODAY =
  /^(?:(?:today'?s|current) date(?: today)?|date (?:today|now)|day (?:is it )?today|(?:what|which) (?:day|date)(?: of the week)? (?:is it|is it today|it is))$/;

const WHEN = [
  /^(?:(?:on )?(?:what|which) )?(?:day of (?:the )?week|weekday|day|date)(?: (?:is|was|will|does|did|for|of|on))?(?: it)? (.+?)(?: (?:be|fall|land))?(?: on)?(?: (?:in )?(\d{4}|\w+ year))?$/,
  /^(.+?)(?: (?:is|was))? (?:day of (?:the )?week|weekday|what day)$/,
  /^(tomorrow|yesterday)'?s date$/,
];

function describeDate(
  text: string,
  reader: Reader,
  isPast: boolean,
  isFeastOnly: boolean,
): Result | undefined {
  const date = readDate(text, reader, { look: isPast ? 'back' : 'ahead' });
  if (!date || (isFeastOnly && !date.feast)) return;
  // `what day was 9/11` means one year, and we cannot tell which.
  if (isPast && date.isYearless && !date.feast) return;
  const { day } = date;
  const facts = factsOf(day, reader);
  if (date.feast || !/\d/.test(text))
    return { title: formatDay(day, reader.locale), subtitle: feastName(date, reader), facts };
  const title = formatDay(day, reader.locale, { weekday: 'long' });
  return { title, subtitle: longDate(day, reader.locale), description: notesOf(date), facts };
}

export function oneDate(text: string, reader: Reader): Result | undefined {
  if (TODAY.test(text)) return describeDate('today', reader, false, false);
  const isPast = /\b(was|did)\b/.test(text);
  const [, ...parts] = WHEN.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
  // `date tonight` and `day after tomorrow` ask nothing of a calendar.
  const isAsked =
    parts.length && (/\b(what|which|week|weekday)\b|s date$/.test(text) || /^date of|\d/.test(text));
  if (isAsked) return describeDate(parts.join(' ').trim(), reader, isPast, false);

  const feast = text.replace(/^when(?: is|'s| was) | dates?\b/g, '').replace(/^(\d{4}) (.+)/, '$2 $1');
  // A feast's name alone is a topic, not a question, and `halloween 1978` is a film.
  if (/^halloween \d+$/.test(text)) return;
  if (feast !== text || /(\d{4}|year)$/.test(text.replace(/new year$/, '')))
    return describeDate(feast, reader, isPast, true);
}

const THIS_WEEK =
  /^(?:(?:current |iso )*(?:week number|calendar week)(?: today| now)?|current week|week of the year|(?:what|which) week(?: number| of the year)? (?:is it|is this|are we in)(?: today| now)?)$/;
const WEEK_OF =
  /^(?:(?:what|which) week(?: number| of the year)? (?:is|was)|(?:iso )?week number(?: of| for| on)?) (.+)$/;
const WEEK = /^(?:when is |dates of )?(?:calendar |iso )?week (\d\d?)(?:,? (?:of |in )?(\d{4}))?$/;

function weekRange(monday: number, locale: string): string {
  return dateFormat(locale, { dateStyle: 'long' }).formatRange(monday * DAY, (monday + 6) * DAY);
}

export function week(text: string, reader: Reader): Result | undefined {
  const description = 'By ISO 8601: weeks start on Monday, and week 1 has the year’s first Thursday.';
  const named = THIS_WEEK.test(text) ? 'today' : WEEK_OF.exec(text)?.[1];
  const date = named && readDate(named, reader);
  if (date) {
    const { week, monday } = isoWeekOf(date.day);
    const subtitle = weekRange(monday, reader.locale);
    return { title: `Week ${week}`, subtitle, description: [date.note, description].join(' ').trim() };
  }
  const [, number, given] = WEEK.exec(text) ?? [];
  // `week 12` alone may be of a season or a pregnancy.
  const year = number && (given || !text.startsWith('week')) && readYear(given ?? 'this year', reader);
  if (!year) return;
  const monday = isoWeekOf(dayOf(year, 1, 4)).monday + 7 * (Number(number) - 1);
  if (isoWeekOf(monday).year === year)
    return { title: weekRange(monday, reader.locale), subtitle: `Week ${number} of ${year}`, description };
}

export function ordinalDay(text: string, { zone, locale }: Reader): Result | undefined {
  if (!/^(?:what )?day (?:number )?of (?:the )?year(?: is it| is)?(?: today)?$/.test(text)) return;
  const day = dayIn(zone);
  return { title: `Day ${dayOfYear(day)}`, subtitle: formatDay(day, locale) };
}

const daysInYear = (year: number): number => dayOf(year + 1, 1, 1) - dayOf(year, 1, 1);

function leapYearFrom(year: number, step: number): number {
  return daysInYear(year + step) === 366 ? year + step : leapYearFrom(year + step, step);
}

export function leapYear(text: string, reader: Reader): Result | undefined {
  const thisYear = partsOf(dayIn(reader.zone)).year;
  const [, which] = /^(?:when (?:is|was) )?(?:the )?(next|last) leap year$/.exec(text) ?? [];
  if (which)
    return {
      title: String(leapYearFrom(thisYear, which === 'next' ? 1 : -1)),
      subtitle: `The ${which} leap year`,
    };

  const [, before, after] =
    /^(?:(?:is|was|will) )?(?:(.+?) (?:be )?(?:a )?)?leap year(?: (\d{4}))?$/.exec(text) ?? [];
  const year = readYear((after ?? before ?? '').replace(/^(it|this)$/, 'this year'), reader);
  if (!year) return;
  const isLeap = daysInYear(year) === 366;
  return {
    title: isLeap ? 'Yes' : 'No',
    subtitle: `${year} is ${isLeap ? 'a' : 'not a'} leap year: it has ${daysInYear(year)} days`,
    facts: [
      { label: 'Leap year before', value: String(leapYearFrom(year, -1)) },
      { label: 'Leap year after', value: String(leapYearFrom(year, 1)) },
    ],
  };
}

export function length(text: string, reader: Reader): Result | undefined {
  const [, period] = /^(?:how many |number of )?days (?:are |are there |were )?in (.+)$/.exec(text) ?? [];
  if (!period) return;
  const whole = readYear(period, reader);
  if (whole) return { title: `${daysInYear(whole)} days`, subtitle: String(whole) };
  const [, name = '', given = 'this year'] = /^(\w+)(?: (.+))?$/.exec(period) ?? [];
  const [month, year] = [readMonth(name), readYear(given, reader)];
  if (!month || !year) return;
  const last = dayOf(year, month + 1, 0);
  return {
    title: `${partsOf(last).date} days`,
    subtitle: formatDay(last, reader.locale, { month: 'long', year: 'numeric' }),
  };
}
