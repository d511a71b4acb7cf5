// A language's names for units, from `languages/<language>/units.yaml`.
import { keyOf, type Frame, type UnitWords } from '../../../../shared/kit/units/names';
import { PREFIXED } from '../../../../shared/kit/units/table';
import { prefixOf, unitOf } from '../../../../shared/kit/units/unit';
import { wordsOn } from '../../words';

/** The English file explains each key. */
interface File {
  units: Record<string, string>;
  loosely?: Record<string, string>;
  prefixes: Record<string, string>;
  square: string[];
  cubic: string[];
  degrees?: string[];
  countries?: Record<string, string[]>;
  per: string[];
  spellings?: Record<string, Record<string, string>>;
}

export type Name = [one: string, many: string];

export interface Language extends File {
  /** The one that is shown, by symbol. */
  names: Map<string, Name>;
  strict: Map<string, string[]>;
  loose: Map<string, string[]>;
}

const listOf = (text: string): string[] => text.split(', ');
const ENDING = /(?<=\p{L})\((\p{L}+)\)/u;

function nameOf(written: string): Name {
  const [one = '', many = written.replace(ENDING, '$1')] = written.replace(ENDING, '').split('|');
  return [one, many];
}

/** `Kilo` and `Meter` make `Kilometer`. */
export const joined = (start: string, name: string): string =>
  /\p{Ll}$/u.test(start)
    ? start + name.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase())
    : start + name;

function* prefixedNames({ units, prefixes }: File): Generator<[symbol: string, written: string]> {
  for (const unit of Object.keys(PREFIXED))
    for (const [prefix, starts] of Object.entries(prefixes))
      if (prefixOf(prefix + unit))
        for (const start of listOf(starts))
          for (const name of listOf(units[unit] ?? '').filter(Boolean))
            yield [prefix + unit, name.replace(/[^|]+/g, (form) => joined(start, form))];
}

const pairsOf = (units: Record<string, string> = {}): [symbol: string, written: string][] =>
  Object.entries(units).flatMap(([symbol, names]) =>
    listOf(names).map((name): [string, string] => [symbol, name]),
  );

function indexOf(pairs: [symbol: string, written: string][]): Map<string, string[]> {
  const index = new Map<string, string[]>();
  for (const [symbol, written] of pairs)
    for (const key of nameOf(written).map(keyOf))
      index.set(key, [...new Set([...(index.get(key) ?? []), unitOf(symbol).symbol])]);
  return index;
}

export const languageOf: (language: string) => Language | undefined = wordsOn('units', (file: File) => {
  const pairs = [...pairsOf(file.units), ...prefixedNames(file)];
  const names = new Map(pairs.toReversed().map(([symbol, written]) => [symbol, nameOf(written)]));
  return { ...file, names, strict: indexOf(pairs), loose: indexOf(pairsOf(file.loosely)) };
});

const framesOf = (patterns: string[] = []): Frame[] =>
  patterns.map((pattern) => pattern.toLowerCase().split('#') as [string, string]);

function wordsFor(language: string, isLoose: boolean): UnitWords {
  const files = [...new Set([language, 'en'])].flatMap((one) => languageOf(one) ?? []);
  const first = (index: 'strict' | 'loose', key: string) =>
    files.find((file) => file[index].has(key))?.[index].get(key) ?? [];
  const frames = files.flatMap(({ square, cubic, degrees = [], countries = {} }) =>
    framesOf([square, cubic, degrees, ...Object.values(countries)].flat()),
  );
  const starts = frames.map(([before]) => before).filter(Boolean);
  const names = [
    ...files.flatMap(({ strict, loose }) => [...strict.keys(), ...loose.keys()]),
    ...frames.flat(),
  ];
  const known = new Set(names.flatMap((name) => name.split(' ')));
  const glued = starts.filter((start) => !start.endsWith(' '));
  return {
    knows: (word) => known.has(word) || glued.some((start) => word.startsWith(start)),
    symbols: (key) => first('strict', key),
    loosely: isLoose ? (key) => first('loose', key) : undefined,
    square: files.flatMap(({ square }) => framesOf(square)),
    cubic: files.flatMap(({ cubic }) => framesOf(cubic)),
    degrees: files.flatMap(({ degrees }) => framesOf(degrees)),
    countries: files.flatMap(({ countries = {} }) =>
      Object.entries(countries).map(([country, frames]): [string, Frame[]] => [country, framesOf(frames)]),
    ),
    per: new RegExp(['/', ...files.flatMap(({ per }) => per)].join('|'), 'i'),
  };
}

const made = new Map<string, UnitWords>();

/** Its own words, and then the English ones. `isLoose` adds those that count only in a conversion. */
export function unitWordsOf(language: string, isLoose: boolean): UnitWords {
  const key = `${language} ${isLoose}`;
  if (!made.has(key)) made.set(key, wordsFor(language, isLoose));
  return made.get(key)!;
}
