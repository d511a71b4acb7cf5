// The second release's data sources, and the indexes that it wrote for them.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { spice } from '../node/cli/support';
import { hasPostgres, startPostgres } from '../node/data/postgres';
import { serveFolder } from '../node/data/support';
import { writeFolder } from '../plugin-folder';
import { V2 } from './releases';

function copyOf(folder) {
  const dir = writeFolder();
  cpSync(`${V2}/${folder}`, dir, { recursive: true });
  return dir;
}

/** The sources with no data, so that only a stored index can answer. */
const settingsOnly = () =>
  writeFolder(
    Object.fromEntries(
      readdirSync(`${V2}/sources`).map((name) => [
        `${name}/source.json`,
        readFileSync(`${V2}/sources/${name}/source.json`),
      ]),
    ),
  );

async function expectAnswers({ ask, titleOf, problems }) {
  const bowline = await ask('bowline knot');
  expect(bowline).toMatchObject({
    name: 'Knots',
    data: { title: 'Bowline' },
    meta: { sourceName: 'The Rigger', sourceUrl: 'https://knots.example/Bowline' },
  });
  expect(JSON.stringify(bowline)).toMatch(/A fixed loop.*Strength.*65%/);
  expect(JSON.stringify(bowline)).not.toContain('shelf 4');
  expect(await titleOf('knot nœud plat')).toBe('Reef knot');
  expect(await titleOf('bowline')).toBeUndefined();

  expect(await titleOf('mooring')).toBe('Mooring');
  const found = await ask('hanging fender');
  expect(found).toMatchObject({ meta: { sourceUrl: 'https://harbour.example/mooring#hanging-fenders' } });
  expect(JSON.stringify(found)).toContain('just above the water');
  expect(await titleOf('hanging baskets')).toBeUndefined();
  expect(problems()).toEqual([]);
}

test('each setting of its source.json has its effect', async () => {
  await expectAnswers(await serveFolder(copyOf('sources')));
});

test('its SQLite index answers', async () => {
  await expectAnswers(await serveFolder(settingsOnly(), { indexDir: copyOf('sqlite') }));
});

test("its SQLite index is built again where the data is, and then knows a reader's own words", async () => {
  const indexDir = copyOf('sqlite');
  expect(await (await serveFolder(settingsOnly(), { indexDir })).titleOf('knot bowlines')).toBeUndefined();
  await serveFolder(copyOf('sources'), { indexDir });
  const rebuilt = await serveFolder(settingsOnly(), { indexDir });
  await expectAnswers(rebuilt);
  expect(await rebuilt.titleOf('knot bowlines')).toBe('Bowline');
});

test.skipIf(!hasPostgres)('its PostgreSQL index answers, and can be built over', async () => {
  const postgres = await startPostgres();
  onTestFinished(postgres.remove);
  const client = new pg.Client(postgres.url);
  await client.connect();
  // The lines that start with a backslash are for psql.
  await client.query(readFileSync(`${V2}/postgres.sql`, 'utf8').replace(/^\\.*$/gm, ''));
  await client.query('CREATE ROLE reader LOGIN IN ROLE pg_read_all_data');
  await client.end();
  await expectAnswers(await serveFolder(settingsOnly(), { database: postgres.url }));

  const dir = copyOf('sources');
  const reader = await serveFolder(dir, { database: postgres.url.replace('spice@', 'reader@') });
  expect([await reader.titleOf('bowline knot'), reader.service.site.errors]).toEqual(['Bowline', []]);

  const { status, stderr } = await spice(dir, ['index', '--force', '--database', postgres.url]);
  expect(status, stderr).toBe(0);
  await expectAnswers(await serveFolder(dir, { database: postgres.url }));
});
