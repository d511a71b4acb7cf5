// Instants and zones. An instant is milliseconds since 1970, and a zone an IANA name or a fixed offset such as `+05:30`.
// An `Intl.DateTimeFormat` holds memory that the garbage collector does not see, so there is one for each zone and a
// few for each locale, and never one for each pair: a time is moved to its zone by a sum, and then written as UTC.
import { remember } from './remember';

export const MINUTE = 60_000;
export const HOUR = 3_600_000;
export const DAY = 86_400_000;

const FORMATS_KEPT = 1000;
const WEEKDAYS = 'SunMonTueWedThuFriSat';

const formatFor = /* @__PURE__ */ remember((key) => {
  const [locale, options] = JSON.parse(key) as [string, Intl.DateTimeFormatOptions];
  const defaults = { calendar: 'gregory', numberingSystem: 'latn' };
  return new Intl.DateTimeFormat(locale, { ...defaults, ...options, timeZone: 'UTC' });
}, FORMATS_KEPT);

/** A kept formatter, which writes UTC. Give it a `wallTime` to write the time in a zone. */
export const dateFormat = (
  locale: string,
  options: Omit<Intl.DateTimeFormatOptions, 'timeZone'>,
): Intl.DateTimeFormat => formatFor(JSON.stringify([locale, options]));

const clockOf = /* @__PURE__ */ remember(
  (timeZone) =>
    new Intl.DateTimeFormat('en-US', {
      timeZone,
      weekday: 'short',
      hourCycle: 'h23',
      hour: 'numeric',
      minute: 'numeric',
      second: 'numeric',
      timeZoneName: 'long',
    }),
  FORMATS_KEPT,
);

const isFixed = (zone: string): boolean => /^[+-]/.test(zone);

/** How many milliseconds the zone's clocks are ahead of UTC. An unknown zone, `''`, is UTC. */
export function offsetAt(zone: string, instant: number): number {
  if (!zone) return 0;
  const shown = isFixed(zone) ? zone : clockOf(zone).format(instant);
  const [, hours, minutes, seconds = 0] = /(\d+):(\d+)(?::(\d+))?/.exec(shown)!;
  const time = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000;
  if (isFixed(zone)) return zone.startsWith('-') && time ? -time : time;

  const utc = new Date(Math.floor(instant / 1000) * 1000);
  const daysAhead = ((WEEKDAYS.indexOf(shown.slice(0, 3)) / 3 - utc.getUTCDay() + 8) % 7) - 1;
  return daysAhead * DAY + time - (((+utc % DAY) + DAY) % DAY);
}

/** What the zone's clocks show, as if it were UTC. */
export const wallTime = (zone: string, instant: number): number => instant + offsetAt(zone, instant);

/** When the zone's clocks show `wall`: never in the hour that spring skips, twice in the one that autumn repeats. */
export function instantsAt(zone: string, wall: number): number[] {
  const offsets = new Set([offsetAt(zone, wall - DAY), offsetAt(zone, wall + DAY)]);
  return [...offsets].map((offset) => wall - offset).filter((instant) => wallTime(zone, instant) === wall);
}

/** The date in a zone, in days since 1970. */
export const dayIn = (zone: string, instant: number = Date.now()): number =>
  Math.floor(wallTime(zone, instant) / DAY);

/** `3:05 PM`, from a `wallTime`. */
export const formatClock = (wall: number, locale: string): string =>
  dateFormat(locale, { timeStyle: 'short' }).format(wall);

/** The zone that is always `offset` ahead of UTC: `+05:30`. */
export const fixedZone = (offset: number): string =>
  (offset < 0 ? '-' : '+') + new Date(Math.abs(offset)).toISOString().slice(11, 16);

/** `UTC+5:30` */
export const formatOffset = (offset: number): string =>
  offset
    ? `UTC${fixedZone(offset)
        .replace(/^(.)0|:00$/g, '$1')
        .replace('-', '−')}`
    : 'UTC';

const nameIn = (format: Intl.DateTimeFormat, instant: number): string =>
  format.formatToParts(instant).find(({ type }) => type === 'timeZoneName')!.value;

/** By language, then by English name, which many zones share. */
const translationsFor = /* @__PURE__ */ remember(() => new Map<string, string>());

/** `Japan Standard Time`, if the zone has a name. */
export function zoneName(zone: string, instant: number, locale = 'en'): string | undefined {
  if (!zone || isFixed(zone)) return undefined;
  const english = nameIn(clockOf(zone), instant);
  if (english.startsWith('GMT')) return undefined;
  const { language, script } = new Intl.Locale(locale).maximize();
  if (language === 'en') return english;

  const written = script ? `${language}-${script}` : language;
  const translations = translationsFor(written);
  if (!translations.has(english)) {
    const format = new Intl.DateTimeFormat(written, { timeZone: zone, timeZoneName: 'long' });
    translations.set(english, nameIn(format, instant));
  }
  return translations.get(english);
}
