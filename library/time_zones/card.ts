// The back end draws the card with this, and the script draws it again as the reader drags.
import {
  DAY,
  dateFormat,
  formatClock,
  formatDay,
  formatOffset,
  HOUR,
  MINUTE,
  remember,
  type Result,
  type Translate,
} from 'spice-runtime/kit';

/** What a zone's clocks do on the day: one span, or two if they change. */
export type Side = { from: number; offset: number; name: string }[];

export interface Meeting {
  sides: [from: Side, to: Side];
  /** The day on the first side. */
  start: number;
  end: number;
  instant: number;
  /** The difference was asked for, not a time. */
  isDifference: boolean;
  /** The reading of an abbreviation that was not taken, and how much later it puts the second side. */
  otherwise?: { text: 'asTyped' | 'asKept'; typed: string; kept: string; shift: number };
  notes: string[];
}

const STEP = 15 * MINUTE;
const [WAKING, WORKING] = [
  [7, 22],
  [9, 17],
] as const;
const DATE = { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' } as const;

const spanAt = (side: Side, instant: number) => side.findLast(({ from }) => from <= instant) ?? side[0]!;
const wallAt = (side: Side, instant: number): number => instant + spanAt(side, instant).offset;
const hourOf = (wall: number): number => new Date(wall).getUTCHours();
const isIn = ([from, to]: readonly [number, number], wall: number): boolean =>
  hourOf(wall) >= from && hourOf(wall) < to;

const stepsOf = ({ start, end }: Meeting): number[] =>
  Array.from({ length: (end - start) / STEP }, (_, at) => start + at * STEP);

/** `3` and `PM`, for each hour of a day. */
const hourNames = remember((locale) =>
  Array.from({ length: DAY / HOUR }, (_, hour) => {
    const parts = dateFormat(locale, { hour: 'numeric' }).formatToParts(hour * HOUR);
    const part = (wanted: string) => parts.find(({ type }) => type === wanted)?.value;
    return { figure: part('hour'), half: part('dayPeriod') };
  }),
);

/** A side's hours through the day. The first and last may be cut, as in India. */
function hoursOf(side: Side, meeting: Meeting, locale: string) {
  const steps = stepsOf(meeting);
  const starts = steps.filter((instant, at) => !at || wallAt(side, instant) % HOUR === 0);
  return starts.map((from, at) => {
    const [wall, until] = [wallAt(side, from), starts[at + 1] ?? meeting.end];
    const hour = hourOf(wall);
    const { figure, half } = hourNames(locale)[hour]!;
    return {
      quarters: (until - from) / STEP,
      kind: isIn(WORKING, wall) ? 'work' : isIn(WAKING, wall) ? 'day' : 'night',
      label: hour ? figure : dateFormat(locale, { weekday: 'short' }).format(wall),
      half: hour ? half : undefined,
      isMain: hour % 3 === 0,
    };
  });
}

/** When both sides are at work, by each one’s clock. */
function sharedHours(meeting: Meeting, t: Translate): string {
  const shared = stepsOf(meeting).filter((instant) =>
    meeting.sides.every((side) => isIn(WORKING, wallAt(side, instant))),
  );
  if (!shared.length) return t('noShared');
  const [from, to] = [shared[0]!, shared.at(-1)! + STEP];
  const [first, second] = meeting.sides.map((side) =>
    dateFormat(t.locale, { timeStyle: 'short' }).formatRange(wallAt(side, from), wallAt(side, to)),
  );
  return t('shared', { first: first!, second: second! });
}

function differenceOf(lead: number, t: Translate): Pick<Result, 'title' | 'unit'> {
  if (!lead) return { title: t('same') };
  const [hours, minutes] = [Math.floor(Math.abs(lead) / HOUR), Math.floor((Math.abs(lead) % HOUR) / MINUTE)];
  return { title: t('length', { hours, minutes }), unit: t(lead > 0 ? 'ahead' : 'behind') };
}

function headOf(
  { sides, instant, isDifference }: Meeting,
  shift: number,
  t: Translate,
): Pick<Result, 'title' | 'unit'> {
  const [from, to] = [wallAt(sides[0], instant), wallAt(sides[1], instant) + shift];
  if (isDifference) return differenceOf(to - from, t);
  const days = Math.floor(to / DAY) - Math.floor(from / DAY);
  return {
    title: formatClock(to, t.locale),
    unit: days ? t(days > 0 ? 'later' : 'earlier', { days: Math.abs(days) }) : undefined,
  };
}

export function cardOf(meeting: Meeting, t: Translate): Result {
  const { sides, start, end, instant, isDifference, otherwise, notes } = meeting;
  const rows = sides.map((side) => {
    const { name, offset } = spanAt(side, instant);
    return {
      name,
      offset: name === formatOffset(offset) ? undefined : formatOffset(offset),
      time: formatClock(instant + offset, t.locale),
      date: formatDay(Math.floor((instant + offset) / DAY), t.locale, DATE),
      hours: hoursOf(side, meeting, t.locale),
    };
  });
  const [from, to] = rows as [(typeof rows)[0], (typeof rows)[0]];
  const other =
    otherwise &&
    t(otherwise.text, {
      ...otherwise,
      result: Object.values(headOf(meeting, otherwise.shift, t))
        .join(' ')
        .trim(),
    });
  return {
    ...headOf(meeting, 0, t),
    subtitle: t(isDifference ? 'compared' : 'converted', { time: from.time, from: from.name, to: to.name }),
    description: [other, ...notes].join(' ').trim() || undefined,
    rows,
    shared: sharedHours(meeting, t),
    slider: {
      value: Math.floor((instant - start) / MINUTE),
      max: (end - start) / MINUTE,
      step: STEP / MINUTE,
      text: rows.map(({ time, name }) => `${time} ${name}`).join('; '),
    },
    meeting,
  };
}
