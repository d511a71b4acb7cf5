// Cuts a forecast into days and their parts, by the place's own clock.
import { dayIn, HOUR, wallTime } from 'spice-runtime/kit';
import type { Forecast, Step } from './forecast';

/** The hours of each. A night runs into the next day. */
const PARTS = { morning: [6, 12], afternoon: [12, 18], evening: [18, 24], night: [18, 30] } as const;

export type Part = keyof typeof PARTS;

export interface Period {
  /** Days from today. */
  first: number;
  last: number;
  part?: Part;
}

export interface Summary {
  steps: Step[];
  high: number;
  low: number;
  precipitation: number;
  /** The strongest. */
  wind: number;
  symbol: string;
}

export const MOST_DAYS_AHEAD = 7;

/** A step belongs where its middle is, so six hours may end this much before a period does. */
const HALF_A_STEP = 3;

export const total = (steps: Step[]): number => steps.reduce((sum, step) => sum + step.precipitation, 0);

/** Gives a function that sums up a period. It gives nothing for one that is over, or that outlasts the forecast. */
export function summarizer({ now, steps: all }: Forecast, zone: string) {
  const midnight = dayIn(zone, now) * 24;
  const hourOf = (instant: number) => wallTime(zone, instant) / HOUR - midnight;
  const middles = new Map(
    all.map((step, at) => [step, hourOf(at ? step.start + (step.hours * HOUR) / 2 : now)]),
  );
  const end = hourOf(all.at(-1)!.start) + all.at(-1)!.hours;

  return ({ first, last, part }: Period): Summary | undefined => {
    const [opens, closes] = part ? PARTS[part] : [0, 24];
    const [from, to] = [first * 24 + opens, last * 24 + closes];
    const steps = all.filter((step) => middles.get(step)! >= from && middles.get(step)! < to);
    if (!steps.length || end < to - HALF_A_STEP) return undefined;
    const precipitation = total(steps);
    // A wet day is known by its wettest hours, and a dry one by its middle.
    const middle = part ? (from + to) / 2 : from + 13;
    const rank = (step: Step) =>
      precipitation >= 1 ? -step.precipitation / step.hours : Math.abs(middles.get(step)! - middle);
    const { symbol } = steps.reduce((best, step) => (rank(step) < rank(best) ? step : best));
    return {
      steps,
      high: Math.max(...steps.map(({ high }) => high)),
      low: Math.min(...steps.map(({ low }) => low)),
      precipitation,
      wind: Math.max(...steps.map(({ wind }) => wind)),
      // Six hours around a winter noon may be mostly dark, but a moon would not stand for the day.
      symbol: first && !part ? symbol.replace('_night', '_day') : symbol,
    };
  };
}
