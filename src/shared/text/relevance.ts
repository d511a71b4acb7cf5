import { unicodePattern } from './unicode-pattern';
import { asText, isObject } from '../values';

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
): boolean => wordsAgree(wordsOf(a), wordsOf(b), skipSet(skip), minLength || 4, Boolean(strict));

/**
 * Whether a text is the very name that the query asks for, which counts however short its words are. With no
 * words to skip, the trigger is taken to be what stands before or after the name.
 */
function isNamed(text: string[], query: string[], subject: string[], skip: Set<string>): boolean {
  const name = text.join(' ');
  if (!name) return false;
  if (subject.length < query.length)
    return text.filter((word) => !skip.has(word)).join(' ') === (subject.join(' ') || null);
  const asked = query.join(' ');
  return asked === name || asked.endsWith(` ${name}`) || asked.startsWith(`${name} `);
}

/** Prepares the query and the skip list once, for testing many texts. */
export function relevanceTest(asked: string, skipWords?: SkipWords, minLength?: number) {
  const skip = skipSet(skipWords);
  const query = wordsOf(asked);
  const subject = query.filter((word) => !skip.has(word));
  const least = minLength || 4;
  return (text: unknown, strict?: boolean): boolean => {
    const words = wordsOf(text);
    const agreesWith = (other: string[]) => wordsAgree(words, other, skip, least, Boolean(strict));
    // Trigger words make the query look longer than the text, which must not count against a result.
    if (agreesWith(query) || (!strict && agreesWith(subject))) return true;
    return (
      words.every((word) => word.length < least || skip.has(word)) && isNamed(words, query, subject, skip)
    );
  };
}

export interface RelevantsOptions<Candidate> {
  candidates: Candidate[];
  num?: number;
  skipArray?: SkipWords;
  minWordLength?: number;
  strict?: boolean;
  comparator?: (a: Candidate, b: Candidate) => number;
}

export function getRelevants<Candidate>(query: string, options: RelevantsOptions<Candidate>): Candidate[] {
  const { candidates, comparator, strict } = options;
  const test = relevanceTest(query, options.skipArray, options.minWordLength);
  return (comparator ? [...candidates].sort(comparator) : candidates)
    .filter((candidate) => test(isObject(candidate) ? candidate.comparable : candidate, strict))
    .slice(0, options.num);
}
