import { countries, type TCountryCode } from 'countries-list';
import { nameKey } from './query';

export type CountryCode = TCountryCode;

/** Letters that are not a plain one with an accent. */
export const PLAIN_LETTERS: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ı: 'i', ß: 'ss', æ: 'ae' };

/** For comparing the names of places: `The St. Kitts & Nevis` is `saint kitts and nevis`. */
export const placeKey = (name: string): string =>
  nameKey(name.replace('&', ' and '))
    .replace(/[øłđıßæ]/g, (letter) => PLAIN_LETTERS[letter]!)
    .replace(/^the /, '')
    .replace(/\bst (?=\w)/g, 'saint ')
    .replace(/^ft /, 'fort ')
    .replace(/^mt /, 'mount ');

/** The package lists former names as aliases. These are the ones in use. */
const ALIASES = {
  US: 'us|usa|america|united states of america',
  GB: 'uk|britain|great britain',
  AE: 'uae|emirates',
  CD: 'drc|dr congo',
  CV: 'cape verde',
  CZ: 'czech republic',
  KR: 'korea|republic of korea',
  MK: 'macedonia',
  MM: 'burma',
  MO: 'macau',
  NL: 'holland',
  NZ: 'nz',
  SZ: 'swaziland',
  TR: 'turkey',
  VA: 'vatican|holy see',
  BA: 'bosnia',
  TT: 'trinidad',
  SX: 'saint maarten',
};

let byName: Map<string, CountryCode> | undefined;

function indexNames(): Map<string, CountryCode> {
  const english = new Intl.DisplayNames('en', { type: 'region' });
  const aliases: Partial<Record<CountryCode, string>> = ALIASES;
  const entries = (Object.keys(countries) as CountryCode[]).flatMap((code) => {
    const { name, native } = countries[code];
    const names = [native, english.of(code)!, name, ...(aliases[code]?.split('|') ?? [])];
    return names.map((each) => [placeKey(each), code] as const);
  });
  // Without its accent, Ísland is an English word.
  return new Map(entries.filter(([key]) => key !== 'island'));
}

export const findCountry = (name: string): CountryCode | undefined =>
  (byName ??= indexNames()).get(placeKey(name));

export const isCountry = (code: string): code is CountryCode => Object.hasOwn(countries, code);

export const countryName = (code: string): string => (isCountry(code) ? countries[code].name : code);

/** Adjectives, as in `indian flag`, that are not the first word of the name of the country's currency. */
const ADJECTIVES =
  'american US,german DE,french FR,italian IT,spanish ES,portuguese PT,dutch NL,belgian BE,austrian AT,greek GR,irish IE,finnish FI,croatian HR';

/** Reads `polish` as well as `poland`. */
export async function findCountryOrAdjective(name: string): Promise<CountryCode | undefined> {
  const named =
    findCountry(name) ??
    ADJECTIVES.split(',')
      .find((pair) => pair.slice(0, -3) === name)
      ?.slice(-2);
  if (named) return named as CountryCode;
  // The first two letters of a currency's code are its country's.
  const { currencies } = await import('countries-list/currencies');
  const adjectiveOf = (currency: string) => currency.toLowerCase().replace(/ \S+$/, '');
  const codes = Object.entries(currencies)
    .filter(
      ([, currency]) => adjectiveOf(currency.name) === name && /(an|ish|ese|i|ch|ss|ic|ine)$/.test(name),
    )
    .map(([code]) => code.slice(0, 2));
  return codes.find(isCountry);
}
