import { stemmer } from 'stemmer';
import type { Article } from '../entry';
import { keyOf } from '../keys';

// Both stores are given these terms, so they agree on what matches, and no query reaches their own syntax.
// A change here changes what is stored, and needs a new INDEX_VERSION.

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]`;
const LETTERS = String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}])+`;
/** In scripts that have no spaces, each character counts as a word. */
export const WORD = new RegExp(`${UNSPACED}|${LETTERS}(?:['’]${LETTERS})*`, 'gu');
const ASCII_WORD = /[a-z\d]+(?:'[a-z\d]+)*/g;
const LONGEST_TERM = 60;
const REMEMBERED_STEMS = 100_000;

const STOP_WORDS = new Set(
  `a about am an and any are as at be been being but by can could did do does for from had has have he her here hers him
  his how i if im in into is it its ive me might mine must my of on or our ours shall she should so some than that the
  their theirs them then there these they this those to us was we were what when where which who whom whose why will with
  would you your youre yours`.split(/\s+/),
);

/** The words of a text, without case, accents or apostrophes. */
function wordsOf(text: string): string[] {
  const lower = text.toLowerCase();
  const words = /[^\0-~]/.test(lower)
    ? lower
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, '')
        .match(WORD)
    : lower.match(ASCII_WORD);
  if (!/['’]/.test(lower)) return words ?? [];
  return words?.map((word) => word.replace(/['’](s$)?/g, '')) ?? [];
}

const stems = new Map<string, string>();

function stemOf(word: string): string {
  let stem = stems.get(word);
  if (stem === undefined) {
    if (stems.size >= REMEMBERED_STEMS) stems.clear();
    // A copy, since a piece of a long text would keep all of that text in memory.
    const copy = Buffer.from(word).toString();
    stems.set(copy, (stem = stemmer(copy)));
  }
  return stem;
}

/** What full text is searched by: the stems of all but the stop words. */
export const termsOf = (text: string): string[] =>
  wordsOf(text)
    .filter((word) => !STOP_WORDS.has(word))
    .map((word) => stemOf(word.slice(0, LONGEST_TERM)));

/** What makes a title exact in full text: all its words, in order. */
export const phraseKeyOf = (text: string): string => wordsOf(text).join(' ') || keyOf(text);

/** The searched text of the title and of levels 2 to 4. */
export const headingsOf = ({ title, levels = [], keywords = [] }: Article): string[] => [
  title,
  ...[0, 1, 2].map((level) => `${levels[level] ?? ''} ${keywords[level] ?? ''}`),
];
