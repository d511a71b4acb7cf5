import type { HandleRequest } from 'spice-runtime/server';
import { localeOf, regionOf } from './locale';
import { countryOfZone, currentZone } from './zones';

/** What decides how a date or a place is read. An unknown zone or country is `''`. */
export interface Reader {
  locale: string;
  zone: string;
  country: string;
}

export function readerOf({ lang, loc }: Pick<HandleRequest, 'lang' | 'loc'>): Reader {
  const locale = localeOf(lang);
  // Browsers everywhere say `en-US`, so the zone is the better clue.
  const country = loc.country_code || countryOfZone(loc.time_zone) || regionOf(locale);
  return { locale, country, zone: loc.time_zone && currentZone(loc.time_zone) };
}
