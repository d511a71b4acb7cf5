// What the releases offered and stored. The files in v1/ and v2/ were written by those releases, and never change.
import { cpSync, readFileSync } from 'node:fs';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, spice } from '../node/cli/support';
import { hasRedis, startRedis } from '../node/server/redis';
import { startServer } from '../node/server/support';
import { writeFolder } from '../plugin-folder';
import { releasedNames, V1 } from './releases';
import { commandNames, exportedNames, libraryNames } from './public-names';

const read = (file) => JSON.parse(readFileSync(`${V1}/${file}`, 'utf8'));
const missingFrom = (names, released) => released.filter((name) => !names.includes(name));

test('every export and type is still there', async () => {
  expect(missingFrom(await exportedNames(ROOT), releasedNames('exports'))).toEqual([]);
});

test('every command and flag is still there', async () => {
  expect(missingFrom(await commandNames(ROOT), releasedNames('commands'))).toEqual([]);
});

test('every library answer is still there', async () => {
  expect(missingFrom(await libraryNames(ROOT), releasedNames('library'))).toEqual([]);
});

test('its plugin folders and cases pass', async () => {
  expect((await spice(ROOT, ['test', '--dir', `${V1}/plugins`])).stdout).toContain('5 cases passed.');
});

test('every route answers, and /answers keeps its fields and fetches nothing', async () => {
  const fetched = [];
  const wrapUpstream = () => async (call) => (
    fetched.push(call.target),
    { status: 200, data: { tides: [] } }
  );
  const options = { dir: `${V1}/plugins`, imageHosts: ['img.example'], audioHosts: ['img.example'] };
  const { get } = await startServer({}, options, { wrapUpstream });

  expect((await get('/answers?q=tides+dover')).json()).toMatchObject({
    imageProxy: '/iu/',
    audioProxy: '/audio/',
    answers: [
      {
        name: 'tides',
        script: expect.stringMatching(/^\/tides\.js\?v=\w+$/),
        style: expect.stringMatching(/^\/tides\.css\?v=\w+$/),
        callback: 'ddg_spice_tides',
        call: '/js/spice/tides/dover',
      },
    ],
  });
  expect((await get('/answers?q=shout+ahoy')).json().answers[0].structuredAnswer.data.title).toBe('AHOY');
  expect(fetched).toEqual([]);

  expect((await get('/js/spice/tides/dover')).text).toBe('ddg_spice_tides({"tides":[]});');
  expect(fetched).toEqual(['/dover?key=low%20water']);
  expect((await get('/healthz')).json()).toMatchObject({
    status: 'ok',
    plugins: 4,
    errors: 0,
    cache: 'memory',
  });
  for (const path of ['/iu/', '/audio/'])
    expect((await get(`${path}?u=https://other.example/`)).status).toBe(403);
  const files = ['/embed.js', '/embed.js.map', '/tides.js', '/tides.css', '/dist/embed.js', '/dist/spice.js'];
  files.push(
    '/dist/spice.slim.js',
    '/dist/spice.css',
    '/dist/lib/moment.js',
    '/dist/lib/maps.js',
    '/dist/lib/maps.css',
  );
  for (const path of files) expect((await get(path)).status, path).toBe(200);
});

test('the routes that the second release added answer, by GET and by form', async () => {
  const fetched = [];
  const wrapUpstream = () => async (call) => (
    fetched.push(call.target),
    { status: 200, data: { tides: [] } }
  );
  const dir = writeFolder({
    'hail/backend.js': `export default { triggers: { start: 'hail' }, handle: ({ remainder }) => remainder.toUpperCase() };`,
  });
  cpSync(`${V1}/plugins`, dir, { recursive: true });
  const { url, get } = await startServer({}, { dir, metrics: true }, { wrapUpstream });
  const byGet = (path, q) => fetch(`${url}${path}?${new URLSearchParams({ q })}`);
  const byForm = (path, q) => fetch(url + path, { method: 'POST', body: new URLSearchParams({ q }) });

  for (const ask of [byGet, byForm]) {
    const { answers } = await (await ask('/answers.json', 'tides dover')).json();
    expect(answers).toMatchObject([{ name: 'tides', call: '/js/spice/tides/dover' }]);
    const drawn = await ask('/answers.html', 'hail ahoy');
    expect(await drawn.text()).toMatch(/<spice-bar.*AHOY/s);
    expect(drawn.headers.get('access-control-allow-origin')).toBe('*');
    expect((await get(drawn.headers.get('spice-stylesheet'))).text).toContain('spice-bar');
    expect((await ask('/answers.html', 'tides dover')).status).toBe(204);
    expect((await ask('/answers/stream', 'no such thing')).status).toBe(204);
  }
  expect(fetched).toEqual([]);

  const stream = await (await byForm('/answers/stream', 'tides dover')).text();
  const [head, ...replies] = stream
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(head).toMatchObject({
    answers: [{ name: 'tides' }],
    room: [expect.any(Number), expect.any(Number)],
  });
  expect(replies).toContainEqual(
    expect.objectContaining({ name: 'tides', status: 200, body: 'ddg_spice_tides({"tides":[]});' }),
  );
  for (const path of [...head.modules, ...head.preloads, '/dist/loader.js', '/dist/lib/math.js'])
    expect((await get(path)).status, path).toBe(200);
  expect((await get('/healthz')).json()).toMatchObject({ status: 'ok', shared: false });
  const metrics = (await get('/metrics')).text;
  expect(releasedNames('metrics').filter((name) => !metrics.includes(`# TYPE ${name} `))).toEqual([]);
});

test.skipIf(!hasRedis)('its Redis entries are served', async () => {
  const { url } = await startRedis(onTestFinished);
  const redis = new Redis(url);
  for (const [key, value] of Object.entries(read('redis.json')))
    await redis.set(key, Buffer.from(value, 'base64'));
  redis.disconnect();
  const wrapUpstream = () => () => Promise.reject(new Error('The entry was not used.'));
  const { get } = await startServer({}, { dir: `${V1}/cached`, redis: url }, { wrapUpstream });
  expect((await get('/js/spice/buoys/north')).text).toBe('ddg_spice_buoys({"swell":"1.5 m"});');
});
