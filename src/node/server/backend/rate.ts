import { parseDuration } from './duration';

/** At most `count` requests in any `ms` milliseconds. */
export interface Rate {
  count: number;
  ms: number;
}

const PERIODS = new Map(
  Object.entries({
    s: '1s',
    sec: '1s',
    second: '1s',
    m: '1m',
    min: '1m',
    minute: '1m',
    h: '1h',
    hour: '1h',
    d: '1d',
    day: '1d',
    week: '1w',
    month: '31d',
  }),
);

/** Reads `1/s`, `600/min` or `50/10s`, or gives nothing if it is no such rate. */
export function parseRate(rate: unknown): Rate | undefined {
  if (typeof rate !== 'string') return undefined;
  const [, count, period = ''] = /^([1-9]\d{0,8}) *\/ *(.*[a-z])$/i.exec(rate.trim()) ?? [];
  const ms = parseDuration(PERIODS.get(period) ?? period);
  return ms ? { count: Number(count), ms } : undefined;
}
