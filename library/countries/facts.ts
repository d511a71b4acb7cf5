import { countries, getEmojiFlag, languages } from 'countries-list';
import type { CountryCode } from '../_shared/countries';

type ByCountry = Partial<Record<CountryCode, string>>;

/** Where one name is not the whole answer. An empty text is a capital that is disputed, changing or none at all. */
const CAPITALS: ByCountry = {
  BO: 'Sucre (constitutional) and La Paz (seat of government)',
  LK: 'Sri Jayawardenepura Kotte (legislative) and Colombo (executive)',
  SZ: 'Mbabane (executive) and Lobamba (legislative)',
  ZA: 'Pretoria (executive), Cape Town (legislative) and Bloemfontein (judicial)',
  MN: 'Ulaanbaatar',
  US: 'Washington, D.C.',
  EH: '',
  GQ: '',
  HK: '',
  IL: '',
  MS: '',
  PS: '',
};

/** The package joins an area code to some, and keeps Kosovo's former ones. */
const CALLING_CODES: ByCountry = { BQ: '+599', CW: '+599', SJ: '+47', XK: '+383' };

/** For these the package has a wrong language, such as Punjabi for Papiamento, or lacks a main one. */
const UNSURE_LANGUAGES =
  'AW CW BQ TL MU HT DZ MA ML BF NE EH IN PG ET FM PW KI TV NU TK SC ZW AR CY MP'.split(' ');

/** Units of account, and a coin that is long out of use. */
const NOT_MONEY = ['BOV', 'CHE', 'CHW', 'CLF', 'USN', 'UYI', 'SVC'];

const list = (items: string[]): string => new Intl.ListFormat('en').format(items);
const currencyNames = new Intl.DisplayNames('en', { type: 'currency' });
const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

const currenciesOf = (code: CountryCode): string[] =>
  countries[code].currency.filter((currency) => !NOT_MONEY.includes(currency)).slice(0, 2);

const callingCodeOf = (code: CountryCode): string =>
  CALLING_CODES[code] ??
  list(countries[code].phone.map((digits) => `+${digits}`.replace(/^\+1(?=\d)/, '+1 ')));

function languagesOf(code: CountryCode): string {
  const names = countries[code].languages.map((each) => languageNames.of(each) ?? languages[each].name);
  return UNSURE_LANGUAGES.includes(code) ? '' : list(names);
}

const CONTINENTS = {
  AF: 'Africa',
  AN: 'Antarctica',
  AS: 'Asia',
  EU: 'Europe',
  NA: 'North America',
  OC: 'Oceania',
  SA: 'South America',
};

/** Each gives `''` where there is nothing sure to say. */
export const FACTS = {
  Capital: (code) => CAPITALS[code] ?? countries[code].capital,
  Currency: (code) => list(currenciesOf(code).map((each) => `${currencyNames.of(each)} (${each})`)),
  Languages: languagesOf,
  'Calling code': callingCodeOf,
  Continent: (code) =>
    list((countries[code].continents ?? [countries[code].continent]).map((each) => CONTINENTS[each])),
  'ISO code': (code) => (['AC', 'TA', 'XK'].includes(code) ? '' : code),
  Flag: getEmojiFlag,
} satisfies Record<string, (code: CountryCode) => string>;

export type Topic = keyof typeof FACTS;
