import { DAY, HOUR, MINUTE } from 'spice-runtime/kit';
import { getMoonIllumination } from 'suncalc';

// The keys of their texts.
export const QUARTERS = ['new', 'firstQuarter', 'full', 'lastQuarter'];
const BETWEEN = ['waxingCrescent', 'waxingGibbous', 'waningGibbous', 'waningCrescent'];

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

/** When it last did. */
export function previousQuarter(quarter: number, from: number): number {
  const earlier = nextQuarter(quarter, from - 31 * DAY);
  const later = nextQuarter(quarter, earlier + DAY);
  return later < from ? later : earlier;
}

/** The phase on the day that starts at `midnight`. */
export function phaseOn(midnight: number): string {
  const [first, last] = [quarterAt(midnight), quarterAt(midnight + DAY)];
  return first === last ? BETWEEN[first]! : QUARTERS[last]!;
}

/** An SVG path for the lit part of a disc of radius 1, lit from the right or the left. */
export function litPath(fraction: number, isFromRight: boolean): string {
  const width = Math.abs(1 - 2 * fraction).toFixed(3);
  const isGibbous = fraction > 0.5;
  return `M0-1A1 1 0 0 ${Number(isFromRight)} 0 1A${width} 1 0 0 ${Number(isGibbous === isFromRight)} 0-1`;
}
