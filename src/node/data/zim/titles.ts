import { SourceError } from '../../../shared/source-error';
import { RANKS, type Row } from '../entry';
import { faultInTitle } from '../formats/rows';
import { tidy } from '../keys';
import { LIMITS } from '../limits';
import type { Reading } from '../read/reading';
import type { Source } from '../source';
import { Archive, isPage, titleOf } from './file/archive';
import { closeParts, Damage, openParts, sizeOf } from './file/parts';
import { nameKeyOf } from './keys';

const MOST_DAMAGED = 1000;
/** A file may open at a real article, or at a page that is about nothing. */
const FRONT_PAGE = /^(index|main_page)(\.html?)?$|:/i;

/** Most paths follow from their titles, and so are not stored. */
export const usualPathOf = (title: string): string => title.replaceAll(' ', '_');

function* rowsOf(archive: Archive, file: string, { report, advance }: Reading): Generator<Row> {
  const [from, to] = archive.articleRange;
  const main = archive.follow(archive.mainPage, LIMITS.hops);
  const front = main && FRONT_PAGE.test(main.path) ? main.number : -1;
  const share = sizeOf(archive.parts) / (to - from);
  let damaged = 0;
  for (const item of archive.items(from, to)) {
    advance(share);
    if (item instanceof Damage) {
      if (++damaged > MOST_DAMAGED) throw item;
      report(file, undefined, item.message);
      continue;
    }
    const isRedirect = item.target !== undefined;
    if (!(isRedirect || isPage(item)) || (item.target ?? item.number) === front) continue;
    const title = tidy(titleOf(item));
    if (faultInTitle(title)) continue;
    yield {
      key: nameKeyOf(title),
      rank: isRedirect ? RANKS.redirect : RANKS.article,
      entry: { type: 'title', title, path: item.path === usualPathOf(title) ? undefined : item.path },
    };
  }
}

/** Only the directory is read. Articles stay in the file, and redirects are followed there. */
export function* readTitles({ files }: Source, reading: Reading): Generator<Row> {
  const parts = openParts(files);
  try {
    yield* rowsOf(new Archive(parts), files[0]!, reading);
  } catch (error) {
    throw new SourceError(files[0]!, undefined, (error as Error).message);
  } finally {
    closeParts(parts);
  }
}
