import { RANKS, type Article, type Redirect, type Row } from '../entry';
import { forgivingKeyOf, keyOf } from '../keys';
import { LIMITS } from '../limits';
import { headingsOf, phraseKeyOf, termsOf } from '../match/terms';
import { textOf } from '../show/html';
import type { Source } from '../source';

const SUMMARY_LENGTH = 140;
/** Code blocks and subheadings. */
const NOT_PROSE = /<pre\b[^]*?(<\/pre>|$)|<span class=.prog__sub\b[^]*?<\/span>/g;

export type KeyOf = (text: string) => string;

/** How a source's titles, and the queries put to it, become keys. */
export function keyingOf({ format, isFullText }: Source): KeyOf {
  if (isFullText) return phraseKeyOf;
  return format === 'table' || format === 'markdown' ? forgivingKeyOf : keyOf;
}

export function faultInTitle(title: string): string | undefined {
  if (!title) return 'this has no title.';
  return title.length > LIMITS.title ? `the title is longer than ${LIMITS.title} characters.` : undefined;
}

/** A redirect's row. One to its own key has none, as it could only loop. */
export function redirectRow(entry: Omit<Redirect, 'type'>, rank: number, toKey: KeyOf = keyOf): Row[] {
  const [key, target] = [toKey(entry.title), toKey(entry.target)];
  if (key === target || faultInTitle(entry.title) || faultInTitle(entry.target)) return [];
  return [{ key, rank, target: entry.file && target, entry: { type: 'redirect', ...entry } }];
}

/** The start of an article's first paragraph. What follows it, such as a list of arguments, would not read as prose. */
export function summarise({ html }: Article): string {
  const prose = html.slice(0, 20 * SUMMARY_LENGTH).replace(NOT_PROSE, '</p>');
  const text = textOf(prose.split('</p>').find(textOf) ?? '');
  return text.length > SUMMARY_LENGTH ? `${text.slice(0, SUMMARY_LENGTH).replace(/ \S*$/, '')}…` : text;
}

/** The rows that list an article in its categories. */
export const memberRows = (article: Article, toKey: KeyOf = keyOf): Row[] =>
  (article.categories ?? [])
    .filter((category) => !faultInTitle(category))
    .map((category) => ({
      key: toKey(category),
      rank: RANKS.member,
      entry: { type: 'member', category, title: article.title, description: summarise(article) },
    }));

/** An article's rows, for keywords or for full text as its source has it. */
export function articleRows(source: Source, article: Article, aliases: string[] = []): Row[] {
  const toKey = keyingOf(source);
  const key = toKey(article.title);
  const redirects = aliases.flatMap((title) =>
    redirectRow({ title, target: article.title }, RANKS.alias, toKey),
  );
  if (!source.isFullText)
    return [{ key, rank: RANKS.article, entry: article }, ...redirects, ...memberRows(article, toKey)];
  // Categories have no pages in full text, so their words are searched instead.
  const words = [...aliases, ...(article.categories ?? [])].join(' ');
  const entry = words ? { ...article, keywords: [words], categories: undefined } : article;
  const terms = [...headingsOf(entry), textOf(entry.html)].map((text) =>
    termsOf(text, source.settings.language),
  );
  return [{ key, rank: entry.order ?? 0, entry, terms }, ...redirects];
}
