import { wordsOn } from '../words';
import { partings, placeKey } from './key';
import { table, type Entry } from './table';

type Kind = Entry['kind'];

/** `languages/<language>/places.yaml`. docs/places.md explains each field. */
interface Written {
  articles?: string[];
  within?: string[];
  kinds?: Partial<Record<Kind, string[]>>;
  label?: { joint?: string; largestFirst?: boolean };
  names?: Record<string, string>;
  prefers?: Record<string, Record<string, string>>;
  shown?: Record<string, Record<string, string>>;
  codes?: string[];
  landmarks?: string[];
  known?: string[];
  ordinary?: string[];
  never?: string[];
}

export interface PlaceWords {
  articles: string[];
  within: string[];
  kinds: { kind: Kind; written: string; key: string }[];
  joint: string;
  largestFirst: boolean;
  /** What the table calls a place that has another name here. */
  names: Map<string, string>;
  /** By the reader's country, or `all`, and a name's key: the namesake that is meant, whatever its size. */
  prefers: Map<string, string>;
  /** By country and the key of the table's name, where the table has no name in this language, or a poor one. */
  shown: Map<string, string>;
  /** Those names, and what they begin with. */
  starts: Set<string>;
  codes: string[];
  landmarks: string[];
  known: Set<string>;
  ordinary: Set<string>;
  never: Set<string>;
}

const COUNTRIES = new Intl.DisplayNames('en', { type: 'region' });

const keys = (words: string[] = []): string[] => words.map(placeKey);

const startsOf = (key: string): string[] => [key, ...[...partings(key)].map(([start]) => start)];

function prepare({
  articles,
  within,
  kinds = {},
  label,
  names = {},
  prefers = {},
  shown = {},
  codes = [],
  landmarks,
  known,
  ordinary,
  never,
}: Written): PlaceWords {
  const byKey = new Map(Object.entries(names).map(([name, meant]) => [placeKey(name), placeKey(meant)]));
  const renamed = Object.entries(shown).flatMap(([country, all]) =>
    Object.entries(all).map(([meant, name]) => ({ country, meant, name })),
  );
  for (const { country, meant, name } of renamed)
    if (!table().name(placeKey(name)) && !byKey.has(placeKey(name)))
      byKey.set(placeKey(name), placeKey(`${meant}, ${COUNTRIES.of(country)}`));
  return {
    articles: keys(articles),
    within: keys(within),
    kinds: Object.entries(kinds).flatMap(([kind, all]) =>
      all.map((written) => ({ kind: kind as Kind, written, key: placeKey(written) })),
    ),
    joint: label?.joint ?? ', ',
    largestFirst: label?.largestFirst ?? false,
    names: byKey,
    prefers: new Map(
      Object.entries(prefers).flatMap(([home, all]) =>
        Object.entries(all).map(([name, meant]) => [`${home} ${placeKey(name)}`, placeKey(meant)] as const),
      ),
    ),
    shown: new Map(renamed.map(({ country, meant, name }) => [`${country} ${placeKey(meant)}`, name])),
    starts: new Set([...byKey.keys()].flatMap(startsOf)),
    codes,
    landmarks: keys(landmarks),
    known: new Set(keys(known)),
    ordinary: new Set(keys(ordinary)),
    never: new Set(keys(never)),
  };
}

const wordsIn = wordsOn('places', prepare);
const NONE = prepare({});

export const placeWords = (language: string): PlaceWords => wordsIn(language) ?? NONE;
