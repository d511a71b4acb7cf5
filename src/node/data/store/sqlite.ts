import { closeSync, fsyncSync, openSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type Database from 'libsql';
import { KeyFilter } from '../indexing/filter';
import { attach, type Attached } from './sqlite-attach';
import { finishedFiles, foldersFor, nextFile, remove, removeOlder } from './sqlite-files';
import { SearchThreads } from './sqlite-threads';
import { writeDatabase } from './sqlite-writer';
import { MOST_RANKED, MOST_RESULTS, type Index, type Search, type Store } from './store';

/** Each statement gives one row of JSON, which is much quicker to fetch than many rows. */
const rowsWhere = (condition: string): string => `
  SELECT group_concat('{"row":' || id || ',"rank":' || rank || ',"entry":' || body || '}')
  FROM (SELECT id, rank, body FROM entries WHERE ${condition})`;
const SEARCH = `
  WITH scored AS MATERIALIZED (SELECT rowid AS id, bm25(texts, 4, 3, 2, 1.5, 1) AS score FROM texts(?) LIMIT ?),
    best AS MATERIALIZED (SELECT id, score FROM scored ORDER BY score LIMIT ${MOST_RESULTS})
  SELECT (SELECT count(*) FROM scored), group_concat(body, ',' ORDER BY score, id) FROM best JOIN entries USING (id)`;

function loadDriver(): { Driver: typeof Database; path: string } {
  const require = createRequire(import.meta.url);
  try {
    return { Driver: require('libsql'), path: require.resolve('libsql') };
  } catch (cause) {
    const missing = /@libsql\/[\w-]+/.exec((cause as Error).message)?.[0] ?? 'libsql';
    const fix = `Run \`npm install ${missing}\`, or install without --omit=optional, or give --database.`;
    throw new Error(`data sources need SQLite, whose binary did not load. ${fix}`, { cause });
  }
}

/** A term holds only letters and digits, and in quotes even `NOT` and `NEAR` are words. */
function expressionOf({ terms, needsAll, inHeadings }: Search): string {
  const words = terms.map((term) => `"${term}"`).join(needsAll ? ' AND ' : ' OR ');
  return inHeadings ? `- body : (${words})` : words;
}

async function readIndex(
  { database, close }: Attached,
  url: string,
  threads?: SearchThreads,
): Promise<Omit<Index, 'version'>> {
  const [summary, filter] = database.prepare('SELECT summary, filter FROM built').raw().get([]) as [
    string,
    Buffer,
  ];
  const finder = (condition: string): Index['find'] => {
    const statement = database.prepare(rowsWhere(condition)).raw();
    return (...values) => JSON.parse(`[${(statement.get(values) as [string | null])[0] ?? ''}]`);
  };
  const index: Omit<Index, 'version'> = {
    summary: JSON.parse(summary),
    filter: new KeyFilter(new Uint8Array(filter)),
    find: finder('key = ? ORDER BY rank, id DESC LIMIT ?'),
    findRow: finder('key = ? AND id = ?'),
    async search(search) {
      const limit = search.needsAll ? MOST_RANKED : -1;
      const [count, bodies] = await threads!.get(url, SEARCH, [expressionOf(search), limit]);
      return { articles: JSON.parse(`[${bodies ?? ''}]`), isCut: count === limit };
    },
    close() {
      if (database.open) threads?.detach(url);
      close();
    },
  };
  await threads?.attach(url);
  return index;
}

async function openIndex(Driver: typeof Database, file: string, threads?: SearchThreads): Promise<Index> {
  // A finished file never changes, so it is read with no locks, even from a read-only disk.
  const url = `${pathToFileURL(file)}?mode=ro&immutable=1`;
  const attached = attach(Driver, url);
  const index = await readIndex(attached, url, threads).catch((error: unknown) => {
    attached.close();
    throw error;
  });
  return { ...index, version: file };
}

function flushToDisk(file: string): void {
  const descriptor = openSync(file, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The default store: a file for each source. */
export function openSqlite(indexDir?: string): Store {
  const { Driver, path } = loadDriver();
  const threads = new SearchThreads(path);
  return {
    async open(source) {
      // A second look, as another process may just have replaced what the first one found.
      for (let look = 0; look < 2; look++) {
        for (const file of finishedFiles(foldersFor(source, indexDir))) {
          // One that is damaged counts as none, and is built again.
          const index = await openIndex(Driver, file, source.isFullText ? threads : undefined).catch(
            () => undefined,
          );
          if (index) return index;
        }
      }
      return undefined;
    },
    async replace(source, write) {
      const dirs = foldersFor(source, indexDir);
      const { unfinished, finished } = nextFile(dirs);
      try {
        const { database, close } = attach(Driver, unfinished);
        await writeDatabase(database, source.isFullText, write).finally(close);
        flushToDisk(unfinished);
        renameSync(unfinished, finished);
      } catch (error) {
        remove(unfinished);
        if (!String((error as { code?: string }).code).startsWith('SQLITE')) throw error;
        const fix = 'Free some space, or give --index-dir another folder.';
        throw new Error(`the index was not written: ${(error as Error).message}. ${fix}`, { cause: error });
      }
      removeOlder(finished, dirs);
    },
    versionsOf: async (sources) => sources.map((source) => finishedFiles(foldersFor(source, indexDir))[0]),
    close: () => threads.close(),
  };
}
