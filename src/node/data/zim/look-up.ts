import { RANKS, type Title } from '../entry';
import { rowsOf } from '../match/look-up';
import type { Index } from '../store/store';
import type { Found } from './card';
import { distanceOf, haveSameWords, nameKeyOf } from './keys';
import type { Fact, Page } from './page/types';
import type { Question } from './questions';

const MOST_OTHERS = 2;

export interface Book {
  index: Index;
  read(title: Title): Promise<Page | undefined>;
  /** One of the sets of `words`, in the file's language. */
  phrases(set: string): string[];
}

/** The titles that a name may stand for: the nearest spelling first, and an article before a redirect. */
async function titlesFor(index: Index, name: string): Promise<(Title & { isArticle: boolean })[]> {
  const rows = await rowsOf(index, nameKeyOf(name));
  return rows
    .flatMap(({ rank, entry }) =>
      entry.type === 'title' ? { ...entry, isArticle: rank === RANKS.article } : [],
    )
    .filter(({ title }) => haveSameWords(title, name))
    .sort((a, b) => distanceOf(a.title, name) - distanceOf(b.title, name));
}

/** The row with the earliest of some labels. A heading stands for the first row under it. */
function rowFor(facts: Fact[], labels: string[]): Fact | undefined {
  const keyOf = ({ group, label }: Fact) => nameKeyOf((group ?? label).replace(/\(.*/, ''));
  return labels.map((label) => facts.find((fact) => keyOf(fact) === nameKeyOf(label))).find(Boolean);
}

/** Nothing, if there is no such article, or it lacks the row that is asked for. */
export async function lookUp(
  { index, read, phrases }: Book,
  { name, fact }: Question,
): Promise<Found | undefined> {
  const [title, ...rest] = await titlesFor(index, name);
  const page = title && (await read(title));
  if (!page) return undefined;
  const lead = fact ? rowFor(page.facts, phrases(fact)) : undefined;
  if (fact && !lead) return undefined;
  const others = rest.filter((other) => other.isArticle && other.title !== page.title);
  return {
    page,
    lead,
    alias: nameKeyOf(title.title) === nameKeyOf(page.title) ? undefined : title.title,
    others: others.slice(0, MOST_OTHERS).map((other) => other.title),
  };
}
