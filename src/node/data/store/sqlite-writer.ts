import type Database from 'libsql';
import { FILE } from './sqlite-attach';
import { looseRedirectsIn, type Built, type LooseRedirect, type Writer } from './store';

/**
 * The file is no index until it is renamed, so it needs no journal. Sorting on disk keeps memory level, and takes its
 * room from the cache size of `main`.
 */
const SCHEMA = `
  PRAGMA ${FILE}.journal_mode = OFF;
  PRAGMA ${FILE}.synchronous = OFF;
  PRAGMA temp_store = FILE;
  PRAGMA main.cache_size = -16000;
  PRAGMA ${FILE}.cache_size = -16000;
  BEGIN;
  CREATE TABLE ${FILE}.entries (id INTEGER PRIMARY KEY, key TEXT NOT NULL, rank REAL NOT NULL, target TEXT, body TEXT NOT NULL);
  CREATE TABLE ${FILE}.built (summary TEXT NOT NULL, filter BLOB NOT NULL);`;
const TEXT_SCHEMA = `CREATE VIRTUAL TABLE ${FILE}.texts USING fts5(title, l2, l3, l4, body, content = '', tokenize = 'ascii')`;

const ROWS_AT_ONCE = 100;

/** Inserts many rows with one statement, as a call into SQLite costs more than a row does. */
function inserter(database: Database.Database, table: string, columns: string[]) {
  const statements = new Map<number, Database.Statement<unknown[]>>();
  function insert(values: unknown[]): void {
    if (!statements.has(values.length)) {
      const rows = Array(values.length / columns.length).fill(`(${columns.map(() => '?')})`);
      statements.set(values.length, database.prepare(`INSERT INTO ${table} (${columns}) VALUES ${rows}`));
    }
    statements.get(values.length)!.run(values);
  }
  const most = ROWS_AT_ONCE * columns.length;
  return (values: unknown[]) => {
    for (let at = 0; at < values.length; at += most) insert(values.slice(at, at + most));
  };
}

/** Fills the new, empty file that is attached to `database`. */
export async function writeDatabase(
  database: Database.Database,
  isFullText: boolean,
  write: (writer: Writer) => Promise<Built>,
): Promise<void> {
  database.exec(SCHEMA);
  if (isFullText) database.exec(TEXT_SCHEMA);
  const insertEntries = inserter(database, 'entries', ['id', 'key', 'rank', 'target', 'body']);
  const insertTexts = inserter(database, 'texts', ['rowid', 'title', 'l2', 'l3', 'l4', 'body']);
  let id = 0;
  const { summary, filter } = await write({
    add(rows) {
      const [entries, texts]: [unknown[], unknown[]] = [[], []];
      for (const { key, rank, target, body, terms } of rows) {
        entries.push(++id, key, rank, target ?? null, body);
        if (terms) texts.push(id, ...terms.map((level) => level.join(' ')));
      }
      insertEntries(entries);
      insertTexts(texts);
    },
    finish() {
      database.exec(`CREATE INDEX ${FILE}.by_key ON entries (key, rank, id DESC)`);
      if (isFullText) database.exec(`INSERT INTO texts (texts) VALUES ('optimize')`);
      return database.prepare(looseRedirectsIn('entries')).all() as LooseRedirect[];
    },
  });
  database.prepare('INSERT INTO built VALUES (?, ?)').run([JSON.stringify(summary), Buffer.from(filter)]);
  database.exec('COMMIT');
}
