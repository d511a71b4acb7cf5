import { RANKS, type Article, type Row } from '../entry';
import { keyingOf, type KeyOf } from '../formats/rows';
import { tidy } from '../keys';
import { fullNameOf, impliedNamesOf, sharedMarkOf, withoutAccents } from '../names';
import type { Source } from '../source';
import type { KeyFilter } from './filter';
import type { Listing } from './listing';

/** An article's row, and the aliases and categories that a reader gives after it. */
type Group = [Row, ...Row[]];

function* groupsOf(rows: Iterable<Row>): Generator<Group> {
  let group: Group | undefined;
  for (const row of rows) {
    if (group && row.entry.type !== 'article') group.push(row);
    else {
      if (group) yield group;
      group = [row];
    }
  }
  if (group) yield group;
}

/** The rows of the names that nobody wrote as aliases. */
function derivedRows(article: Article, group: Group, toKey: KeyOf): Row[] {
  const implied = impliedNamesOf(article).map(tidy);
  const written = group.flatMap(({ entry }) => (entry.type === 'member' ? [] : entry.title));
  const plain = [...written, ...implied].map(withoutAccents).filter((name) => !written.includes(name));
  const names = new Set([...implied, ...plain, fullNameOf(article) ?? '']);
  return [...names].filter(Boolean).map((title) => ({
    key: toKey(title),
    rank: RANKS.derived,
    entry: { type: 'redirect', title, target: article.title },
  }));
}

/** Adds each entry's further names to a reader's rows, and ties all its names to its own row. */
export function* withNames(
  rows: Iterable<Row>,
  source: Source,
  filter: KeyFilter,
  listing: Listing,
): Generator<Row> {
  const toKey = keyingOf(source);
  const pageKeys = new Set<string>();
  let count = 0;
  for (const group of groupsOf(rows)) {
    const [{ entry: article }] = group;
    if (article.type === 'article') {
      const fullName = fullNameOf(article);
      const keys = fullName ? group.flatMap((row) => (row.entry.type === 'member' ? [] : row.key)) : [];
      for (const key of new Set(keys)) {
        if (pageKeys.has(key)) filter.add(sharedMarkOf(key));
        pageKeys.add(key);
      }
      listing.add(
        article,
        group.flatMap(({ entry }) => (entry.type === 'redirect' ? entry.title : [])),
      );
      group.push(...derivedRows(article, group, toKey));
      for (const { entry } of group) {
        if (entry.type === 'redirect' && entry.target === article.title) entry.row = count + 1;
        if (entry.type === 'member') entry.fullName = fullName;
      }
    }
    count += group.length;
    yield* group;
  }
}
