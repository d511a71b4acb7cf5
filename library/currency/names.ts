import { countries } from 'countries-list';
import { currencies } from 'countries-list/currencies';
import { findCountry, isCountry } from '../_shared/countries';
import { nameKey } from '../_shared/query';

export interface Currency {
  code: string;
  /** Its name is also an everyday word or a unit: `try`, `all`, `pound`, `cup`. */
  isWeak?: boolean;
}

const SYMBOLS = new Map(
  Object.entries({
    $: 'dollar',
    '€': 'eur',
    '£': 'gbp',
    '¥': 'jpy',
    '₹': 'inr',
    '₩': 'krw',
    '₽': 'rub',
    '₺': 'turkish lira',
    '₪': 'ils',
    '₱': 'php',
    '฿': 'thb',
    '₫': 'vnd',
    '₴': 'uah',
    '₦': 'ngn',
    zł: 'pln',
    us$: 'usd',
    a$: 'aud',
    au$: 'aud',
    c$: 'cad',
    ca$: 'cad',
    nz$: 'nzd',
    hk$: 'hkd',
    s$: 'sgd',
    r$: 'brl',
    rs: 'rupee',
  }),
);

/** What a name means abroad, where several countries use it or it is not the official one. */
const USUAL = {
  dollar: 'USD',
  buck: 'USD',
  'american dollar': 'USD',
  'us dollar': 'USD',
  'aussie dollar': 'AUD',
  pound: 'GBP',
  quid: 'GBP',
  sterling: 'GBP',
  'pound sterling': 'GBP',
  'british pound': 'GBP',
  peso: 'MXN',
  rupee: 'INR',
  franc: 'CHF',
  won: 'KRW',
  'korean won': 'KRW',
  lira: 'TRY',
  real: 'BRL',
  reais: 'BRL',
  yuan: 'CNY',
  rmb: 'CNY',
  renminbi: 'CNY',
  ruble: 'RUB',
  rouble: 'RUB',
  dirham: 'AED',
  shekel: 'ILS',
  riyal: 'SAR',
  krona: 'SEK',
  kronor: 'SEK',
  euro: 'EUR',
};

const WEAK =
  /^(all|try|top|cup|mad|bob|gel|pen|sos|cop|mop|bam|amd|php|rub|ron|mga|kgs|mmk|crc|std|svc|tnd|pound|real|won|sol|mark|som|dram|colon|sterling|buck)$/;

const singular = (name: string): string => name.replace(/(?<=\w{3}[^is])s\b/g, '');

function indexNames(): Map<string, string[]> {
  const inUse = new Set<string>(Object.values(countries).flatMap(({ currency }) => currency));
  const index = new Map<string, string[]>();
  for (const [code, { name }] of Object.entries(currencies).filter(([code]) => inUse.has(code))) {
    const key = singular(nameKey(name));
    for (const each of [code.toLowerCase(), key, key.split(' ').at(-1)!])
      index.set(each, [...new Set([...(index.get(each) ?? []), code])]);
  }
  return index;
}

let byName: Map<string, string[]> | undefined;

export const currencyOf = (country: string): string | undefined =>
  isCountry(country) ? countries[country].currency[0] : undefined;

/** Reads `usd`, `$`, `swiss francs` or `india rupee`. A shared name is the reader's own currency, if it can be. */
export function readCurrency(text: string, home: string): Currency | undefined {
  byName ??= indexNames();
  const key = SYMBOLS.get(text) ?? (byName.has(text) ? text : singular(nameKey(text)));
  if (!SYMBOLS.has(text) && /[^\p{L} .]/u.test(text)) return undefined;
  const codes = byName.get(key) ?? [];
  const own = codes.find((code) => code === currencyOf(home));
  const usual = Object.hasOwn(USUAL, key) ? USUAL[key as keyof typeof USUAL] : undefined;
  const code = own ?? usual ?? (codes.length === 1 ? codes[0] : undefined);
  if (code) return { code, isWeak: WEAK.test(key) && !SYMBOLS.has(text) };

  const [, place = '', unit = ''] = /^(.+) (\S+)$/.exec(key) ?? [];
  const local = currencyOf(findCountry(place) ?? '');
  return local && byName.get(unit)?.includes(local) ? { code: local } : undefined;
}
