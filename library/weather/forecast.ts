// Reads MET Norway's forecast: hourly steps for two or three days, and then one every six hours.
import { dayIn, HOUR, wallTime } from '../_shared/clock';

interface Period {
  summary?: { symbol_code: string };
  details?: { precipitation_amount?: number; air_temperature_max?: number; air_temperature_min?: number };
}

export interface Step {
  time: string;
  data: {
    instant: { details: { air_temperature: number; wind_speed: number; relative_humidity: number } };
    next_1_hours?: Period;
    next_6_hours?: Period;
  };
}

export interface Forecast {
  properties?: { timeseries?: Step[] };
}

/** What the back end tells the script. */
export interface Asked {
  label: string;
  zone: string;
  locale: string;
  isFahrenheit: boolean;
  /** 0 for now, 1 for tomorrow. */
  ahead: number;
  /** The reader asked whether it will. */
  fall?: 'rain' | 'snow';
  note?: string;
}

export interface Day {
  day: number;
  high: number;
  low: number;
  /** In millimetres. */
  precipitation: number;
  /** The strongest, in metres a second. */
  wind: number;
  symbol: string;
  /** Those of all its steps. */
  symbols: string[];
}

const periodOf = ({ data }: Step) => data.next_1_hours ?? data.next_6_hours;
const hoursOf = ({ data }: Step) => (data.next_1_hours ? 1 : 6);
const middleOf = (step: Step) => Date.parse(step.time) + (hoursOf(step) * HOUR) / 2;
const amountOf = (step: Step) => periodOf(step)?.details?.precipitation_amount ?? 0;

export const symbolOf = (step: Step): string => periodOf(step)?.summary?.symbol_code ?? '';

/** The steps from the one that `now` is in. The last of a forecast covers no time, and is left out. */
export function stepsFrom(forecast: Forecast | undefined, now: number): Step[] {
  const steps = forecast?.properties?.timeseries?.filter(symbolOf) ?? [];
  const current = steps.findIndex((step) => Date.parse(step.time) + hoursOf(step) * HOUR > now);
  return steps.slice(Math.max(current, 0));
}

function temperaturesOf({ data }: Step): number[] {
  const extremes = data.next_1_hours ? undefined : data.next_6_hours?.details;
  const { air_temperature: start } = data.instant.details;
  return [extremes?.air_temperature_min ?? start, extremes?.air_temperature_max ?? start];
}

function summarize(day: number, steps: Step[], zone: string): Day {
  const temperatures = steps.flatMap(temperaturesOf);
  const precipitation = steps.reduce((sum, step) => sum + amountOf(step), 0);
  const fromMidday = (step: Step) => Math.abs(wallTime(zone, middleOf(step)) / HOUR - (day * 24 + 13));
  // A wet day is known by its wettest hours, and a dry one by its middle.
  const rank = precipitation >= 1 ? (step: Step) => -amountOf(step) / hoursOf(step) : fromMidday;
  const telling = steps.reduce((best, step) => (rank(step) < rank(best) ? step : best));
  return {
    day,
    high: Math.max(...temperatures),
    low: Math.min(...temperatures),
    precipitation,
    wind: Math.max(...steps.map(({ data }) => data.instant.details.wind_speed)),
    symbol: symbolOf(telling),
    symbols: steps.map(symbolOf),
  };
}

/** Up to eight days by the place's own clock. The first is what is left of today. */
export function daysOf(steps: Step[], zone: string): Day[] {
  const dayOfStep = steps.map((step) => dayIn(zone, middleOf(step)));
  const stepsOn = (day: number) => steps.filter((_, at) => dayOfStep[at] === day);
  return [...new Set(dayOfStep)].slice(0, 8).map((day) => summarize(day, stepsOn(day), zone));
}
