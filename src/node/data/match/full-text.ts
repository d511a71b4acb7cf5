import type { Article } from '../entry';
import { fullNameOf, isOtherSymbol } from '../names';
import type { Settings } from '../settings';
import { textOf } from '../show/html';
import type { Index } from '../store/store';
import { headingFit, phraseFit } from './confidence';
import { rowsOf } from './look-up';
import { headingsOf, phraseKeyOf, termsOf } from './terms';
import type { Attempt } from './triggers';

const DEFAULT_THRESHOLD = 0.5;
const MOST_TERMS = 32;
/** Reading a document's text costs far more than its headings, so only the best few are read. */
const TEXTS_READ = 3;

export interface Matches {
  /** Best first, and one for each title, but for pages and their sections. */
  articles: Article[];
  terms: string[];
}

const hasEvery = (terms: string[], text: string, language?: string): boolean => {
  const own = new Set(termsOf(text, language));
  return terms.every((term) => own.has(term));
};

/** Of the matching documents that share the title of `best`, the one with the lowest order. */
async function leaderOf(index: Index, best: Article, terms: string[], language?: string): Promise<Article> {
  if (best.order === undefined) return best;
  const rows = await rowsOf(index, phraseKeyOf(best.title));
  const rivals = rows.flatMap(({ entry }) =>
    entry.type === 'article' && entry.order! < best.order! ? entry : [],
  );
  const matches = (rival: Article) => {
    const headings = headingsOf(rival).join(' ');
    return (
      hasEvery(terms, headings, language) || hasEvery(terms, `${headings} ${textOf(rival.html)}`, language)
    );
  };
  return rivals.find(matches) ?? best;
}

/** Whether the index has enough of a query's words for a search to be worth making. */
export function mayHaveText({ filter }: Index, text: string, { every_word, language }: Settings): boolean {
  const terms = termsOf(text, language);
  return terms.length > 0 && terms[every_word === false ? 'some' : 'every']((term) => filter.has(term));
}

/** The documents that match well enough to be shown. A reader who named the source is shown any match. */
export async function searchText(
  index: Index,
  { text, isTriggered }: Attempt,
  { threshold = isTriggered ? 0 : DEFAULT_THRESHOLD, every_word: needsAll = true, language }: Settings,
): Promise<Matches | undefined> {
  const terms = [...new Set(termsOf(text, language))];
  if (!terms.length || terms.length > MOST_TERMS) return undefined;
  const known = terms.filter((term) => index.filter.has(term));
  if (known.length < (needsAll ? terms.length : 1) || (threshold && known.length < 2)) return undefined;

  const isSure = (article: Article, place: number) =>
    !isOtherSymbol(text, article.title) &&
    (headingFit(terms, article, language) >= threshold ||
      (place < TEXTS_READ && phraseFit(terms, article, language) >= threshold));
  const { articles, isCut } = await index.search({ terms: known, needsAll, inHeadings: false });
  // Common words match too many documents to rank them all, but far fewer headings.
  const inHeadings = isCut ? (await index.search({ terms: known, needsAll, inHeadings: true })).articles : [];
  const [best, ...others] = [...inHeadings.filter(isSure), ...articles.filter(isSure)];
  if (!best) return undefined;
  const ranked = [await leaderOf(index, best, terms, language), ...others];
  const names = ranked.map((article) => fullNameOf(article) ?? article.title);
  return { articles: ranked.filter((_, at) => names.indexOf(names[at]!) === at), terms };
}
