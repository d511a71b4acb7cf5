const DAY = 86_400_000;
const UNITS: Record<string, number> = {
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
  d: DAY,
  w: 7 * DAY,
  M: 30 * DAY,
  y: 365 * DAY,
};

/** Milliseconds in a time written as nginx writes it (`90`, `500ms`, `1h 30m`), or nothing if it is not one. */
export function parseDuration(time: unknown): number | undefined {
  if (typeof time === 'number') return time >= 0 && Number.isFinite(time) ? time * 1000 : undefined;
  if (typeof time !== 'string' || !/^(?=\d)(\d+(ms|[smhdwMy]) *)*\d*$/.test(time.trim())) return undefined;
  let total = 0;
  for (const [, count, unit = 's'] of time.matchAll(/(\d+)(ms|[smhdwMy])?/g)) {
    total += Number(count) * UNITS[unit]!;
  }
  return total;
}
