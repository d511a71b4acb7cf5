import { getQuery } from '../page/query';
import { unicodePattern } from '../page/unicode-pattern';
import { asText, isObject } from './values';

/** Words to ignore: a list of words or phrases, or an object whose keys they are. */
export type SkipWords = readonly string[] | Record<string, unknown> | '';

const ALWAYS_SKIPPED = 'sort:date s:d !safeoff';
const SPACELESS = unicodePattern('[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Hang}\\p{sc=Thai}]');
const DASH = unicodePattern('\\p{Pd}', 'g');
const ACCENT_OR_PUNCTUATION = unicodePattern('[\\u0300-\\u036f\\p{P}]', 'g');
const CHARACTERS_READ = 10_000;

const wordsOf = (text: unknown): string[] =>
  asText(text)
    .slice(0, CHARACTERS_READ)
    .normalize('NFKD')
    .toLowerCase()
    .replace(DASH(), ' ')
    .replace(ACCENT_OR_PUNCTUATION(), '')
    .normalize()
    .match(/\S+/g) ?? [];

function skipSet(skip?: SkipWords): Set<string> {
  // The oldest plugins set their words as properties of an empty array.
  const entries = Object.entries(isObject(skip) ? skip : {});
  const phrases = entries.map(([key, value]) => (Array.isArray(skip) && /^\d+$/.test(key) ? value : key));
  return new Set([ALWAYS_SKIPPED, ...phrases].flatMap(wordsOf));
}

function wordsAgree(
  a: string[],
  b: string[],
  skip: Set<string>,
  minLength: number,
  strict: boolean,
): boolean {
  const counts = (word: string) => !skip.has(word) && (word.length >= minLength || SPACELESS().test(word));
  const wantsA = a.length <= b.length !== strict;
  const wanted = [...new Set(wantsA ? a : b)].filter(counts);
  const offered = (wantsA ? b : a).filter(counts);

  const stem = (word: string) => (SPACELESS().test(word) ? word : word.slice(0, minLength));
  const stems = new Set(offered.map(stem));
  const spaceless = offered.filter((word) => SPACELESS().test(word));
  const isOffered = (word: string) =>
    stems.has(stem(word)) ||
    spaceless.some((run) => run.includes(word)) ||
    (SPACELESS().test(word) && offered.some((part) => word.includes(part)));

  const found = new Set(wanted.filter(isOffered).map(stem)).size;
  return found > 0 && found >= wanted.length - (wanted.length > 2 ? 1 : 0);
}

/**
 * Whether the words of the shorter text (with `strict`, the longer) are in the other. Words agree on their
 * first `minLength` characters, whatever their case, accents and punctuation; shorter ones are ignored.
 */
export const stringsRelevant = (
  a: unknown,
  b: unknown,
  skip?: SkipWords,
  minLength?: number,
  strict?: boolean,
) => wordsAgree(wordsOf(a), wordsOf(b), skipSet(skip), minLength || 4, Boolean(strict));

/** Prepares the query and the skip list once, for testing many texts. */
export function relevanceTest(skipWords?: SkipWords, minLength?: number) {
  const skip = skipSet(skipWords);
  const query = wordsOf(getQuery());
  const subject = query.filter((word) => !skip.has(word));
  return (text: unknown, strict?: boolean): boolean => {
    const words = wordsOf(text);
    const agreesWith = (other: string[]) => wordsAgree(words, other, skip, minLength || 4, Boolean(strict));
    // Trigger words make the query look longer than the text, which must not count against a result.
    return agreesWith(query) || (!strict && agreesWith(subject));
  };
}

/** Whether a text is relevant to the query, as `stringsRelevant` judges. */
export const isRelevant = (text: unknown, skip?: SkipWords, minLength?: number, strict?: boolean): boolean =>
  relevanceTest(skip, minLength)(text, strict);

/** The candidates that are relevant to the query: strings, or objects tested on their `comparable`. */
export function getRelevants<Candidate>(options: {
  candidates: Candidate[];
  num?: number;
  skipArray?: SkipWords;
  minWordLength?: number;
  strict?: boolean;
  comparator?: (a: Candidate, b: Candidate) => number;
}): Candidate[] {
  const { candidates, comparator, strict } = options;
  const test = relevanceTest(options.skipArray, options.minWordLength);
  return (comparator ? [...candidates].sort(comparator) : candidates)
    .filter((candidate) => test(isObject(candidate) ? candidate.comparable : candidate, strict))
    .slice(0, options.num);
}
