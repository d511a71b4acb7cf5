// The formats are those of WordNet's manual pages wndb(5) and senseidx(5).
import { lineAt, linesStarting } from './files';
import { REWRITTEN } from './revisions';

export type Part = 'noun' | 'verb' | 'adjective' | 'adverb';

const FILES = { noun: 'data.noun', verb: 'data.verb', adjective: 'data.adj', adverb: 'data.adv' };
const PART_BY_LETTER: Record<string, Part> = {
  n: 'noun',
  v: 'verb',
  a: 'adjective',
  s: 'adjective',
  r: 'adverb',
};
const PART_BY_DIGIT: Part[] = ['noun', 'verb', 'adjective', 'adverb', 'adjective'];
const LETTERS = { noun: 'n', verb: 'v', adjective: 'a', adverb: 'r' };
const PEOPLE_FILE = '18';
/** The most general nouns, such as `person`, lie before this offset. Their lines are long. */
const LAST_TOP = 34_700;
/** By the number of the lexicographer's file. */
const FIELDS: Record<string, Synset['field']> = {
  '05': 'animal',
  13: 'food',
  14: 'group',
  15: 'place',
  17: 'nature',
  [PEOPLE_FILE]: 'person',
  23: 'quantity',
};
/** Terms that have been replaced, in definitions that are otherwise sound. */
const REWORDED: [RegExp, string][] = [
  [/mental retardation/g, 'intellectual disability'],
  [/(?:tall )?Negroid (?=people)/g, ''],
  [/\bGypsies\b/g, 'Roma'],
];

const SYMBOLS = {
  antonym: '!',
  similar: '&',
  seeAlso: '^',
  kindOf: '@',
  instanceOf: '@i',
  topic: ';c',
  usage: ';u',
};

interface Pointer {
  part: Part;
  offset: number;
  /** The words that it joins, counted from 1, or 0 where it joins whole synsets. */
  from: number;
  to: number;
}

/** One meaning, and all the words that have it. */
export interface Synset {
  /** `n09416900` */
  id: string;
  words: string[];
  /** As the file has them. A synset may have hundreds, so `pointersOf` reads only those that it needs. */
  pointers: string;
  definition: string;
  examples: string[];
  field: 'animal' | 'food' | 'group' | 'place' | 'nature' | 'person' | 'quantity' | 'other';
  /** An adjective that is a shade of another, as `huge` is of `large`. */
  isSatellite: boolean;
}

/** One meaning of one word. */
export interface Sense extends Synset {
  /** As WordNet writes it, capitals included. */
  word: string;
  part: Part;
  /** How often it was met in the texts that WordNet's authors tagged. */
  uses: number;
}

function readPointer(text: string): Pointer {
  const [offset, letter = '', ends = ''] = text.split(' ', 3);
  const [from, to] = [parseInt(ends.slice(0, 2), 16), parseInt(ends.slice(2), 16)];
  return { part: PART_BY_LETTER[letter]!, offset: Number(offset), from, to };
}

function readGloss(gloss: string) {
  const quoted = gloss.trim().replace(/`([^`']*)'/g, '‘$1’');
  const text = REWORDED.reduce((text, change) => text.replace(...change), quoted);
  const start = text.search(/[;:] *"/);
  if (start < 0) return { definition: text.replace(/;$/, ''), examples: [] };
  const examples = [...text.slice(start).matchAll(/"([^"]+)"/g)].map(([, example]) => example!);
  return { definition: text.slice(0, start).trim(), examples };
}

type Address = Pick<Pointer, 'part' | 'offset'>;

export const idOf = ({ part, offset }: Address): string => LETTERS[part] + String(offset).padStart(8, '0');

export function readSynset({ part, offset }: Address): Synset {
  const id = idOf({ part, offset });
  const [head = '', gloss = ''] = lineAt(FILES[part], offset).split(' | ');
  const [, file = '', letter, wordCount = ''] = head.split(' ', 4);
  const fields = head.split(' ', 4 + 2 * parseInt(wordCount, 16));
  const words = fields.filter((_, index) => index >= 4 && index % 2 === 0);
  return {
    id,
    words: words.map((word) => word.replace(/\(\w+\)$/, '').replaceAll('_', ' ')),
    pointers: head.slice(fields.join(' ').length),
    field: FIELDS[file] ?? 'other',
    isSatellite: letter === 's',
    ...readGloss(REWRITTEN[id] ?? gloss),
  };
}

/** The pointers of one kind. Given a word, it leaves out those that belong to the synset's other words. */
export const pointersOf = (
  { pointers, words }: Synset,
  kind: keyof typeof SYMBOLS,
  word?: string,
): Pointer[] =>
  pointers
    .split(` ${SYMBOLS[kind]} `)
    .slice(1)
    .map(readPointer)
    .filter(({ from }) => !word || !from || words[from - 1] === word);

/** Such as `law` for a topic, or `archaism` for a usage. */
export const labelsOf = (sense: Synset & { word?: string }, kind: 'topic' | 'usage'): string[] =>
  pointersOf(sense, kind, sense.word).map((pointer) => readSynset(pointer).words[0]!);

/** One person, place or thing, rather than a kind. */
export const isProperName = (synset: Synset): boolean => pointersOf(synset, 'instanceOf').length > 0;

/** Whether a synset is one of `ids`, or a kind of one at any remove. */
export const isKindOf = (synset: Synset, ids: string[]): boolean =>
  ids.includes(synset.id) ||
  pointersOf(synset, 'kindOf').some((kind) => kind.offset > LAST_TOP && isKindOf(readSynset(kind), ids));

function readIndexLine(line: string) {
  const [key = '', offset, rank, uses] = line.split(' ');
  const part = PART_BY_DIGIT[Number(key[key.indexOf('%') + 1]) - 1]!;
  return { part, offset: Number(offset), rank: Number(rank), uses: Number(uses) };
}

const INDEX = 'index.sense';
const search = (prefix: string): string[] =>
  linesStarting(INDEX, prefix.replaceAll(' ', '_')).split('\n').filter(Boolean);

/** The senses of a word in lower case, with the commonest of each part of speech first. */
export const sensesOf = (lemma: string, only?: Part): Sense[] =>
  search(`${lemma}%`)
    .map(readIndexLine)
    .filter(({ part }) => !only || part === only)
    .sort((a, b) => a.rank - b.rank)
    .map((place) => {
      const synset = readSynset(place);
      const spellings = synset.words.filter((word) => word.toLowerCase() === lemma);
      const word = spellings.includes(lemma) ? lemma : (spellings[0] ?? lemma);
      return { ...synset, word, part: place.part, uses: place.uses };
    });

/** Whether the name of someone in WordNet starts with this word. */
export const isGivenName = (word: string): boolean =>
  search(`${word} `).some(
    (line) => line.includes(`%1:${PEOPLE_FILE}:`) && isProperName(readSynset(readIndexLine(line))),
  );

/** How often a word was met in the sense of a synset. */
export function usesAs(word: string, { id }: Synset): number {
  const lines = linesStarting(INDEX, `${word.toLowerCase().replaceAll(' ', '_')}%`);
  const start = lines.indexOf(` ${id.slice(1)} `);
  return start < 0 ? 0 : Number(lines.slice(start).split(/\s/, 4)[3]);
}

/** The single words that start with `letters` and have from `least` to `most` more. */
export function wordsStarting(letters: string, least: number, most: number): Set<string> {
  return new Set(
    linesStarting(INDEX, letters).match(new RegExp(`^${letters}[a-z]{${least},${most}}(?=%)`, 'gm')),
  );
}
