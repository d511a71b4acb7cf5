// Instants and zones. Scripts import this too. A zone is an IANA name or a fixed offset such as `+05:30`.
import { remember } from './locale';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const formatFor = remember((key) => {
  const [locale, options] = JSON.parse(key) as [string, Intl.DateTimeFormatOptions];
  const defaults = { calendar: 'gregory', numberingSystem: 'latn', timeZone: 'UTC' };
  return new Intl.DateTimeFormat(locale, { ...defaults, ...options });
});

/** A kept formatter. It writes UTC unless told otherwise. */
export const dateFormat = (locale: string, options: Intl.DateTimeFormatOptions) =>
  formatFor(JSON.stringify([locale, options]));

export const isFixed = (zone: string): boolean => /^[+-]/.test(zone);

const intlName = (timeZone: string, instant: number, timeZoneName: 'long' | 'longOffset'): string =>
  dateFormat('en', { timeZone, timeZoneName })
    .formatToParts(instant)
    .find(({ type }) => type === 'timeZoneName')!.value;

/** How many milliseconds the zone's clocks are ahead of UTC. */
export function offsetAt(zone: string, instant: number): number {
  const text = isFixed(zone) ? zone : intlName(zone, instant, 'longOffset');
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d+):(\d+)/.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

/** What the zone's clocks show, as if it were UTC. */
export const wallTime = (zone: string, instant: number): number => instant + offsetAt(zone, instant);

/** When the zone's clocks show `wall`: never in the hour that spring skips, twice in the one that autumn repeats. */
export function instantsAt(zone: string, wall: number): number[] {
  const offsets = new Set([offsetAt(zone, wall - DAY), offsetAt(zone, wall + DAY)]);
  return [...offsets].map((offset) => wall - offset).filter((instant) => wallTime(zone, instant) === wall);
}

/** The date in a zone, in days since 1970. */
export const dayIn = (zone: string, instant = Date.now()): number =>
  Math.floor(wallTime(zone || 'UTC', instant) / DAY);

export const formatClock = (wall: number, locale: string): string =>
  dateFormat(locale, { timeStyle: 'short' }).format(wall);

export const fixedZone = (offset: number): string =>
  (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);

/** `UTC+5:30` */
export const formatOffset = (offset: number): string =>
  offset
    ? `UTC${fixedZone(offset)
        .replace(/(?<=^.)0|:00$/g, '')
        .replace('-', '−')}`
    : 'UTC';

/** `Japan Standard Time`, if the zone has a name. */
export function zoneName(zone: string, instant: number): string | undefined {
  const name = isFixed(zone) ? undefined : intlName(zone, instant, 'long');
  return name?.startsWith('GMT') ? undefined : name;
}

/** `5 h 30 min` */
export function formatHours(length: number): string {
  const minutes = Math.round(Math.abs(length) / MINUTE);
  const parts = [minutes >= 60 && `${Math.floor(minutes / 60)} h`, minutes % 60 && `${minutes % 60} min`];
  return parts.filter(Boolean).join(' ') || '0 min';
}
