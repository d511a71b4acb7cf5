// Questions that count: between two dates, until or since one, and from one.
import { dayIn } from '../_shared/clock';
import { isKnownYear, readDate, readMonth, readYear, type ReadDate } from '../_shared/dates';
import { dayOf, formatDay, partsOf } from '../_shared/days';
import { readCount } from '../_shared/numbers';
import type { Reader } from '../_shared/reader';
import type { Result } from 'spice-runtime/kit';
import { describeSpan, factsOf, nameOf, notesOf } from './describe';
import { addSpan, count, UNIT, unitOf, type Unit } from './spans';

const HOW_MANY = String.raw`^(?:how many (?:more )?|number of |count )?(${UNIT}|how long|how much time|time)(?: (?:are there|is it|are|is|has it been|have passed|left|remaining|to go))*`;
const BETWEEN = new RegExp(`${HOW_MANY} (?:between|from) (.+?) (?:and|to|until|till) (.+)$`);
const UNTIL = new RegExp(`${HOW_MANY} (until|till?|'til|to|before|since|ago was|from) (.+)$`);
const LEFT = new RegExp(
  `^(?:how many )?(${UNIT}) (?:are )?(?:left|remaining) (?:in )?(?:the year|this year)$`,
);

const askedUnit = (word: string): Unit => (/long|time/.test(word) ? 'day' : unitOf(word));

export function between(text: string, reader: Reader): Result | undefined {
  const [, unit = '', first, second] = BETWEEN.exec(text) ?? [];
  if (!first || !second) return;
  let start = readDate(first, reader);
  const end = start && readDate(second, reader, { look: 'ahead', from: start.day });
  // In `march 1 to june 1 2020` the year is both dates'.
  if (end && start?.isYearless && !end.isYearless)
    start = readDate(first, reader, { look: 'back', from: end.day });
  return start && end && describeSpan([start, end], askedUnit(unit), reader);
}

/** A year or a month stands for its first day. */
function readGoal(text: string, reader: Reader, look: 'ahead' | 'back'): ReadDate | undefined {
  const year = readYear(text, reader);
  if (year) return { day: dayOf(year, 1, 1) };
  return readDate(readMonth(text) ? `${text} 1` : text, reader, { look });
}

export function until(text: string, reader: Reader): Result | undefined {
  const [, unit = '', word = '', goal] = UNTIL.exec(text.replace(LEFT, '$1 until end of year')) ?? [];
  const [, feast] = /^countdown to (.+)$/.exec(text) ?? /^(.+) countdown$/.exec(text) ?? [];
  const name = goal ?? feast;
  const date = name && readGoal(name, reader, /since|ago|from/.test(word) ? 'back' : 'ahead');
  return date
    ? describeSpan([{ day: dayIn(reader.zone) }, date], askedUnit(unit || 'day'), reader)
    : undefined;
}

export function age(text: string, reader: Reader): Result | undefined {
  const [, birth] = /^(?:how old|age)\b.{0,25} born (?:on )?(.+)$/.exec(text) ?? [];
  const [date, day] = [birth && readDate(birth, reader), dayIn(reader.zone)];
  if (date && !date.isYearless && date.day < day) return describeSpan([date, { day }], 'year', reader);
}

const ASKING = /^(?:(?:what )?(?:date|day)|when)(?: is it| was it| is| was| will it be| will be)? /;
const SPAN = String.raw`(?<amount>[\w,. -]{1,25}?) ?(?<unit>${UNIT})`;
const SHIFTS = [
  `^${SPAN} (?<word>from|after|before|prior to) (?<start>.+)$`,
  `^${SPAN} (?<word>ago)(?: today| from today)?$`,
  `^(?<start>.+?) ?(?<word>\\+|plus | - |minus |(?<=[a-z])-) ?${SPAN}$`,
  `^in ${SPAN}(?: from (?:now|today))?$`,
].map((source) => new RegExp(source));

export function shift(text: string, reader: Reader): Result | undefined {
  const sum = text.replace(ASKING, '');
  const groups = SHIFTS.map((pattern) => pattern.exec(sum)?.groups).find(Boolean);
  if (!groups) return;
  const { amount = '', unit = '', word = 'after', start = 'today' } = groups;
  const number = readCount(amount, reader.locale);
  const from = readDate(start, reader);
  if (!from || !number || !Number.isInteger(number) || number < 0 || number > 1e6) return;
  // `seven years ago` is more often a title than a sum.
  if (sum === text && /^(ago|before)$/.test(word) && !/\d/.test(amount + start) && !from.feast) return;

  const size = unit.startsWith('fortnight') ? 2 * number : number;
  const isBack = /before|prior|ago|-|minus/.test(word);
  const day = addSpan(from.day, isBack ? -size : size, unitOf(unit));
  if (!isKnownYear(partsOf(day).year)) return;
  const counting = unitOf(unit) === 'weekday' && 'Public holidays are not taken out.';
  return {
    title: formatDay(day, reader.locale),
    subtitle: `${count(size, unitOf(unit), reader.locale)} ${isBack ? 'before' : 'after'} ${nameOf(from, reader)}`,
    description: [notesOf(from), counting].filter(Boolean).join(' ') || undefined,
    facts: factsOf(day, reader),
  };
}
