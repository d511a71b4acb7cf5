// What a language calls each currency: from `Intl`, and from `languages/<language>/currencies.yaml`.
import { countries } from 'countries-list';
import { remember } from '../../../../shared/kit/remember';
import { fold } from '../../../../shared/sentences/fold';
import { wordsOn } from '../../words';

/** The English file explains each key. */
interface CurrencyWords {
  unitWord?: 'first' | 'last';
  plural?: string[];
  usual?: Record<string, string[]>;
  shared?: Record<string, string[]>;
  places?: Record<string, string[]>;
  doubtful?: string[];
  never?: string[];
}

export interface Name {
  /** All that go by it. */
  codes: Set<string>;
  /** What it means to a reader whose own currency is none of them. */
  usual?: string;
  doubtful: boolean;
}

export interface Names {
  byKey: Map<string, Name>;
  /** The currency of `mexico`, `swiss` or `uk`. */
  byPlace: Map<string, string>;
  /** The currency of a country's own name. */
  byCountry: Map<string, string>;
}

const CURRENCY_OF = new Map(
  Object.entries(countries).flatMap(([country, { currency }]) =>
    currency[0] ? [[country, currency[0] as string] as const] : [],
  ),
);
const CODES = [...new Set(CURRENCY_OF.values())];

/** The currency of a country, by its code. */
export const currencyOf = (country: string): string | undefined => CURRENCY_OF.get(country);

/** In wide use, though `Intl` lacks them or gives them to another currency. */
const MORE_SIGNS = { us$: 'USD', u$s: 'USD', au$: 'AUD', c$: 'CAD', s$: 'SGD', sg$: 'SGD', rs: 'INR' };

/** A folded text with no dots or hyphens: `u.s. dollar` and `us-dollar` are `us dollar`. */
export const keyOf = (folded: string): string =>
  folded
    .replaceAll('.', '')
    .replace(/[\s-]+/g, ' ')
    .trim();

const written = (
  locale: string,
  currency: string,
  display: 'name' | 'symbol' | 'narrowSymbol',
  amounts = [1],
) => {
  const options = {
    style: 'currency',
    currency,
    currencyDisplay: display,
    maximumFractionDigits: 0,
  } as const;
  const format = new Intl.NumberFormat(locale, options);
  return amounts.map((amount) => format.formatToParts(amount).find(({ type }) => type === 'currency')!.value);
};

/** Signs are the same in every language. */
const signsOf = remember((display) =>
  CODES.map((code) => [written('en', code, display as 'symbol' | 'narrowSymbol')[0]!, code] as const),
);

const wordsOf = wordsOn('currencies', (words: CurrencyWords) => words);

const pairsOf = (table: Record<string, string[]> = {}): [string, string][] =>
  Object.entries(table).flatMap(([key, items]) => items.map((item): [string, string] => [key, item]));

export const namesIn: (language: string) => Names = remember((language) => {
  const words = wordsOf(language) ?? {};
  const names: Names = { byKey: new Map(), byPlace: new Map(), byCountry: new Map() };
  const add = (text: string, code: string, { isUsual = false, doubtful = false } = {}) => {
    const key = keyOf(fold(text));
    const name = names.byKey.get(key) ?? { codes: new Set(), doubtful };
    name.codes.add(code);
    name.doubtful &&= doubtful;
    if (isUsual) name.usual = code;
    names.byKey.set(key, name);
  };
  const formsOf = (word: string) => [word, ...(words.plural ?? []).map((ending) => word + ending)];

  const titles = new Intl.DisplayNames(language, { type: 'currency' });
  for (const code of CODES) {
    add(code, code, { isUsual: true });
    for (const name of [titles.of(code)!, ...written(language, code, 'name', [1, 2])]) {
      add(name, code);
      const parts = keyOf(fold(name)).split(' ');
      if (!words.unitWord || parts.length < 2) continue;
      // A unit that the language's file does not vouch for may well be another word: `mark`, `colon`.
      const unit = words.unitWord === 'first' ? parts.shift()! : parts.pop()!;
      for (const form of formsOf(unit)) add(form, code, { doubtful: true });
      names.byPlace.set(parts.join(' '), code);
    }
  }
  for (const [sign, code] of signsOf('narrowSymbol'))
    if (!/^[a-z]$/i.test(sign)) add(sign, code, { doubtful: sign !== code && !/\p{Sc}|zł|Kč/u.test(sign) });
  for (const [sign, code] of [...signsOf('symbol'), ...Object.entries(MORE_SIGNS)])
    add(sign, code, { isUsual: true });
  for (const [word, code] of pairsOf(words.shared)) for (const form of formsOf(word)) add(form, code);
  for (const [code, word] of pairsOf(words.usual))
    for (const form of formsOf(word)) add(form, code, { isUsual: true });

  for (const form of (words.never ?? []).flatMap(formsOf)) names.byKey.delete(keyOf(fold(form)));
  for (const form of (words.doubtful ?? []).flatMap(formsOf)) {
    const name = names.byKey.get(keyOf(fold(form)));
    if (name) name.doubtful = true;
  }

  for (const style of ['long', 'short'] as const) {
    const regions = new Intl.DisplayNames(language, { type: 'region', style });
    for (const [country, code] of CURRENCY_OF) names.byCountry.set(keyOf(fold(regions.of(country)!)), code);
  }
  for (const [code, place] of pairsOf(words.places)) names.byCountry.set(keyOf(fold(place)), code);
  for (const [place, code] of names.byCountry) names.byPlace.set(place, code);
  return names;
});
