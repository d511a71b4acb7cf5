import { RANKS, type Article } from '../entry';
import type { KeyOf } from '../formats/rows';
import { forgivingKeyOf } from '../keys';
import { isOtherSymbol } from '../names';
import type { Index, Stored } from '../store/store';
import { rowsOf } from './look-up';

export interface Named {
  /** As the data spells it. */
  name: string;
  articles: Article[];
}

/** Whose claim to a name is best: a title's, an alias's, a section's, and last one that we derived. */
function claimOf({ rank, entry }: Stored): number {
  if (entry.type === 'article') return entry.fields?.anchor ? 2 : 0;
  return rank === RANKS.derived ? 3 : 1;
}

/** The articles that a row stands for. In the first revision of an index, an alias knows only its target's title. */
async function follow(index: Index, stored: Stored, toKey: KeyOf): Promise<Stored[]> {
  const { entry } = stored;
  if (entry.type !== 'redirect') return [stored];
  const key = toKey(entry.target);
  const rows = await (entry.row ? index.findRow(key, entry.row) : rowsOf(index, key));
  return rows.filter((row) => row.entry.type === 'article' && row.entry.title === entry.target);
}

/** All the entries that have a title or an alias, in the order of the data. */
export async function findNamed(index: Index, text: string, toKey: KeyOf): Promise<Named | undefined> {
  const rows = (await rowsOf(index, toKey(text))).filter(
    ({ entry }) => entry.type !== 'member' && !isOtherSymbol(text, entry.title),
  );
  // In full text a key has no punctuation, so `.NET` shares one with `Net`.
  const spelling = forgivingKeyOf(text);
  const exact = rows.filter(({ entry }) => forgivingKeyOf(entry.title) === spelling);
  const rivals = exact.length ? exact : rows;
  const bestClaim = Math.min(...rivals.map(claimOf));
  const chosen = rivals.filter((row) => claimOf(row) === bestClaim);
  const found = (await Promise.all(chosen.map((row) => follow(index, row, toKey)))).flat();
  if (!found.length) return undefined;
  // Longtail's documents have an order of their own, which the store has kept.
  if ((found[0]!.entry as Article).order === undefined) found.sort((a, b) => a.row - b.row);
  const articles = new Map(found.map(({ row, entry }) => [row, entry as Article]));
  return { name: chosen.at(-1)!.entry.title, articles: [...articles.values()] };
}
