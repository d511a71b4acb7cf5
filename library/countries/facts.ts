import { countries, getEmojiFlag, type TCountryCode } from 'countries-list';
import { place, remember, type Translate } from 'spice-runtime/kit';
import { CALLING_CODES, CAPITALS, CONTINENTS, CURRENCIES, LANGUAGES, NOT_ISO } from './corrections';

/** Their long names are those of a legal text. */
const SHORTENED = ['HK', 'MO', 'PS'];

const formatsFor = remember((locale) => ({
  list: new Intl.ListFormat(locale),
  currencies: new Intl.DisplayNames(locale, { type: 'currency' }),
  languages: new Intl.DisplayNames(locale, { type: 'language' }),
  regions: new Intl.DisplayNames(locale, { type: 'region' }),
  shortRegions: new Intl.DisplayNames(locale, { type: 'region', style: 'short' }),
}));

export const listOf = (items: string[], { locale }: Translate): string =>
  formatsFor(locale).list.format(items);

export const nameOf = (code: string, { locale }: Translate): string =>
  formatsFor(locale)[SHORTENED.includes(code) ? 'shortRegions' : 'regions'].of(code)!;

/** In North America, the `1` comes with the country's area code. */
export const callingCodesOf = (code: TCountryCode): number[] => CALLING_CODES[code] ?? countries[code].phone;

const places = place();

/** The list of capitals is in English, and the table of places has other languages' names. */
function cityIn(city: string, country: TCountryCode, { locale }: Translate): string {
  if (locale.split('-')[0] === 'en') return city;
  const context = { language: 'en', reader: { locale: 'en', country, zone: '' } };
  const found = places.read(`${city}, ${formatsFor('en').regions.of(country)}`, context)?.value;
  return found?.in(locale).name ?? city;
}

function capitalsOf(code: TCountryCode, t: Translate): string[] {
  const cities = CAPITALS[code] ?? [[countries[code].capital]];
  return cities.flatMap(([english, role]) => {
    const city = english && cityIn(english, code, t);
    return (role ? t(`roles.${role}`, { city }) : city) || [];
  });
}

function languagesOf(code: TCountryCode, t: Translate): string[] {
  const codes = LANGUAGES[code]?.split(' ').filter(Boolean) ?? countries[code].languages;
  return codes.map((each) => (each === '+' ? t('otherLanguages') : formatsFor(t.locale).languages.of(each)!));
}

/** Each gives none where there is nothing sure to say. */
export const FACTS = {
  capital: capitalsOf,
  currency: (code, t) =>
    (CURRENCIES[code] ?? countries[code].currency).map(
      (each) => `${formatsFor(t.locale).currencies.of(each)} (${each})`,
    ),
  languages: languagesOf,
  callingCode: (code) => callingCodesOf(code).map((digits) => `+${digits}`.replace(/^\+1(?=\d)/, '+1 ')),
  continent: (code, t) =>
    (CONTINENTS[code] ?? countries[code].continents ?? [countries[code].continent]).map((each) =>
      t(`continents.${each}`),
    ),
  isoCode: (code) => (NOT_ISO.includes(code) ? [] : [code]),
  flag: (code) => [getEmojiFlag(code)],
} satisfies Record<string, (code: TCountryCode, t: Translate) => string[]>;

export type Topic = keyof typeof FACTS;
