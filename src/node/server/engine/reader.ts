import { LRUCache } from 'lru-cache';
import type { Language, Location } from '../backend/types';
import { tagsOf } from '../sentences/card-language';

/** Lets `${loc}` and `${lang}` stand for their codes. */
const printedAs = <T extends object>(text: string, fields: T): T =>
  Object.freeze(Object.defineProperty(fields, 'toString', { value: () => text }));

const NOWHERE: Location = printedAs('', {
  country_code: '',
  country_code3: '',
  country_name: '',
  region: '',
  region_name: '',
  city: '',
  postal_code: '',
  latitude: '',
  longitude: '',
  time_zone: '',
  area_code: '',
  continent_code: '',
  metro_code: '',
  loc_str: '',
});

export function toLocation(known?: Partial<Location> | null): Location {
  if (!known) return NOWHERE;
  const loc = { ...NOWHERE };
  for (const key of Object.keys(loc) as (keyof Location)[])
    (loc as Record<string, unknown>)[key] = known[key] ?? '';
  loc.loc_str ||=
    loc.postal_code || [loc.city || loc.region_name, loc.country_name].filter(Boolean).join(', ');
  return printedAs(loc.country_code, loc);
}

export const watchZone = (loc: Location, onRead: () => void): Location =>
  new Proxy(loc, {
    get(target, key) {
      if (key === 'time_zone') onRead();
      return Reflect.get(target, key);
    },
  });

const NO_LANGUAGE = printedAs<Language>('', {
  locale: '',
  name_in_english: '',
  name_in_local: '',
  rtl: '',
  nplurals: '',
  flagicon: '',
  flag_url: '',
});

type TextInfo = { direction: string };

function describeLanguage(tag: string): Language {
  let full: Intl.Locale & { textInfo?: TextInfo; getTextInfo?(): TextInfo };
  try {
    full = new Intl.Locale(tag).maximize();
  } catch {
    return NO_LANGUAGE;
  }
  const { language, region = '' } = full;
  if (!language) return NO_LANGUAGE;
  const code = region ? `${language}-${region}` : language;
  const nameIn = (locale: string) =>
    new Intl.DisplayNames([locale, 'en'], { type: 'language' }).of(code) ?? '';
  const locale = code.replace('-', '_');
  return printedAs<Language>(locale, {
    locale,
    name_in_english: nameIn('en'),
    name_in_local: nameIn(code),
    // Later releases of Node have the method in place of the property.
    rtl: (full.getTextInfo?.() ?? full.textInfo)?.direction === 'rtl' ? 1 : 0,
    nplurals: new Intl.PluralRules(language).resolvedOptions().pluralCategories.length,
    flagicon: region.toLowerCase(),
    flag_url: '',
  });
}

const languages = new LRUCache<string, Language>({ max: 500, memoMethod: describeLanguage });

/** The preferred language of an `Accept-Language` header, or of a single tag such as `pt-BR`. */
export function toLanguage(accepted = ''): Language {
  const [tag] = tagsOf(accepted);
  return tag ? languages.memo(tag) : NO_LANGUAGE;
}
