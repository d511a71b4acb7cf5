// The formats are those of WordNet's manual pages wndb(5) and senseidx(5).
import { lineAt, linesStarting } from './files';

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
const PEOPLE_FILE = '18';

const SYMBOLS = { antonym: '!', similar: '&', seeAlso: '^', instanceOf: '@i', topic: ';c', usage: ';u' };

interface Pointer {
  symbol: string;
  part: Part;
  offset: number;
  /** The words that it joins, counted from 1, or 0 where it joins whole synsets. */
  from: number;
  to: number;
}

/** One meaning, and all the words that have it. */
export interface Synset {
  words: string[];
  pointers: Pointer[];
  definition: string;
  examples: string[];
  isPerson: boolean;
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

function readPointer([symbol = '', offset, letter = '', ends = '']: string[]): Pointer {
  const [from, to] = [parseInt(ends.slice(0, 2), 16), parseInt(ends.slice(2), 16)];
  return { symbol, part: PART_BY_LETTER[letter]!, offset: Number(offset), from, to };
}

function readGloss(gloss: string) {
  const text = gloss.trim().replace(/`([^`']*)'/g, '‘$1’');
  const start = text.search(/[;:] *"/);
  if (start < 0) return { definition: text.replace(/;$/, ''), examples: [] };
  const examples = [...text.slice(start).matchAll(/"([^"]+)"/g)].map(([, example]) => example!);
  return { definition: text.slice(0, start).trim(), examples };
}

export function readSynset({ part, offset }: { part: Part; offset: number }): Synset {
  const [head = '', gloss = ''] = lineAt(FILES[part], offset).split(' | ');
  const [, file, letter, wordCount = '', ...fields] = head.split(' ');
  const words = fields.splice(0, 2 * parseInt(wordCount, 16)).filter((_, index) => index % 2 === 0);
  const pointerCount = Number(fields.shift());
  return {
    words: words.map((word) => word.replace(/\(\w+\)$/, '').replaceAll('_', ' ')),
    pointers: Array.from({ length: pointerCount }, (_, at) => readPointer(fields.slice(4 * at, 4 * at + 4))),
    isPerson: file === PEOPLE_FILE,
    isSatellite: letter === 's',
    ...readGloss(gloss),
  };
}

/** The pointers of one kind. Given a word, it leaves out those that belong to the synset's other words. */
export const pointersOf = ({ pointers, words }: Synset, kind: keyof typeof SYMBOLS, word?: string) =>
  pointers.filter(
    ({ symbol, from }) => symbol === SYMBOLS[kind] && (!word || !from || words[from - 1] === word),
  );

/** Such as `law` for a topic, or `archaism` for a usage. */
export const labelsOf = (sense: Sense, kind: 'topic' | 'usage'): string[] =>
  pointersOf(sense, kind, sense.word).map((pointer) => readSynset(pointer).words[0]!);

/** One person, place or thing, rather than a kind. */
export const isProperName = (synset: Synset): boolean => pointersOf(synset, 'instanceOf').length > 0;

function readIndexLine(line: string) {
  const [key = '', offset, rank, uses] = line.split(' ');
  const part = PART_BY_DIGIT[Number(key[key.indexOf('%') + 1]) - 1]!;
  return { part, offset: Number(offset), rank: Number(rank), uses: Number(uses) };
}

const search = (prefix: string) => linesStarting('index.sense', prefix.replaceAll(' ', '_'));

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
