import type { Reading, Slot, SlotContext } from '../../../shared/sentences/slot';
import { wordsOn } from '../words';
import { compileForms, namesOf, plain, type Pieces } from './forms';
import { number } from './number';
import { mayHoldCount } from './number/vocabulary';

/** A time of day. */
export interface TimeValue {
  /** From 0 to 23, or 24 for `24:00`, the end of the day. */
  hour: number;
  minute: number;
  second: number;
  /** Nothing says which half of the day it is, as in `3:30`. The hour is as it was said. */
  eitherHalf?: boolean;
}

interface Words {
  forms: string[];
  /** `noon: 12` */
  named: Record<string, number>;
  /** The hour at which each part of the day starts, and the one before which it ends. */
  periods: Record<string, [from: number, to: number]>;
  /** The minutes that each adds: `quarter to: -15`. */
  shifts: Record<string, number>;
}

const COUNT = String.raw`\d\d?|\p{L}{1,20}?(?:[ -]\p{L}{3,5})??`;
const MINUTES_IN_DAY = 24 * 60;

const wordsIn = wordsOn('times', (words: Words) => {
  const [named, shifts] = [namesOf(Object.entries(words.named)), namesOf(Object.entries(words.shifts))];
  const periods = namesOf(Object.entries(words.periods));
  const match = compileForms(words.forms, {
    clock: String.raw`\d\d?:[0-5]\d(?::[0-5]\d)?`,
    figures: String.raw`\d\d?\.?[0-5]\d`,
    hour: String.raw`\d\d?|\p{L}{1,15}?`,
    minute: COUNT,
    less: COUNT,
    named: named.source,
    period: periods.source,
    shift: shifts.source,
  });
  return { named, periods, shifts, match, anyNamed: new RegExp(named.source) };
});

const numbers = number();

function readCount(text: string | undefined, most: number, context: SlotContext): number {
  if (text === undefined) return 0;
  const count = /^\d+$/.test(text) ? Number(text) : (numbers.read(text, context)?.value ?? NaN);
  return Number.isInteger(count) && count >= 0 && count <= most ? count : NaN;
}

/** Moves a time that is in minutes into a part of the day. A time on the 24-hour clock must be there already. */
function inPeriod(minutes: number, [from, to]: [number, number]): number {
  const choices = minutes < 13 * 60 ? [minutes, (minutes + 12 * 60) % MINUTES_IN_DAY] : [minutes];
  const isWithin = (hour: number) => (from < to ? hour >= from && hour < to : hour >= from || hour < to);
  return choices.find((each) => isWithin(each / 60)) ?? NaN;
}

function timeOf(pieces: Pieces, context: SlotContext): TimeValue | undefined {
  const { named, periods, shifts } = wordsIn(context.language)!;
  const figures = pieces.clock ?? pieces.figures?.replace(/\.?(\d\d)$/, ':$1');
  const [hours = pieces.hour, minutes = pieces.minute, seconds = 0] = figures?.split(':') ?? [];
  const hour = named.get(pieces.named) ?? readCount(hours, 24, context);
  const shift = (shifts.get(pieces.shift) ?? 0) - readCount(pieces.less, 30, context);
  const said = hour * 60 + readCount(minutes, 59, context) + shift;
  const period = periods.get(pieces.period);
  const onTheDay = said < 0 ? said + MINUTES_IN_DAY : said;
  const total = period ? inPeriod(onTheDay, period) : onTheDay;
  if (!(total * 60 + Number(seconds) <= MINUTES_IN_DAY * 60)) return undefined;
  const eitherHalf = !period && !pieces.named && hour >= 1 && hour <= 12 && !hours?.startsWith('0');
  return {
    hour: Math.floor(total / 60),
    minute: total % 60,
    second: Number(seconds),
    ...(eitherHalf && { eitherHalf }),
  };
}

function read(text: string, context: SlotContext): Reading<TimeValue> | undefined {
  for (const pieces of wordsIn(context.language)?.match(plain(text)) ?? []) {
    const value = timeOf(pieces, context);
    // `10 to 5` is as often a range or a ratio.
    if (value) return { value, ...(pieces.less && !pieces.period && { doubtful: true }) };
  }
}

/** Every time has an hour, as a number or by its name. */
const mayRead = (query: string, language: string): boolean =>
  mayHoldCount(query, language) || Boolean(wordsIn(language)?.anyNamed.test(plain(query)));

/** A time of day: `3pm`, `15:30`, `noon`, `half past three`. A number alone is none. */
export const time = (): Slot<TimeValue> => ({ read, mayRead, longest: 10 });
