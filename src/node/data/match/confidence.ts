import type { Article } from '../entry';
import { textOf } from '../show/html';
import { headingsOf, termsOf } from './terms';

/** So many words side by side in a text are seldom there by chance. */
const PHRASE_TERMS = 4;
/** What such a phrase counts for, against a title that is the query. */
const PHRASE_WORTH = 0.7;
const SCANNED_CHARACTERS = 20_000;

const shareIn = (terms: string[], others: string[]): number =>
  terms.length && terms.filter((term) => others.includes(term)).length / terms.length;

/** From 0 to 1: how much of the query the headings have, times how much of them the query has. */
export function headingFit(query: string[], article: Article, language?: string): number {
  const searched = termsOf(headingsOf(article).join(' '), language);
  // One word of a title says little, however short the title.
  if (query.filter((term) => searched.includes(term)).length < 2) return 0;
  const coverOf = (text: string) => shareIn([...new Set(termsOf(text, language))], query);
  const shown = [article.title, ...(article.levels ?? [])].join(' ');
  return shareIn(query, searched) * Math.max(coverOf(article.title), coverOf(shown));
}

/** From 0 to 1: how close together the text has all of the query's terms. */
export function phraseFit(query: string[], { html }: Article, language?: string): number {
  if (query.length < PHRASE_TERMS) return 0;
  const lastSeen = new Map<string, number>();
  let shortest = Infinity;
  termsOf(textOf(html.slice(0, SCANNED_CHARACTERS)), language).forEach((term, at) => {
    if (!query.includes(term)) return;
    lastSeen.set(term, at);
    if (lastSeen.size === query.length)
      shortest = Math.min(shortest, at + 1 - Math.min(...lastSeen.values()));
  });
  return (PHRASE_WORTH * query.length) / shortest;
}
