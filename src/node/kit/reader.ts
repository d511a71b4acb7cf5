import { rawTimeZones } from '@vvo/tzdb';
import type { Reader } from '../../shared/sentences/slot';

const countryOfZone = new Map(
  rawTimeZones.flatMap(({ name, group, countryCode }) => [name, ...group].map((zone) => [zone, countryCode])),
);

interface Asker {
  lang: { locale: string };
  loc: { country_code: string; time_zone: string };
}

/** The reader's locale, country and zone, from what a `handle` gets. */
export function readerOf({ lang, loc }: Asker): Reader {
  const locale = lang.locale.replace('_', '-') || 'en-US';
  return {
    locale,
    get zone() {
      return loc.time_zone;
    },
    // Browsers everywhere say `en-US`, so the zone is the better clue.
    get country() {
      return loc.country_code || countryOfZone.get(loc.time_zone) || (locale.split('-')[1] ?? '');
    },
  };
}
