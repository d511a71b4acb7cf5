// A crontab's five fields, as cronie reads them. Dialects with six or seven disagree on what those mean.
import { DAY, MINUTE, partsOf, weekdayOf } from 'spice-runtime/kit';

const SHORTHANDS = new Map(
  Object.entries({
    '@HOURLY': '0 * * * *',
    '@DAILY': '0 0 * * *',
    '@MIDNIGHT': '0 0 * * *',
    '@WEEKLY': '0 0 * * 0',
    '@MONTHLY': '0 0 1 * *',
    '@YEARLY': '0 0 1 1 *',
    '@ANNUALLY': '0 0 1 1 *',
  }),
);

const KINDS = [
  { name: 'minute', low: 0, high: 59 },
  { name: 'hour', low: 0, high: 23 },
  { name: 'day', low: 1, high: 31 },
  { name: 'month', low: 1, high: 12, names: 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ') },
  { name: 'weekday', low: 0, high: 7, names: 'SUN MON TUE WED THU FRI SAT'.split(' ') },
];

const ITEM = /^(?:\*|(\w+)(?:-(\w+))?)(?:\/(\d{1,4}))?$/;

export interface Field {
  name: string;
  text: string;
  /** In order. Sunday is 0. */
  values: number[];
  /** It has every value that it could. */
  isFull: boolean;
  /** Its step does not fit a whole number of times, so the count starts again early. */
  isUneven?: boolean;
  /** It has a range such as `22-2`, of which cronie takes nothing. */
  isBackward?: boolean;
  /** It has a range such as `3-0`, which cronie reads as `3-7`. */
  endsInSeven?: boolean;
  /** It has `5/15`, `4#3` or `L`, which only other schedulers read. */
  isForeign?: boolean;
  /** Which of a month's weeks it keeps to, as in `4#3`. The last is -1. */
  week?: number;
}

export interface Schedule {
  text: string;
  fields: [minute: Field, hour: Field, day: Field, month: Field, weekday: Field];
  /** A date must fit both the day and the weekday. It is so if either starts with a star, even one with a step. */
  needsBoth: boolean;
}

function readField(text: string, { name, low, high, names = [] }: (typeof KINDS)[number]): Field | undefined {
  const field: Field = { name, text, values: [], isFull: false };
  if (name === 'day' && text === 'L') return { ...field, values: [-1], isForeign: true };
  const [, weekday, week] = (name === 'weekday' && /^(\d|[A-Z]{3})(?:#([1-5])|L)$/.exec(text)) || [];
  if (weekday) Object.assign(field, { week: Number(week ?? -1), isForeign: true });

  const valueOf = (word: string) =>
    /^\d+$/.test(word) ? Number(word) : names.indexOf(word) + (names.includes(word) ? low : NaN);
  const size = name === 'weekday' ? 7 : high - low + 1;
  const values = new Set<number>();
  for (const item of (weekday ?? text).split(',')) {
    const [whole, first, last, step] = ITEM.exec(item) ?? [];
    const [from, by] = [first ? valueOf(first) : low, Number(step ?? 1)];
    let to = last ? valueOf(last) : first && !step ? from : high;
    if (!whole || !by || !(from >= low && from <= high && to >= low && to <= high)) return undefined;
    // This lets `5-0` end on Sunday, but cronie does it in every field.
    if (from > to && to === 0 && !step) [to, field.endsInSeven] = [7, name !== 'weekday'];
    if (from > to) field.isBackward = true;
    if (first && !last && step) field.isForeign = true;
    if (step && !last && by > 1 && (name === 'day' || size % by)) field.isUneven = true;
    for (let value = from; value <= to; value += by) values.add(name === 'weekday' ? value % 7 : value);
  }
  return { ...field, values: [...values].sort((a, b) => a - b), isFull: values.size === size };
}

export function readSchedule(typed: string): Schedule | undefined {
  const given = typed.trim().toUpperCase().replace(/\s+/g, ' ');
  const text = SHORTHANDS.get(given) ?? given;
  const texts = text.split(' ');
  if (texts.length !== KINDS.length) return undefined;
  const fields = texts.map((each, at) => readField(each, KINDS[at]!));
  if (fields.includes(undefined)) return undefined;
  const needsBoth = texts[2]!.startsWith('*') || texts[4]!.startsWith('*');
  return { text, fields: fields as Schedule['fields'], needsBoth };
}

function runsOn(day: number, { fields: [, , days, months, weekdays], needsBoth }: Schedule): boolean {
  const { month, date } = partsOf(day);
  if (!months.values.includes(month)) return false;
  const isWithinLast = (count: number) => partsOf(day + count).month !== month;
  const fitsDay = days.values.includes(date) || (days.values.includes(-1) && isWithinLast(1));
  const { week } = weekdays;
  const fitsWeek = !week || (week < 0 ? isWithinLast(7) : Math.ceil(date / 7) === week);
  const fitsWeekday = fitsWeek && weekdays.values.includes(weekdayOf(day));
  return needsBoth ? fitsDay && fitsWeekday : fitsDay || fitsWeekday;
}

/** 29 February comes back to a weekday within 40 years. */
const HORIZON = 40 * 366;

/** Up to `count` instants after `from`, on a server that keeps UTC. None if it never runs. */
export function nextRuns(schedule: Schedule, from: number, count: number): number[] {
  const [minutes, hours] = schedule.fields;
  const times = hours.values.flatMap((hour) => minutes.values.map((minute) => (hour * 60 + minute) * MINUTE));
  const first = Math.floor(from / DAY);
  const runs: number[] = [];
  for (let day = first; times.length && runs.length < count && day < first + HORIZON; day++)
    if (runsOn(day, schedule))
      runs.push(...times.map((time) => day * DAY + time).filter((run) => run > from));
  return runs.slice(0, count);
}
