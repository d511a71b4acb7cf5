import type { QueryFields } from '../backend/types';

const WHITESPACE = /(\p{White_Space}+)/u;
// eslint-disable-next-line no-control-regex
const PUNCTUATION = /[\x00-\x1f!-/:-@[-`{-\x81§]/g;
const PARTS_LIMIT = 500;

/** Lower case one character at a time: a sigma at the end of a word stays `σ`. */
export const lowerCase = (text: string): string =>
  (text.includes('Σ') ? text.replaceAll('Σ', 'σ') : text).toLowerCase();

export const wordsOf = (text: string): string[] => text.split(/\p{White_Space}+/u).filter(Boolean);

/** Tokens at even indexes, and the whitespace between them at odd ones. */
export function splitQuery(query: string): string[] {
  const parts = query.split(WHITESPACE);
  if (parts.at(-1) === '') parts.pop();
  return parts;
}

function tokensWithinLimit(raw: string, rawParts: string[]): string[] {
  const tokens = rawParts.filter((part, index) => index % 2 === 0 && part);
  if (raw.length < PARTS_LIMIT) return tokens;
  let total = 0;
  return tokens.filter((token) => (total += [...token].length) < PARTS_LIMIT);
}

export function queryFields(raw: string, rawParts = splitQuery(raw)): QueryFields {
  const parts = tokensWithinLimit(raw, rawParts);
  const query = parts.join(' ');
  const lower = lowerCase(query);
  const joined = parts.join('');
  const clean = lower.replace(PUNCTUATION, '').replace(/ {2,}/g, ' ');
  const words = clean.split(' ').filter(Boolean);
  return {
    query_raw: raw,
    query_raw_parts: rawParts,
    query_parts: parts,
    query_parts_lc: lower ? lower.split(' ') : [],
    query,
    query_lc: lower,
    query_nowhitespace: joined,
    query_nowhitespace_nodash: joined.replaceAll('-', ''),
    query_clean: clean,
    words,
    wordcount: words.length,
  };
}
