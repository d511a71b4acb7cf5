// Every place that some words may name: `portland`, `portland maine usa`, `washington state`, `美国纽约`.
import { partings } from './key';
import { table, type Entry } from './table';
import { placeWords } from './words';

export interface Candidates {
  entries: Entry[];
  /** The key of the name itself. */
  name: string;
  /** The words that say where it is. */
  qualifier: string;
  /** How the name was found, if not as one of this language's. */
  by?: 'nickname' | 'code' | 'other language';
}

/** English nicknames shorter than this, such as `la`, are words in other languages. */
const SHORTEST_BORROWED = 3;

function bearersOf(name: string, counts: (languages: string[]) => boolean): Entry[] {
  const bearers = table().name(name)?.bearers ?? [];
  return bearers.filter(({ languages }) => counts(languages)).map(({ row }) => table().entry(row));
}

const isCode = (languages: string[]): boolean => languages[0] === 'code';

function named(name: string, language: string): Pick<Candidates, 'entries' | 'by'> {
  const meant =
    placeWords(language).names.get(name) ??
    (name.length >= SHORTEST_BORROWED && placeWords('en').names.get(name));
  if (meant && meant !== name) return { entries: inTable(meant).slice(0, 1), by: 'nickname' };
  if (!table().name(name)) return { entries: [] };
  const entries = bearersOf(name, (languages) => !languages.length || languages.includes(language));
  if (entries.length) return { entries };
  const coded = bearersOf(name, isCode);
  return coded.length
    ? { entries: coded, by: 'code' }
    : { entries: bearersOf(name, () => true), by: 'other language' };
}

/** Each way to part a key in two whose first part may be a name, the longest first. Most keys have none. */
function splitsOf(key: string, language: string): [start: string, end: string][] {
  const { kinds, starts } = placeWords(language);
  const hasKind = kinds.some((kind) => key.includes(kind.key));
  const splits: [string, string][] = [];
  for (const [start, end] of partings(key)) {
    if (!(hasKind || table().hasStart(start) || starts.has(start) || placeWords('en').starts.has(start)))
      break;
    splits.unshift([start, end]);
  }
  return splits;
}

/** What a nickname stands for: a name of the table's own, with its region's or country's if need be. */
export function inTable(key: string): Entry[] {
  const own = (name: string) => bearersOf(name, (languages) => !languages.length);
  const found = [
    own(key),
    ...splitsOf(key, 'en').map(([name, area]) =>
      own(name).filter((entry) => own(area).some((each) => liesIn(entry, each))),
    ),
  ];
  return (found.find((entries) => entries.length) ?? []).sort((a, b) => b.population - a.population);
}

function liesIn(entry: Entry, area: Entry): boolean {
  if (area.kind === 'country') return entry.kind !== 'country' && entry.country === area.country;
  return entry.kind === 'city' && entry.area === area;
}

/** `washington state`, `state of washington` */
function ofKind(key: string, language: string): Candidates | undefined {
  for (const { kind, key: word } of placeWords(language).kinds) {
    const name = key.endsWith(word)
      ? key.slice(0, -word.length)
      : key.startsWith(word)
        ? key.slice(word.length)
        : '';
    if (!name || !/^ | $|^\p{Script=Han}+$/u.test(name)) continue;
    const { entries: found, by } = named(name.trim(), language);
    const all = [
      ...(by === 'code' ? [] : found),
      ...bearersOf(name.trim(), (languages) => !languages.length),
    ];
    const entries = all.filter(
      (entry, at) => entry.kind === kind && all.findIndex(({ row }) => row === entry.row) === at,
    );
    if (entries.length) return { entries, name: name.trim(), qualifier: '' };
  }
}

function unqualified(key: string, language: string): Candidates | undefined {
  const found = named(key, language);
  return found.entries.length ? { ...found, name: key, qualifier: '' } : ofKind(key, language);
}

/** The regions and countries that `tx`, `in texas` or `texas usa` may be. */
function areasNamed(words: string, language: string): Entry[] {
  const joint = placeWords(language).within.find((word) => words.startsWith(`${word} `));
  const area = (name: string) =>
    [...bearersOf(name, isCode), ...(unqualified(name, language)?.entries ?? [])].filter(
      ({ kind }) => kind !== 'city',
    );
  const inCountry = splitsOf(words, language).flatMap(([region, country]) =>
    area(region).filter((entry) => area(country).some((each) => liesIn(entry, each))),
  );
  return [...area(words), ...inCountry, ...(joint ? area(words.slice(joint.length + 1)) : [])];
}

export function candidatesFor(key: string, language: string): Candidates | undefined {
  const splits = splitsOf(key, language);
  const mayBeOneName = !splits[0]?.[1].includes(' ') && (splits.length > 0 || !key.includes(' '));
  const whole = mayBeOneName ? unqualified(key, language) : undefined;
  if (whole) return whole;
  for (const parts of splits) {
    const isAreaFirst = placeWords(language).largestFirst && !key.includes(' ');
    const [name, qualifier] = isAreaFirst ? [parts[1], parts[0]] : parts;
    const areas = areasNamed(qualifier, language);
    const found = areas.length ? unqualified(name, language) : undefined;
    const entries = found?.entries.filter((entry) => areas.some((area) => liesIn(entry, area)));
    if (found && entries?.length) return { ...found, entries, qualifier };
  }
}
