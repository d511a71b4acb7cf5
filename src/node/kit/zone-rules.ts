// What `@vvo/tzdb` knows of zones that `Intl` does not: their countries, and rules newer than Node's.
import { rawTimeZones } from '@vvo/tzdb';
import { DAY, fixedZone, MINUTE, offsetAt } from '../../shared/kit/clock';
import { remember } from '../../shared/kit/remember';

/** Zones of one country whose clocks agree are one group. */
const groups = new Map(rawTimeZones.flatMap((group) => group.group.map((zone) => [zone, group] as const)));
for (const group of rawTimeZones) groups.set(group.name, group);

export const countryOfZone = (zone: string): string => groups.get(zone)?.countryCode ?? '';

/** The zones that share `zone`'s name, and stay at `offset` all year: Brisbane, for Sydney at UTC+10. */
export const zonesKeeping = (zone: string, offset: number): string[] =>
  rawTimeZones
    .filter(({ alternativeName }) => alternativeName === groups.get(zone)?.alternativeName)
    .filter(
      ({ dstAbbreviation, rawOffsetInMinutes }) => !dstAbbreviation && rawOffsetInMinutes * MINUTE === offset,
    )
    .flatMap(({ group }) => group);

const byLowerCase = new Map([...groups.keys()].map((zone) => [zone.toLowerCase(), zone]));

/** `America/New_York` for `america/new york`. */
export const ianaZone = (name: string): string | undefined =>
  byLowerCase.get(name.toLowerCase().replaceAll(' ', '_'));

function keeps(zone: string, offset: number): boolean {
  try {
    return [Date.now(), Date.now() + 180 * DAY].every((instant) => offsetAt(zone, instant) === offset);
  } catch {
    // The zone is newer than this Node.
    return false;
  }
}

/**
 * Node's zone rules are as old as its release. Where the package knows that a zone has since stopped changing its
 * clocks, this gives the offset that it has kept.
 */
export const currentZone: (zone: string) => string = remember((zone) => {
  const group = groups.get(zone);
  if (!group || group.dstAbbreviation) return zone;
  const kept = group.rawOffsetInMinutes * MINUTE;
  return keeps(zone, kept) ? zone : fixedZone(kept);
}, groups.size);
