// Decides which zone each side of a conversion stands for, and what its clocks do on the day.
import { formatOffset, MINUTE, offsetAt, zoneName, type Translate, type Zone } from 'spice-runtime/kit';
import type { Side } from './card';

export type Pair<Each> = [from: Each, to: Each];

/** The reader or the other side keeps the abbreviation all year, as Brisbane does `AEST`. */
export const isKept = ({ exact }: Zone, other: Zone, ownZone: string): boolean =>
  [ownZone, other.zone].some((zone) => exact?.keptIn.includes(zone));

/**
 * People write `EST` for New York's time in July too, so an abbreviation is its region's time on the day. It is
 * as typed where it is kept, or where both sides name an offset.
 */
export const zoneFor = (asked: Zone, other: Zone, ownZone: string): string =>
  asked.exact && (other.exact || isKept(asked, other, ownZone)) ? asked.exact.zone : asked.zone;

function labelOf({ zone, place, isOwn }: Zone, instant: number, t: Translate): string | undefined {
  if (!place) return isOwn ? t('yours') : undefined;
  const { label, cities } = place.in(t.locale);
  const isSplit = cities.some((city) => offsetAt(city.zone, instant) !== offsetAt(zone, instant));
  return isSplit ? t('cityIn', { city: cities[0]!.name, place: label }) : label;
}

/** `zone` is the one that `asked` was taken for. */
export function sideOf(asked: Zone, zone: string, [start, end]: Pair<number>, t: Translate): Side {
  const spanFrom = (from: number) => {
    const offset = offsetAt(zone, from);
    const name = labelOf(asked, from, t) ?? zoneName(zone, from, t.locale) ?? asked.exact?.name;
    return { from, offset, name: name ?? formatOffset(offset) };
  };
  const first = spanFrom(start);
  if (offsetAt(zone, end) === first.offset) return [first];
  let change = start;
  while (offsetAt(zone, change) === first.offset) change += 15 * MINUTE;
  return [first, spanFrom(change)];
}
