// The ways in which a source tries to answer, the surest first.
import type { StructuredAnswer } from '../../server/backend/types';
import type { Article } from '../entry';
import { keyingOf } from '../formats/rows';
import { isOwnData } from '../names';
import { MOST_OFFERED } from '../own-words/guess';
import type { Interpret } from '../own-words/interpret';
import { showArticle, showMatches } from '../show/article';
import { showCategory, showMeanings, showNamed, showOffer } from '../show/list';
import type { Stage } from '../show/stage';
import type { Source } from '../source';
import type { Index } from '../store/store';
import { searchText } from './full-text';
import { listCategory, lookUp } from './look-up';
import { findNamed } from './named';
import type { Attempt } from './triggers';

/** A source, with one of its indexes. */
export interface Asked extends Stage {
  index: Index;
  interpret: Interpret;
}

type Shown = Promise<StructuredAnswer | undefined>;
export type Way = (attempt: Attempt, asked: Asked) => Shown;

export async function firstOf<Item>(items: Item[], show: (item: Item) => Shown): Shown {
  for (const item of items) {
    const shown = await show(item);
    if (shown) return shown;
  }
  return undefined;
}

const find = (name: string, { index, source }: Asked) => findNamed(index, name, keyingOf(source));

async function byName(name: string, asked: Asked): Shown {
  const named = await find(name, asked);
  // Longtail's documents of one title answer one question, and the best comes first.
  if (named && asked.source.format === 'longtail') return showArticle(named.articles[0]!, asked);
  return named && showNamed(named, asked);
}

async function byKeyword(name: string, asked: Asked): Shown {
  const entry = await lookUp(asked.index, name);
  if (entry?.type === 'meanings') return showMeanings(entry, asked);
  return entry?.type === 'article' ? showArticle(entry, asked) : undefined;
}

export const byTitle: Way = async ({ text }, asked) => {
  const { source, index } = asked;
  const shown = await (source.isFullText || isOwnData(source) ? byName : byKeyword)(text, asked);
  if (shown || source.isFullText) return shown;
  const members = await listCategory(index, text, keyingOf(source));
  return members.length ? showCategory(members, asked) : undefined;
};

const byOtherName: Way = (attempt, asked) =>
  firstOf(asked.interpret(attempt).names.slice(1), (name) => byName(name, asked));

const bySureGuess: Way = async (attempt, asked) => {
  const { guess } = asked.interpret(attempt);
  if (!guess?.isSure) return undefined;
  const { fullName, title } = guess.entries[0]!;
  return byName(guess.name ?? fullName ?? title, asked);
};

const byText: Way = (attempt, asked) => {
  const { wordings, guess } = asked.interpret(attempt);
  // A question that was weighed and found only likely is offered, unless the reader named the source.
  const isInDoubt = ({ title }: Article) =>
    !attempt.isTriggered && guess?.entries.some((entry) => entry.title === title);
  return firstOf(wordings, async (text) => {
    const matches = await searchText(asked.index, { ...attempt, text }, asked.source.settings);
    return matches && !isInDoubt(matches.articles[0]!) ? showMatches(matches, asked) : undefined;
  });
};

const byOffer: Way = async (attempt, asked) => {
  const entries = asked.interpret(attempt).guess?.entries.slice(0, MOST_OFFERED) ?? [];
  const found = await Promise.all(entries.map(({ fullName, title }) => find(fullName ?? title, asked)));
  const articles = found.flatMap((named) => named?.articles[0] ?? []);
  return articles.length ? showOffer(articles, asked) : undefined;
};

/** What is tried when no title is the query. */
export function looseWaysOf(source: Source): Way[] {
  const search = source.isFullText ? [byText] : [];
  return isOwnData(source) ? [byOtherName, bySureGuess, ...search, byOffer] : search;
}
