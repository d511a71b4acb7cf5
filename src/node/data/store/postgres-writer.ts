import { createHash } from 'node:crypto';
import type pg from 'pg';
import type { Source } from '../source';
import {
  INDEX_VERSION,
  looseRedirectsIn,
  type Built,
  type IsWanted,
  type StoredRow,
  type Writer,
} from './store';

/** A row for each source. */
export const CATALOG = `spice_v${INDEX_VERSION}_sources`;
/** PostgreSQL has four weights, so levels 3 and 4 share one. */
const WEIGHTS = 'ABCCD';
const TYPES = ['int8', 'text', 'float8', 'text', 'text', 'tsvector'];
const LAST_POSITION = 16_383;
/** PostgreSQL refuses a vector of over a megabyte, which would cost the whole source. */
const VECTOR_BYTES = 1_000_000;

export const tableOf = ({ folder: { path } }: Source): string =>
  `spice_v${INDEX_VERSION}_${createHash('sha256').update(path).digest('hex').slice(0, 16)}`;

/** A heading's terms are stored again in this form. The index holds no weights, so asking by them reads every row. */
export const headingLexeme = (term: string): string => `'^${term}'`;

/** Written out, since `to_tsvector` would split and stem by its own rules. */
function vectorOf({ terms }: StoredRow): string | null {
  if (!terms) return null;
  let position = 0;
  const lexeme = (term: string, level: number) =>
    `'${term}':${Math.min(++position, LAST_POSITION)}${WEIGHTS[level]}`;
  const placed = terms.flatMap((level, at) => level.map((term) => lexeme(term, at)));
  const vector = [...terms.slice(0, -1).flat().map(headingLexeme), ...placed].join(' ');
  if (Buffer.byteLength(vector) <= VECTOR_BYTES) return vector;
  const bytes = Buffer.from(vector);
  return bytes.toString('utf8', 0, bytes.lastIndexOf(' ', VECTOR_BYTES));
}

/** Held until the transaction ends. */
const lock = (client: pg.ClientBase, name: string) =>
  client.query('SELECT pg_advisory_xact_lock(hashtext($1))', [name]);

export async function createCatalog(client: pg.ClientBase): Promise<void> {
  await lock(client, CATALOG);
  await client.query(
    `CREATE TABLE IF NOT EXISTS ${CATALOG}
     (path text PRIMARY KEY, stamp text NOT NULL, digest text NOT NULL, summary text NOT NULL, filter bytea NOT NULL)`,
  );
}

function writerFor(client: pg.ClientBase, table: string, isFullText: boolean): Writer {
  // A column is sent as lines, which none of its values has: an array would have every quote escaped and read back.
  const columns = TYPES.map((type, at) => `string_to_array($${at + 1}, chr(10), '')::${type}[]`);
  const insert = `INSERT INTO ${table} SELECT * FROM unnest(${columns})`;
  let id = 0;
  let inserting: Promise<unknown> | undefined;
  return {
    async add(rows) {
      const fields = (['key', 'rank', 'target', 'body'] as const).map((field) =>
        rows.map((row) => row[field]),
      );
      const values = [rows.map(() => ++id), ...fields, rows.map(vectorOf)].map((column) => column.join('\n'));
      // The next batch is read while this one is inserted. If it fails, the next step finds out.
      await inserting;
      inserting = client.query(insert, values);
      inserting.catch(() => {});
    },
    async finish() {
      await inserting;
      await client.query(`CREATE INDEX ON ${table} (key, rank, id DESC)`);
      if (isFullText) await client.query(`CREATE INDEX ON ${table} USING gin (terms)`);
      await client.query(`ANALYZE ${table}`);
      return (await client.query(looseRedirectsIn(table))).rows;
    },
  };
}

/** Fills a new table and puts it in the place of the old, within the caller's transaction. */
export async function replaceTable(
  client: pg.ClientBase,
  source: Source,
  write: (writer: Writer) => Promise<Built>,
  isWanted: IsWanted = () => true,
): Promise<void> {
  const { path } = source.folder;
  const [table, fresh] = [tableOf(source), `${tableOf(source)}_new`];
  // Of servers that start together one builds, and the others wait and find it done.
  await lock(client, table);
  const [current] = (await client.query(`SELECT summary FROM ${CATALOG} WHERE path = $1`, [path])).rows;
  if (!isWanted(current && JSON.parse(current.summary))) return;
  await client.query(
    `CREATE TABLE ${fresh} (id int8, key text COLLATE "C", rank float8, target text COLLATE "C", body text, terms tsvector)`,
  );
  const { summary, filter } = await write(writerFor(client, fresh, source.isFullText));
  await client.query(`DELETE FROM ${CATALOG} WHERE path = $1`, [path]);
  const values = [path, summary.stamp, summary.digest, JSON.stringify(summary), Buffer.from(filter)];
  await client.query(`INSERT INTO ${CATALOG} VALUES ($1, $2, $3, $4, $5)`, values);
  await client.query(`DROP TABLE IF EXISTS ${table}; ALTER TABLE ${fresh} RENAME TO ${table}`);
}
