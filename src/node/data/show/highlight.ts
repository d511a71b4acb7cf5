import { termsOf, WORD } from '../match/terms';
import { escapeHtml } from './html';

/** About what a folded answer shows on a phone. */
const ABOVE_THE_FOLD = 250;
const EXCERPT_LENGTH = 220;
const LEAD_IN = 50;

const matchesIn = (text: string, terms: string[], language?: string) =>
  [...text.matchAll(WORD)]
    .map(({ 0: word, index }) => ({ word, index, term: termsOf(word, language).at(-1)! }))
    .filter(({ term }) => terms.includes(term));

/** Text as HTML, with the words that have one of `terms` marked. */
export function highlight(text: string, terms: string[], language?: string): string {
  if (!terms.length) return escapeHtml(text);
  let [html, from] = ['', 0];
  for (const { word, index } of matchesIn(text, terms, language)) {
    html += `${escapeHtml(text.slice(from, index))}<mark>${escapeHtml(word)}</mark>`;
    from = index + word.length;
  }
  return html + escapeHtml(text.slice(from));
}

/** The passage that has most of `terms`, as HTML, if the fold would hide it. */
export function excerptOf(text: string, terms: string[], language?: string): string | undefined {
  const matches = matchesIn(text, terms, language);
  let best = { index: 0, count: 0 };
  for (const [at, { index }] of matches.entries()) {
    const near = matches
      .slice(at, at + EXCERPT_LENGTH)
      .filter((other) => other.index < index + EXCERPT_LENGTH - LEAD_IN);
    const count = new Set(near.map(({ term }) => term)).size;
    if (count > best.count) best = { index, count };
  }
  if (best.index < ABOVE_THE_FOLD) return undefined;
  const end = best.index - LEAD_IN + EXCERPT_LENGTH;
  const passage = text.slice(best.index - LEAD_IN, end).replace(/^\S{0,30} /, '');
  return `… ${highlight(end < text.length ? `${passage.replace(/ \S{0,30}$/, '')} …` : passage, terms, language)}`;
}
