import pg from 'pg';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Server } from '../../../src/node/data/store/postgres-servers';
import { tableOf } from '../../../src/node/data/store/postgres-writer';
import { writeFiles, writeFolder } from '../../plugin-folder';
import { spice } from '../cli/support';
import { backend } from '../server/support';
import { hasOpenSsl, hasPostgres, startPostgres } from './postgres';
import { article, serve } from './support';

const PATIENT = { timeout: 60_000, interval: 200 };
const SETTINGS = '{"format":"fathead","needs_trigger":false}';
const ECHO = { 'echo/backend.js': backend({ triggers: { any: 'tide' } }, `handle: () => 'Echo'`) };
const source = (name, text) => ({ [`${name}/output.txt`]: text, [`${name}/source.json`]: SETTINGS });

test('a URL of another kind is refused, and not quoted', async () => {
  const { problems } = await serve(source('sea', article('tide')), {
    database: 'mysql://me:secret@localhost/x',
  });
  expect(problems()).toEqual([expect.stringContaining('starts with postgres://')]);
  expect(problems()[0]).not.toContain('secret');
});

describe.skipIf(!hasPostgres)('PostgreSQL', { timeout: 120_000 }, () => {
  let postgres;
  beforeAll(async () => void (postgres = await startPostgres()), 120_000);
  afterAll(() => postgres?.remove());

  test('servers that start together all answer, and one with no data follows each new index', async () => {
    const options = { database: postgres.url };
    const servers = await Promise.all([1, 2, 3].map(() => serve(source('shared', article('tide')), options)));
    const bare = await serve({ 'shared/source.json': SETTINGS }, options);
    for (const { titleOf, problems } of [...servers, bare])
      expect([await titleOf('tide'), problems()]).toEqual(['tide', []]);

    const cwd = writeFolder(source('shared', article('wave')));
    const { stdout } = await spice(cwd, ['index'], { env: { SPICE_DATABASE_URL: postgres.url } });
    expect(stdout).toContain('shared: 1 entry, indexed');
    await expect.poll(() => bare.titleOf('wave'), PATIENT).toBe('wave');
    expect(await bare.titleOf('tide')).toBeUndefined();
  });

  test('with the store down other answers show, and its own come back with it', async () => {
    const options = { database: postgres.url.replace('spice@', 'spice:secret@') };
    const before = await serve({ ...source('before', article('tide')), ...ECHO }, options);
    await postgres.stop();
    const during = await serve({ ...source('during', article('tide')), ...ECHO }, options);
    const titles = async ({ askAll }) => (await askAll('tide')).map(({ data }) => data.title);
    expect([await titles(before), await titles(during)]).toEqual([['Echo'], ['Echo']]);
    expect(during.problems()).toEqual([
      expect.stringMatching(/^during: PostgreSQL at 127.0.0.1:\d+ does not answer/),
    ]);
    expect(await before.service.site.check()).toEqual({ postgresql: false });
    expect(before.log() + during.log()).not.toContain('secret');

    await postgres.start();
    for (const server of [before, during])
      await expect.poll(() => titles(server), PATIENT).toEqual(['Echo', 'tide']);
    expect(await before.service.site.check()).toEqual({ postgresql: true });
  });

  test('a statement that hangs costs only its own answer, and the server ends it', async () => {
    const { askAll, log } = await serve(
      { ...source('stuck', article('tide')), ...ECHO },
      { database: postgres.url },
    );
    const titles = async () => (await askAll('tide')).map(({ data }) => data.title);
    const client = new pg.Client(postgres.url);
    await client.connect();
    await client.query(`BEGIN; LOCK ${tableOf({ folder: { path: 'stuck' } })}`);
    expect(await titles()).toEqual(['Echo']);
    const waiting = async () => (await client.query('SELECT FROM pg_locks WHERE NOT granted')).rowCount;
    await expect.poll(waiting, { timeout: 10_000 }).toBe(0);
    await client.end();
    await expect.poll(titles, PATIENT).toEqual(['Echo', 'tide']);
    expect(log()).toContain('"level":"error","plugin":"stuck"');
  });

  test('a build has no time limit, a long read has its own, and neither outlasts its transaction', async () => {
    const server = new Server(postgres.url);
    onTestFinished(() => server.close());
    const SHOW = 'SHOW statement_timeout';
    const rows = [];
    await server.transaction(async (client) => void rows.push(...(await client.query(SHOW)).rows));
    rows.push(...(await server.query(SHOW, [], 10_000)), ...(await server.query(SHOW, [], 900)));
    expect(rows.map((row) => row.statement_timeout)).toEqual(['0', '9900ms', '800ms']);
  });

  test.skipIf(!hasOpenSsl)(
    'a certificate that is not trusted gets a message whose two fixes work',
    async () => {
      const file = await postgres.secure();
      const problemsWith = async (settings) => {
        const database = `${postgres.url.replace('127.0.0.1', 'localhost')}?${settings}`;
        return (await serve(source('secure', article('tide')), { database })).problems();
      };
      expect(await problemsWith('sslmode=require')).toEqual([
        expect.stringMatching(/is not trusted.*sslrootcert=FILE.*sslmode=no-verify/),
      ]);
      expect(await problemsWith(`sslmode=require&sslrootcert=${file}`)).toEqual([]);
      expect(await problemsWith('sslmode=no-verify')).toEqual([]);
    },
  );

  test('a replica takes the queries, and either server can stand in for the other', async () => {
    const { dir, service } = await serve(source('copied', article('tide', 'Old.')), {
      database: postgres.url,
    });
    const replica = await startPostgres(postgres);
    onTestFinished(replica.remove);
    const client = new pg.Client(replica.url);
    await client.connect();
    await client.query('SELECT pg_wal_replay_pause()');
    await client.end();
    const newer = source('copied', article('tide', 'New.'));
    writeFiles(dir, newer);
    await service.reload();

    const options = { database: postgres.url, databaseReplicas: [replica.url] };
    const bodyFrom = async ({ ask }) => (await ask('tide'))?.data.body;
    const reader = await serve(newer, options);
    await expect.poll(() => bodyFrom(reader), PATIENT).toBe('Old.');
    await postgres.stop();
    const late = await serve({ 'copied/source.json': SETTINGS }, options);
    await expect.poll(() => bodyFrom(late), PATIENT).toBe('Old.');
    await Promise.all([postgres.start(), replica.stop()]);
    await expect.poll(() => bodyFrom(reader), PATIENT).toBe('New.');
    expect(await reader.service.site.check()).toEqual({ postgresql: true, 'postgresql replica': false });
  });
});
