import type { Reader } from '../../shared/sentences/slot';
import { countryOfZone, currentZone } from './zone-rules';

interface Asker {
  lang: { locale: string };
  loc: { country_code: string; time_zone: string };
}

const REGION = /-([A-Z]{2})(?:-|$)/;

/** `pt-BR` */
export const localeOf = ({ locale }: Asker['lang']): string => locale.replace('_', '-') || 'en-US';

/** The reader's locale, country and zone, from what a `handle` gets. */
export function readerOf({ lang, loc }: Asker): Reader {
  const locale = localeOf(lang);
  return {
    locale,
    get zone() {
      return currentZone(loc.time_zone);
    },
    // Browsers everywhere say `en-US`, so the zone is the better clue.
    get country() {
      return loc.country_code || countryOfZone(loc.time_zone) || (REGION.exec(locale)?.[1] ?? '');
    },
  };
}
