// How every answer reads a date.
import { dateFormat, dayIn } from './clock';
import { dayOf, formatDay, onOrAfter, partsOf } from './days';
import { FEASTS, type Feast } from './feasts';
import { nameKey } from './query';
import type { Reader } from './reader';

export interface ReadDate {
  day: number;
  feast?: Feast;
  /** How a date that could be read in two ways was read. */
  note?: string;
  /** The query left the year to us. */
  isYearless?: boolean;
}

interface Leaning {
  /** Which way to look for a date with no year. By default it is in the year of `from`. */
  look?: 'ahead' | 'back';
  /** Default: today. */
  from?: number;
}

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');
const NEAR_DAYS = new Map(
  Object.entries({ today: 0, now: 0, tonight: 0, tomorrow: 1, yesterday: -1, 'day after tomorrow': 2 }),
);
const YEAR_STEPS = new Map(Object.entries({ this: 0, next: 1, last: -1 }));

const indexByStart = (names: string[], word: string): number =>
  word.length < 3 ? -1 : names.findIndex((name) => name.startsWith(word));

/** 1 for `jan` or `january`; 0 for what is no month. */
export const readMonth = (word: string): number => indexByStart(MONTHS, word) + 1;

/** Before 1583 nobody used this calendar. */
export const isKnownYear = (year: number): boolean => year >= 1583 && year <= 9999;

/** `2030` or `next year` */
export function readYear(text: string, { zone }: Reader): number | undefined {
  const step = YEAR_STEPS.get(/^(\w+) year$/.exec(text)?.[1] ?? '');
  if (step !== undefined) return partsOf(dayIn(zone)).year + step;
  return /^\d{4}$/.test(text) && isKnownYear(Number(text)) ? Number(text) : undefined;
}

function realDay(year: number, month: number, date: number): number | undefined {
  const day = dayOf(year, month, date);
  return isKnownYear(year) && partsOf(day).month === month && partsOf(day).date === date ? day : undefined;
}

function isMonthFirst(locale: string): boolean {
  const order = dateFormat(locale, {})
    .formatToParts(0)
    .map(({ type }) => type);
  return order.indexOf('month') < order.indexOf('day');
}

/** A date that comes round each year. */
type Yearly = Omit<ReadDate, 'day'> & { dayIn(year: number): number | undefined };

function readFigures(first: number, second: number, mark: string, locale: string): Yearly {
  // Nobody writes the month first with dots.
  const monthFirst = second > 12 || (first <= 12 && mark !== '.' && isMonthFirst(locale));
  const [month, date] = monthFirst ? [first, second] : [second, first];
  const isAmbiguous = first !== second && first <= 12 && second <= 12;
  const reading = formatDay(dayOf(2000, month, date), locale, { month: 'long', day: 'numeric' });
  const note = isAmbiguous ? `Read ${first}${mark}${second} as ${reading}.` : undefined;
  return { note, dayIn: (year) => realDay(year, month, date) };
}

function readYearly(text: string, { locale, country }: Reader): Yearly | undefined {
  const [, first, mark, second] = /^(\d\d?)([-/.])(\d\d?)\.?$/.exec(text) ?? [];
  if (mark) return readFigures(Number(first), Number(second), mark, locale);

  const key = nameKey(text);
  const feast = FEASTS.find(({ pattern }) => pattern.test(key));
  if (feast) return { feast, dayIn: (year) => (isKnownYear(year) ? feast.rule(year, country) : undefined) };

  const words = key.replace(/(?<=\d)(st|nd|rd|th)\b| (of|the)\b/g, '').split(' ');
  const month = words.map(readMonth).find(Boolean);
  const date = words.find((word) => /^\d\d?$/.test(word));
  if (words.length === 2 && month && date) return { dayIn: (year) => realDay(year, month, Number(date)) };
}

function readNearDay(text: string, today: number, { look, from = today }: Leaning): number | undefined {
  if (NEAR_DAYS.has(text)) return today + NEAR_DAYS.get(text)!;
  if (/^end of (the |this )?year$/.test(text)) return dayOf(partsOf(today).year, 12, 31);
  const [, which = look === 'back' ? 'last' : 'this', name = ''] =
    /^(?:(this|next|last) )?(\w+)$/.exec(text) ?? [];
  const weekday = indexByStart(WEEKDAYS, name);
  if (weekday < 0) return undefined;
  return onOrAfter(which === 'last' ? today - 7 : which === 'next' ? today + 1 : from, weekday);
}

/** Parts `3/4/25` or `easter next year` into the rest and the year. */
function splitYear(text: string, reader: Reader): [rest: string, year?: number] {
  const [, figures, , short] = /^(\d\d?([-/.])\d\d?)\2(\d\d)$/.exec(text) ?? [];
  const latest = partsOf(dayIn(reader.zone)).year + 20;
  if (figures) return [figures, latest - ((latest - Number(short)) % 100)];
  const [, rest, year = ''] = /^(.+?)(?:,? (?:in |of )?|[-/.,])(\d{4}|\w+ year)$/.exec(text) ?? [];
  const known = readYear(year, reader);
  return rest && known ? [rest, known] : [text];
}

/** Reads a tidied text in lower case that is one date and nothing else. */
export function readDate(given: string, reader: Reader, leaning: Leaning = {}): ReadDate | undefined {
  if (given.length > 50) return undefined;
  const text = given.replace(
    /^(?:on )?(?:the )?(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day,? (?=.*\d))?/,
    '',
  );
  const today = dayIn(reader.zone);
  const [, ...iso] = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text)?.map(Number) ?? [];
  const plain = iso.length ? realDay(iso[0]!, iso[1]!, iso[2]!) : readNearDay(text, today, leaning);
  if (plain !== undefined) return { day: plain };

  const [rest, year] = splitYear(text, reader);
  const [, which, name = rest] = /^(this|next|last) (.+)$/.exec(rest) ?? [];
  const yearly = readYearly(name, reader);
  if (!yearly) return undefined;
  const { from = today } = leaning;
  const step = YEAR_STEPS.get(which ?? '') ?? { ahead: 1, back: -1, none: 0 }[leaning.look ?? 'none'];
  // 29 February can be eight years away.
  const years = year ? [year] : Array.from({ length: 9 }, (_, at) => partsOf(from).year + at * step);
  const day = years.map(yearly.dayIn).find((day) => day !== undefined && (year || (day - from) * step >= 0));
  return day === undefined ? undefined : { day, feast: yearly.feast, note: yearly.note, isYearless: !year };
}

/** Takes a date off either end of `paris tomorrow`, and gives what is left. */
export function takeDate(text: string, reader: Reader, leaning?: Leaning): [rest: string, date?: ReadDate] {
  const words = text.split(' ');
  for (let length = Math.min(words.length, 5); length > 0; length--) {
    const ends = [
      [words.slice(-length), words.slice(0, -length)],
      [words.slice(0, length), words.slice(length)],
    ] as const;
    for (const [taken, rest] of ends) {
      const phrase = taken.join(' ').replace(/^for /, '');
      // In `sun valley` and `christmas island` the first word is no date.
      const isName = taken[0] === words[0] && rest.length && !/\d|day$|^to|^now$/.test(phrase);
      const date = isName ? undefined : readDate(phrase, reader, leaning);
      if (date) return [rest.join(' ').replace(/,$/, ''), date];
    }
  }
  return [text];
}
