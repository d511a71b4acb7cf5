import { getMoonIllumination } from 'suncalc';
import { DAY, HOUR, MINUTE } from '../_shared/clock';

export const QUARTERS = ['New moon', 'First quarter', 'Full moon', 'Last quarter'];
const BETWEEN = ['Waxing crescent', 'Waxing gibbous', 'Waning gibbous', 'Waning crescent'];

/** 0 from the new moon to the first quarter, and so on to 3. */
const quarterAt = (instant: number): number =>
  Math.floor(getMoonIllumination(new Date(instant)).phase * 4) % 4;

/** When the moon next reaches one of the `QUARTERS`. */
export function nextQuarter(quarter: number, from: number): number {
  const isReached = (start: number, end: number) =>
    quarterAt(start) !== quarter && quarterAt(end) === quarter;
  let instant = from;
  for (const step of [DAY, HOUR, MINUTE]) while (!isReached(instant, instant + step)) instant += step;
  return instant;
}

/** The name of the phase on the day that starts at `midnight`. */
export function phaseName(midnight: number): string {
  const [first, last] = [quarterAt(midnight), quarterAt(midnight + DAY)];
  return first === last ? BETWEEN[first]! : QUARTERS[last]!;
}

/** An SVG path for the lit part of a disc of radius 1, lit from the right or the left. */
export function litPath(fraction: number, isFromRight: boolean): string {
  const width = Math.abs(1 - 2 * fraction).toFixed(3);
  const isGibbous = fraction > 0.5;
  return `M0-1A1 1 0 0 ${Number(isFromRight)} 0 1A${width} 1 0 0 ${Number(isGibbous === isFromRight)} 0-1`;
}
