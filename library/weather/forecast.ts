// Reads MET Norway's forecast: hourly steps for two or three days, and then one every six hours.
import { HOUR } from 'spice-runtime/kit';

interface Period {
  summary?: { symbol_code?: string };
  details?: { precipitation_amount?: number; air_temperature_max?: number; air_temperature_min?: number };
}

interface Entry {
  time: string;
  data?: {
    instant?: { details?: { air_temperature?: number; wind_speed?: number; relative_humidity?: number } };
    next_1_hours?: Period;
    next_6_hours?: Period;
  };
}

export interface Reply {
  properties?: { timeseries?: Entry[] };
}

/** In degrees Celsius, metres a second and millimetres. */
export interface Step {
  start: number;
  hours: number;
  symbol: string;
  /** At its start. */
  temperature: number;
  low: number;
  high: number;
  wind: number;
  humidity?: number;
  precipitation: number;
}

export interface Forecast {
  now: number;
  /** From the one that `now` is in. */
  steps: Step[];
}

/** Today and seven more days, in any zone. */
const REACH = 8 * 24 * HOUR;

/** The last entry of a forecast covers no time, and gives no step. */
function stepOf({ time, data }: Entry): Step | [] {
  const { air_temperature: temperature, wind_speed: wind, relative_humidity } = data?.instant?.details ?? {};
  const { summary, details } = data?.next_1_hours ?? data?.next_6_hours ?? {};
  if (!summary?.symbol_code || typeof temperature !== 'number' || typeof wind !== 'number') return [];
  return {
    start: Date.parse(time),
    hours: data?.next_1_hours ? 1 : 6,
    symbol: summary.symbol_code,
    temperature,
    low: details?.air_temperature_min ?? temperature,
    high: details?.air_temperature_max ?? temperature,
    wind,
    humidity: relative_humidity,
    precipitation: details?.precipitation_amount ?? 0,
  };
}

/** What is left of a forecast at an instant, if anything. One that has not begun is read from its start. */
export function readForecast(reply: Reply | null, instant: number): Forecast | undefined {
  const all = reply?.properties?.timeseries?.flatMap(stepOf) ?? [];
  const left = all.filter(({ start, hours }) => start + hours * HOUR > instant);
  if (!left[0]) return undefined;
  const now = Math.max(instant, left[0].start);
  return { now, steps: left.filter(({ start }) => start < now + REACH) };
}
