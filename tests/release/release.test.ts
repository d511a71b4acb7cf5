// What a released version offered and stored. The files in v1/ were written by that release, and never change.
import { readFileSync } from 'node:fs';
import { Redis } from 'ioredis';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, spice } from '../node/cli/support';
import { hasRedis, startRedis } from '../node/server/redis';
import { startServer } from '../node/server/support';
import { commandNames, exportedNames } from './public-names';

const V1 = `${ROOT}tests/release/v1`;
const read = (file) => JSON.parse(readFileSync(`${V1}/${file}`, 'utf8'));
const missingFrom = (names, released) => released.filter((name) => !names.includes(name));

test('every export and type is still there', async () => {
  expect(missingFrom(await exportedNames(ROOT), read('names.json').exports)).toEqual([]);
});

test('every command and flag is still there', async () => {
  expect(missingFrom(await commandNames(ROOT), read('names.json').commands)).toEqual([]);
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
