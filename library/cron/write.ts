import type { TimeValue } from 'spice-runtime/kit';

/** Cron cannot keep an interval that does not divide the hour or the day. */
export function everyInterval(seconds: number): string | undefined {
  const [minutes, hours] = [seconds / 60, seconds / 3600];
  const step = (size: number) => (size === 1 ? '*' : `*/${size}`);
  if (Number.isInteger(minutes) && minutes < 60 && 60 % minutes === 0) return `${step(minutes)} * * * *`;
  if (!Number.isInteger(hours) || 24 % hours !== 0) return undefined;
  return hours === 24 ? '0 0 * * *' : `0 ${step(hours)} * * *`;
}

/** `days` is the last three fields. */
export const onDays = (days: string, at?: TimeValue): string | undefined =>
  at?.second ? undefined : `${at?.minute ?? 0} ${(at?.hour ?? 0) % 24} ${days}`;
