// node bare-insert.mjs output.txt (FILE | postgres://...): the least that puts a file's lines in a store, by key.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';

const [input, store] = process.argv.slice(2);
const lines = () => createInterface({ input: createReadStream(input) });
const keyOf = (line) => line.slice(0, line.indexOf('\t')).toLowerCase();

async function intoSqlite() {
  const { default: Database } = await import('libsql');
  const database = new Database(store);
  database.exec('PRAGMA journal_mode = OFF; BEGIN; CREATE TABLE bare (key TEXT, body TEXT)');
  const insert = database.prepare('INSERT INTO bare VALUES (?, ?)');
  for await (const line of lines()) insert.run([keyOf(line), line]);
  database.exec('CREATE INDEX by_key ON bare (key); COMMIT');
}

/** In batches, since a round trip for each row would be no contest. */
async function intoPostgres() {
  const { default: pg } = await import('pg');
  const client = new pg.Client(store);
  await client.connect();
  await client.query('BEGIN; CREATE TABLE bare (key text COLLATE "C", body text)');
  const insert = (batch) =>
    client.query('INSERT INTO bare SELECT * FROM unnest($1::text[], $2::text[])', [batch.map(keyOf), batch]);
  const batch = [];
  for await (const line of lines()) if (batch.push(line) === 1000) await insert(batch.splice(0));
  await insert(batch);
  await client.query('CREATE INDEX ON bare (key); COMMIT');
  await client.end();
}

await (store.startsWith('postgres:') ? intoPostgres() : intoSqlite());
