// The time between two times of day.
import {
  calculate,
  formatClock,
  formatNumber,
  type Quantity,
  type Result,
  type TimeValue,
  type Translate,
} from 'spice-runtime/kit';

const HALF_DAY = 12 * 3600;
const DAY = 2 * HALF_DAY;

const secondsOf = ({ hour, minute, second }: TimeValue) => hour * 3600 + minute * 60 + second;
const halves = (time: TimeValue) =>
  time.eitherHalf ? [secondsOf(time) % HALF_DAY, (secondsOf(time) % HALF_DAY) + HALF_DAY] : [secondsOf(time)];
const between = (start: number, end: number) => (end - start + DAY) % DAY;

/** `9:00 to 5:30` is a day's work: where the half of the day is not said, the shorter span wins, and then the day's. */
function endsOf(from: TimeValue, to: TimeValue): [start: number, end: number] {
  const choices = halves(from).flatMap((start) => halves(to).map((end): [number, number] => [start, end]));
  const fromSix = ([start]: number[]) => between(6 * 3600, start!);
  return choices.sort((a, b) => between(...a) - between(...b) || fromSix(a) - fromSix(b))[0]!;
}

export interface Span {
  from: TimeValue;
  to: TimeValue;
  /** A break that does not count. */
  pause?: Quantity;
  /** A dash stood between the times, which may also be a minus. */
  isDashed?: boolean;
}

export function describeSpan({ from, to, pause, isDashed }: Span, t: Translate): Result | undefined {
  const ends = endsOf(from, to);
  const isTurned = isDashed && ends[0] > ends[1] && between(...ends) > HALF_DAY;
  const [start, end] = isTurned ? [ends[1], ends[0]] : ends;
  const writeHours = (seconds: number) =>
    calculate('a s', { values: { a: seconds }, unit: 'h' })
      .result!.split(t.locale)!
      .replace(/^0 h | 0 min$/, '');
  const seconds = between(start, end) - (pause?.in('s')?.value ?? 0);
  if (seconds <= 0) return undefined;
  const clocks = (first: number, second: number) => ({
    from: formatClock(first * 1000, t.locale),
    to: formatClock(second * 1000, t.locale),
  });
  const hours = formatNumber(seconds / 3600, t.locale, { maximumFractionDigits: 2 });
  const paused = pause?.write(t.locale);
  return {
    title: writeHours(seconds),
    plain: hours,
    copy: true,
    subtitle: [
      t(end < start ? 'spanOvernight' : 'span', clocks(start, end)),
      paused && t('pause', { pause: `${paused.title} ${paused.unit}` }),
      t('hours', { hours: seconds / 3600 }),
      isTurned && `${t('spanOvernight', clocks(end, start))}: ${writeHours(between(end, start))}`,
    ].filter((part) => typeof part === 'string'),
  };
}
