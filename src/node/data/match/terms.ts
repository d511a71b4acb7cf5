import type { Article } from '../entry';
import { keyOf } from '../keys';
import { languageNamed } from './language';

// Both stores are given these terms, so they agree on what matches, and no query reaches their own syntax.
// A change here changes what is stored, and needs a new INDEX_VERSION.

const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]`;
const LETTERS = String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}])+`;
/** In scripts that have no spaces, each character counts as a word. */
export const WORD = new RegExp(`${UNSPACED}|${LETTERS}(?:['’]${LETTERS})*`, 'gu');
const ASCII_WORD = /[a-z\d]+(?:'[a-z\d]+)*/g;
const LONGEST_TERM = 60;

/** The words of a text, without case, accents or apostrophes. */
export function wordsOf(text: string): string[] {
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

/** `language` is the source's setting. Outside English an apostrophe parts two words, as in `l'eau`. */
export const wordsIn = (text: string, language?: unknown): string[] =>
  wordsOf(languageNamed(language).isEnglish ? text : text.replace(/['’]/g, ' '));

/** All but the stop words. */
export function searchedWordsOf(text: string, language?: unknown): string[] {
  const { stopWords } = languageNamed(language);
  return wordsIn(text, language).filter((word) => !stopWords.has(word));
}

/** What full text is searched by: their stems. */
export function termsOf(text: string, language?: unknown): string[] {
  const { stemOf } = languageNamed(language);
  return searchedWordsOf(text, language).map((word) => stemOf(word.slice(0, LONGEST_TERM)));
}

/** What makes a title exact in full text: all its words, in order. */
export const phraseKeyOf = (text: string): string => wordsOf(text).join(' ') || keyOf(text);

/** The searched text of the title and of levels 2 to 4. */
export const headingsOf = ({ title, levels = [], keywords = [] }: Article): string[] => [
  title,
  ...[0, 1, 2].map((level) => `${levels[level] ?? ''} ${keywords[level] ?? ''}`),
];
