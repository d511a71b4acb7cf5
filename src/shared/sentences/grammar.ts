// All the sentences of one language. It is pure, and knows no answer.
import { addTo } from '../lists';
import { Attempt, type Match } from './match';
import {
  createNeededWords,
  fewestWords,
  mostTokens,
  neededChecks,
  vocabularyOf,
  type Precheck,
} from './pattern';
import { Query, type Manners } from './query';
import { createSlipReader } from './slips';
import type { Slot, SlotContext } from './slot';
import { toSteps, type Step } from './steps';
import { tokenize } from './tokens';
import { walk } from './walk';
import type { Sentence } from './wording';

/** A sentence with so many words of its own leaves no doubt about a slot. */
const WORDS_TO_BE_SURE = 3;
/** The tokens of politeness and punctuation that a query may have beyond its sentence's. */
const MOST_LET_GO = 40;
/** Among so few, it is quicker to meet a word twice than to look for repeats. */
const FEW_WORDS = 12;

/** What is the same for all sentences of a language. */
export interface Language extends Manners {
  /** Whether it may be a word in its own right, and so no slip. */
  isWord(typed: string): boolean;
}

interface Entry<Own> {
  sentence: Own;
  order: number;
  rarest?: string[];
  needed: Set<string>[];
  checks: Precheck[][];
  longest: number;
  trusts(slot: Slot): boolean;
  steps?: Step;
}

function trustOf({ sure, pattern }: Sentence): (slot: Slot) => boolean {
  const hasManyWords = fewestWords(pattern) >= WORDS_TO_BE_SURE;
  return ({ free }) => sure ?? (!free && hasManyWords);
}

function hasOne(wanted: Set<string>, words: string[]): boolean {
  for (const word of words) if (wanted.has(word)) return true;
  return false;
}

function mayMatch({ longest, needed, checks }: Entry<unknown>, words: string[], query: Query): boolean {
  if (words.length > longest) return false;
  for (const wanted of needed) if (!hasOne(wanted, words)) return false;
  for (const some of checks) if (!some.some((check) => query.passes(check))) return false;
  return true;
}

export class Grammar<Own extends Sentence> {
  readonly #language: Language;
  readonly #entries = new Map<Own, Entry<Own>>();
  /** By the words of each one's rarest set, so that a query meets few of them. */
  readonly #byWord = new Map<string, Entry<Own>[]>();
  /** Those that are all slots, and so may match any query. */
  readonly #wordless: Entry<Own>[] = [];
  readonly #readSlip: ReturnType<typeof createSlipReader>;

  constructor(sentences: Own[], language: Language) {
    this.#language = language;
    const patterns = sentences.map(({ pattern }) => pattern);
    const neededWords = createNeededWords(patterns);
    sentences.forEach((sentence, order) => {
      const [rarest, ...others] = neededWords(sentence.pattern);
      const entry = {
        sentence,
        order,
        rarest,
        needed: others.map((words) => new Set(words)),
        checks: neededChecks(sentence.pattern),
        longest: mostTokens(sentence.pattern) + MOST_LET_GO,
        trusts: trustOf(sentence),
        steps: undefined,
      };
      this.#entries.set(sentence, entry);
      if (!rarest) this.#wordless.push(entry);
      for (const word of rarest ?? []) addTo(this.#byWord, word, entry);
    });
    this.#readSlip = createSlipReader(vocabularyOf(patterns), language.isWord);
  }

  read(text: string): Query {
    const tokens = tokenize(text);
    for (const token of tokens) if (token.kind === 'word') token.meant = this.#readSlip(token.text);
    return new Query(text, tokens, this.#language);
  }

  /** The sentences whose words the query has, in the order that they were given. */
  candidates(query: Query): Own[] {
    const words = query.tokens.map(({ text, meant }) => meant ?? text);
    const found: Entry<Own>[] = [];
    const consider = (entries: Entry<Own>[] = []) => {
      for (const entry of entries)
        if (mayMatch(entry, words, query) && !found.includes(entry)) found.push(entry);
    };
    consider(this.#wordless);
    for (const word of words.length > FEW_WORDS ? new Set(words) : words) consider(this.#byWord.get(word));
    return found.sort((a, b) => a.order - b.order).map(({ sentence }) => sentence);
  }

  match(sentence: Own, query: Query, context: SlotContext): Match | undefined {
    const { trusts } = this.#entries.get(sentence)!;
    return new Attempt(query, context, trusts).match(this.#stepsOf(sentence));
  }

  /** The sentence that gets furthest into a query, and the token at which it fails. For tools, as it tries them all. */
  nearest(
    query: Query,
    contextFor: (sentence: Own) => SlotContext,
  ): { sentence: Own; at: number; words: number } | undefined {
    const typed = query.tokens.map(({ text, meant }) => meant ?? text);
    const tries = [...this.#entries.values()].flatMap(({ sentence, rarest }) => {
      // Without one of the words that set a sentence apart, `the` would make any sentence near.
      const isNear = rarest?.some((word) => typed.includes(word));
      if (!isNear) return [];
      const known = [...vocabularyOf([sentence.pattern])].filter((word) => typed.includes(word)).length;
      return query.starts.map((start) => ({
        sentence,
        known,
        ...walk(this.#stepsOf(sentence), query, start, contextFor(sentence)).furthest,
      }));
    });
    return tries.sort((a, b) => b.words - a.words || b.known - a.known || b.at - a.at)[0];
  }

  #stepsOf(sentence: Own): Step {
    return (this.#entries.get(sentence)!.steps ??= toSteps(sentence.pattern));
  }
}
