import { RANKS, type Article, type Entry, type Meanings, type Member, type Sheet } from '../entry';
import type { KeyOf } from '../formats/rows';
import { keyOf } from '../keys';
import { LIMITS } from '../limits';
import type { Index, Stored } from '../store/store';

/** More rows than this for one key are duplicates that would not be chosen. */
const ROWS_PER_KEY = 50;

export const CATEGORY_SUFFIX = / category$/i;

/** The rows of a key. Most keys that a source lacks never reach its store. */
export const rowsOf = async (index: Index, key: string, limit = ROWS_PER_KEY): Promise<Stored[]> =>
  index.filter.has(key) ? index.find(key, limit) : [];

/** A row of the data beats an alias; among the data's own, the exact spelling beats the store's order. */
function choose(rows: Stored[], spelling: string): Entry | undefined {
  const titled = rows.filter(({ entry }) => entry.type !== 'member');
  const exact = titled.find(({ rank, entry }) => rank <= RANKS.redirect && entry.title === spelling);
  return (exact ?? titled[0])?.entry;
}

/** What a title leads to, through any redirects. */
export async function lookUp(index: Index, title: string): Promise<Article | Meanings | Sheet | undefined> {
  for (let hops = 0; hops <= LIMITS.hops; hops++) {
    const rows = await rowsOf(index, keyOf(title));
    const entry = choose(rows, title);
    if (!entry || entry.type === 'member' || entry.type === 'title') return undefined;
    if (entry.type !== 'redirect') return entry;
    title = entry.target;
  }
  return undefined;
}

/** The articles of a category, which is asked for by its name, or by that and the word "category". */
export async function listCategory(index: Index, text: string, toKey: KeyOf): Promise<Member[]> {
  const rows = await rowsOf(index, toKey(text.replace(CATEGORY_SUFFIX, '')), LIMITS.category + ROWS_PER_KEY);
  const members = rows.flatMap(({ entry }) => (entry.type === 'member' ? entry : []));
  const byTitle = new Map(members.map((member) => [`${member.title}\n${member.fullName ?? ''}`, member]));
  return [...byTitle.keys()]
    .sort()
    .slice(0, LIMITS.category)
    .map((title) => byTitle.get(title)!);
}
