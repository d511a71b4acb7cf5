import type { Slot } from '../../../../shared/sentences/slot';
import { lookUp, mayBeAName } from './entries';
import { isFitExample, isOffensive } from './offence';
import { antonymsOf, nearAntonymsOf, synonymsOf } from './related';
import { correctionOf } from './spelling';
import { labelsOf, type Sense } from './synsets';

/** One meaning of a word. */
export interface WordSense {
  definition: string;
  example?: string;
  usage?: 'informal' | 'slang' | 'archaic' | 'figurative' | 'offensive';
  /** The fields that it belongs to, such as `law`. */
  topics: string[];
  /** How often it was met in the texts that WordNet's authors tagged. */
  uses: number;
  /** The commonest first. */
  synonyms(): string[];
  /** With `near`, also the opposites of its synonyms. */
  antonyms(near?: boolean): string[];
}

/** A word as one part of speech. */
export interface WordEntry {
  word: string;
  part: 'noun' | 'verb' | 'adjective' | 'adverb';
  /** Whether the term is an inflected form of `word`. */
  isBase: boolean;
  senses: WordSense[];
}

/** An English word or phrase, with its meanings. */
export interface Word {
  /** Without quotes or closing punctuation. */
  typed: string;
  /** What was looked up: `typed` in lower case, or the word that it is a slip for. */
  term: string;
  /** The commonest first. */
  entries: WordEntry[];
  /** It is known mainly as a slur or an obscenity. */
  isUnsafe: boolean;
  /** It is a rare word, and also someone's name. */
  mayBeAName: boolean;
}

export interface WordOptions {
  /** Also reads a common kind of misspelling, as a doubtful reading. */
  slips?: boolean;
}

const USAGES = new Map<string, WordSense['usage']>([
  ['colloquialism', 'informal'],
  ['slang', 'slang'],
  ['archaism', 'archaic'],
  ['trope', 'figurative'],
]);
const MARKS_AT_ENDS = /^[\s"'“”‘(:]+|[\s"'“”).,:;?!]+$/g;
const TERM = /^\p{L}[\p{L}\d' .-]{0,60}$/u;

function describe(sense: Sense): WordSense {
  const usage = labelsOf(sense, 'usage').map((label) => USAGES.get(label));
  // An example may be for another word of the synset.
  const stem = sense.word.toLowerCase().replace(/[ey]$/, '');
  return {
    definition: sense.definition,
    example: sense.examples.find((example) => example.toLowerCase().includes(stem) && isFitExample(example)),
    usage: isOffensive(sense) ? 'offensive' : usage.find(Boolean),
    topics: labelsOf(sense, 'topic'),
    uses: sense.uses,
    synonyms: () => synonymsOf(sense),
    antonyms(near) {
      const direct = antonymsOf(sense);
      return direct.length || !near ? direct : nearAntonymsOf(sense);
    },
  };
}

function wordOf(typed: string, term: string): Word | undefined {
  const found = lookUp(term);
  if (!found?.entries.length) return undefined;
  const entries = found.entries.map((entry) => ({ ...entry, senses: entry.senses.map(describe) }));
  return { typed, term, entries, isUnsafe: found.isUnsafe, mayBeAName: mayBeAName(term) };
}

/** A slot for an English word or phrase that WordNet has, in any of its forms. */
export function word({ slips }: WordOptions = {}): Slot<Word> {
  // This opens the table, so that the first query holds up no other.
  wordOf('', 'left');
  return {
    longest: 12,
    free: true,
    // So that `well` is not let go from `well known`. The marks at the ends are dropped here.
    exact: true,
    read(text) {
      const typed = text.replaceAll('’', "'").replace(MARKS_AT_ENDS, '').replace(/\s+/g, ' ');
      const term = typed.toLowerCase();
      if (!TERM.test(term)) return undefined;
      const value =
        wordOf(typed, term) ??
        (term.endsWith("'s") ? wordOf(typed.slice(0, -2), term.slice(0, -2)) : undefined);
      if (value) return { value };
      // A word that is listed but left out is no slip, nor is a name.
      const meant = slips && !/^[A-Z][a-z]/.test(typed) && !lookUp(term) && correctionOf(term);
      const corrected = meant ? wordOf(typed, meant) : undefined;
      return corrected && !corrected.isUnsafe ? { value: corrected, doubtful: true } : undefined;
    },
  };
}
