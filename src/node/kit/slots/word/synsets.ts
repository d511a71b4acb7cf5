// WordNet's synsets and senses, as table-format.ts lays them out.
import { REWRITTEN } from './revisions';
import { find, lineAt } from './table';
import { SYMBOLS } from './table-format';

export type Part = 'noun' | 'verb' | 'adjective' | 'adverb';

const PART_BY_LETTER: Record<string, Part> = { n: 'noun', v: 'verb', a: 'adjective', r: 'adverb' };
/** The most general nouns, such as `person`, come before this one. */
const LAST_TOP = 'n00034700';
/** By the number of the lexicographer's file. */
const FIELDS: Record<string, Synset['field']> = {
  5: 'animal',
  13: 'food',
  14: 'group',
  15: 'place',
  17: 'nature',
  18: 'person',
  23: 'quantity',
};
/** Terms that have been replaced, in definitions that are otherwise sound. */
const REWORDED: [RegExp, string][] = [
  [/mental retardation/g, 'intellectual disability'],
  [/(?:tall )?Negroid (?=people)/g, ''],
  [/\bGypsies\b/g, 'Roma'],
];

interface Pointer {
  address: number;
  /** The words that it joins, counted from 1, or 0 where it joins whole synsets. */
  from: number;
  to: number;
}

/** One meaning, and all the words that have it. */
export interface Synset {
  /** `n09416900` */
  id: string;
  address: number;
  words: string[];
  /** As the table has them. `pointersOf` reads only those that it needs. */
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
  const [, from = 0, to = 0] = text.split(',');
  return { address: parseInt(text.slice(1), 36), from: Number(from), to: Number(to) };
}

function readGloss(gloss: string) {
  const quoted = gloss.trim().replace(/`([^`']*)'/g, '‘$1’');
  const text = REWORDED.reduce((text, change) => text.replace(...change), quoted);
  const start = text.search(/[;:] *"/);
  if (start < 0) return { definition: text.replace(/;$/, ''), examples: [] };
  const examples = [...text.slice(start).matchAll(/"([^"]+)"/g)].map(([, example]) => example!);
  return { definition: text.slice(0, start).trim(), examples };
}

export function readSynset({ address }: Pick<Pointer, 'address'>): Synset {
  const [letter, offset = '', file = '', words = '', pointers = '', gloss = ''] = lineAt(address).split('|');
  const isSatellite = letter === 's';
  const id = (isSatellite ? 'a' : letter) + String(parseInt(offset, 36)).padStart(8, '0');
  const { definition, examples } = readGloss(REWRITTEN[id] ?? gloss);
  const field = FIELDS[file] ?? 'other';
  return { id, address, words: words.split(';'), pointers, field, isSatellite, definition, examples };
}

/** The pointers of one kind. Given a word, it leaves out those that belong to the synset's other words. */
export function pointersOf(
  { pointers, words }: Synset,
  kind: keyof typeof SYMBOLS,
  word?: string,
): Pointer[] {
  if (!pointers.includes(SYMBOLS[kind])) return [];
  return pointers
    .split(' ')
    .filter((text) => text.startsWith(SYMBOLS[kind]))
    .map(readPointer)
    .filter(({ from }) => !word || !from || words[from - 1] === word);
}

/** Such as `law` for a topic, or `archaism` for a usage. */
export const labelsOf = (sense: Synset & { word?: string }, kind: 'topic' | 'usage'): string[] =>
  pointersOf(sense, kind, sense.word).map((pointer) => readSynset(pointer).words[0]!);

/** One person, place or thing, rather than a kind. */
export const isProperName = (synset: Synset): boolean => pointersOf(synset, 'instanceOf').length > 0;

/** Whether a synset is one of `ids`, or a kind of one at any remove. */
export const isKindOf = (synset: Synset, ids: string[]): boolean =>
  ids.includes(synset.id) ||
  (synset.id > LAST_TOP && pointersOf(synset, 'kindOf').some((kind) => isKindOf(readSynset(kind), ids)));

/** Where a word's senses are, with the commonest of each part of speech first. */
function placesOf(lemma: string, only?: Part) {
  const listed = find('senses', lemma);
  if (!listed) return [];
  return listed
    .split(' ')
    .map((text) => ({
      part: PART_BY_LETTER[text[0]!]!,
      address: parseInt(text.slice(1), 36),
      uses: Number(text.split(',')[1] ?? 0),
    }))
    .filter(({ part }) => !only || part === only);
}

/** Whether a word in lower case has a sense. */
export const isListed = (lemma: string, only?: Part): boolean => placesOf(lemma, only).length > 0;

/** The senses of a word in lower case, with the commonest of each part of speech first. */
export const sensesOf = (lemma: string, only?: Part): Sense[] =>
  placesOf(lemma, only).map((place) => {
    const synset = readSynset(place);
    const spellings = synset.words.filter((word) => word.toLowerCase() === lemma);
    const word = spellings.includes(lemma) ? lemma : (spellings[0] ?? lemma);
    return Object.assign(synset, { word, part: place.part, uses: place.uses });
  });

/** How much a word in lower case is used as each part of speech. It reads only the index. */
export function usesByPart(lemma: string): Record<Part, number> {
  const counts = { noun: 0, verb: 0, adjective: 0, adverb: 0 };
  for (const { part, uses } of placesOf(lemma)) counts[part] += uses + 1;
  return counts;
}

/** Whether the name of someone in WordNet starts with this word. */
export const isGivenName = (word: string): boolean => find('givenName', word) !== undefined;

/** How often a word was met in the sense of a synset. */
export const usesAs = (word: string, synset: Synset): number =>
  placesOf(word.toLowerCase()).find(({ address }) => address === synset.address)?.uses ?? 0;

/** The single words that start with three given letters. */
export const wordsStarting = (letters: string): string[] => find('starting', letters)?.split(' ') ?? [];
