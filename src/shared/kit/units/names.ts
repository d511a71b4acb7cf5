// Finds the units that a name may mean. It knows symbols; a language's words are given to it.
import { fold } from '../../sentences/fold';
import { remember } from '../remember';
import { BASES, DEFINITIONS, HOMES, PREFIXED, SIGNS } from './table';
import { gather, kindOf, prefixOf, raise, readRaised, symbolOf, unitOf } from './unit';

/** What stands before and after a unit's name, in lower case: `['square ', '']`. */
export type Frame = readonly [before: string, after: string];

export interface UnitWords {
  /** The symbols for a word, which is as `keyOf` gives it. */
  symbols(key: string): readonly string[];
  /** Those that it may also mean, but never as a part of a longer name. */
  loosely?(key: string): readonly string[];
  /** Whether any name has this word, which is in lower case. It spares most words the whole search. */
  knows?(word: string): boolean;
  square?: Frame[];
  cubic?: Frame[];
  /** As in `degrees Celsius`. */
  degrees?: Frame[];
  /** As in `imperial pint`, by country. */
  countries?: [country: string, frames: Frame[]][];
  /** What stands between `miles` and `hour`. */
  per?: RegExp;
}

const LONGEST = 48;
const MOST_READINGS = 6;
const RAISED = /^(.+?)(?:(⁻?[¹²³⁴])|\^\(?(-?[1-4])\)?|(?<=[a-z])([23]))$/i;

const tidy = (name: string): string =>
  name
    .replace(/ ?\(([^()]*\p{L})\)$/u, ' $1')
    .replace(/(?<!\d)\./g, ' ')
    .replace(/(?<=\p{L})-(?=\p{L})/gu, ' ')
    .replace(/\s+/g, ' ')
    .replace(/μ/g, 'µ')
    .trim();

export const keyOf = (name: string): string => fold(tidy(name));

const lower = (symbol: string): string => symbol.toLowerCase().replace('µ', 'u').replace('° ', '°');

const byLowerCase = /* @__PURE__ */ remember(() => {
  const usual = Object.entries(PREFIXED).flatMap(([unit, prefixes]) =>
    [...prefixes].map((one) => one + unit),
  );
  const index = new Map<string, string[]>();
  for (const symbol of [...BASES, ...Object.keys(DEFINITIONS), ...usual])
    index.set(lower(symbol), [...(index.get(lower(symbol)) ?? []), symbol]);
  return index;
});

/** Case tells `mJ` from `MJ`. But it tells nothing in `mj`, nor in `500 ML`, where the usual unit comes first. */
function bySymbol(name: string): string[] {
  if (Object.hasOwn(SIGNS, name)) return [SIGNS[name]!];
  const usual = byLowerCase('').get(lower(name)) ?? [];
  const hasCapital = name !== name.toLowerCase();
  if (usual.includes(name)) return hasCapital ? [name] : [name, ...usual];
  if (!prefixOf(name)) return usual;
  return hasCapital && name !== name.toUpperCase() ? [name, ...usual] : [...usual, name];
}

const isHome = (symbol: string, country: () => string): boolean =>
  unitOf(symbol).factors.some(([name]) => HOMES[name]?.includes(country() || '-'));

/** Of the units of one kind that share a word, the country's own comes first. */
function homeFirst(symbols: string[], country: () => string): string[] {
  const home = symbols.length > 1 && symbols.find((symbol) => isHome(symbol, country));
  if (!home) return symbols;
  const place = symbols.findIndex((symbol) => kindOf(symbol) === kindOf(home));
  return [...symbols.slice(0, place), home, ...symbols.slice(place)];
}

function inside(name: string, frames: Frame[] = []): string[] {
  const text = name.toLowerCase();
  return frames
    .filter(([before, after]) => text.startsWith(before) && text.endsWith(after))
    .map(([before, after]) => name.slice(before.length, name.length - after.length).trim());
}

const raised = (symbols: string[], exponent: number): string[] =>
  symbols.map((symbol) => symbolOf(raise(unitOf(symbol).factors, exponent)));

class Finder {
  constructor(
    private readonly words: UnitWords,
    private readonly country: () => string,
  ) {}

  /** `miles per US gallon`, `kg·m/s²` */
  whole(name: string): string[] {
    const direct = this.single(name);
    if (direct.length) return direct;
    const parts = name.split(this.words.per ?? '/');
    if (parts.length > 3) return [];
    let products = [''];
    for (const [index, part] of parts.entries())
      for (const factor of part.split(/[·*]/)) {
        const symbols = factor === name ? [] : this.single(factor.trim());
        products = products
          .flatMap((product) =>
            symbols.map((symbol) =>
              symbolOf(
                gather([...unitOf(product).factors, ...raise(unitOf(symbol).factors, index ? -1 : 1)]),
              ),
            ),
          )
          .slice(0, MOST_READINGS);
        if (!products.length) return [];
      }
    return products.filter(Boolean);
  }

  private plain(name: string, country = this.country): string[] {
    return [...new Set(homeFirst([...bySymbol(name), ...this.words.symbols(fold(name))], country))];
  }

  private ofKind(names: string[], ...kinds: string[]): string[] {
    return names.flatMap((name) => this.plain(name)).filter((symbol) => kinds.includes(kindOf(symbol)));
  }

  private single(name: string): string[] {
    const plain = this.plain(name);
    if (plain.length) return plain;
    const { square, cubic, degrees, countries = [] } = this.words;
    const [, base, above, after, glued] = RAISED.exec(name) ?? [];
    const bases = !base ? [] : glued ? this.ofKind([base], 'length', 'time') : this.plain(base);
    return [
      ...raised(bases, readRaised(above ?? after ?? glued ?? '')),
      ...raised(this.ofKind(inside(name, square), 'length', 'time').slice(0, 1), 2),
      ...raised(this.ofKind(inside(name, cubic), 'length'), 3),
      ...this.ofKind(inside(name, degrees), 'temperature'),
      ...countries.flatMap(([country, frames]) =>
        inside(name, frames).flatMap((rest) => this.ofCountry(rest, country)),
      ),
    ];
  }

  private ofCountry(name: string, country: string): string[] {
    const symbols = this.plain(name, () => country);
    const home = symbols.find((symbol) => unitOf(symbol).factors.some(([one]) => one in HOMES));
    return home ? [symbols.find((symbol) => kindOf(symbol) === kindOf(home))!] : [];
  }
}

/**
 * The symbols of the units that `name` may mean, the likeliest first. What stands beside it then settles which.
 * The reader's country is asked for only where it matters.
 */
export function unitsNamed(name: string, words: UnitWords, country: () => string): string[] {
  if (name.length > LONGEST || !/^[\p{L}°'"℃℉]/u.test(name)) return [];
  const [first] = /^[a-z]{2,}(?= |$)/i.exec(name) ?? [];
  if (first && words.knows?.(first.toLowerCase()) === false && !bySymbol(first).length) return [];
  const plain = tidy(name);
  return [...new Set([...new Finder(words, country).whole(plain), ...(words.loosely?.(fold(plain)) ?? [])])];
}
