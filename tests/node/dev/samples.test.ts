import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readCases } from '../../../src/node/compile/cases';
import { startUpstream } from '../server/support';
import { fern, FERN_SAMPLES } from './fern';
import { startDev } from './support';

const echo = (request, response) => response.end(JSON.stringify({ url: request.url }));
const readJson = (dir, name) => JSON.parse(readFileSync(join(dir, 'fern', name), 'utf8'));

test('prints each upstream call with its key hidden, and says when the cache answered', async () => {
  const upstream = await startUpstream();
  const dev = await startDev(fern(upstream.url));
  await dev.search('fern care');
  await dev.search('fern care');
  expect(upstream.requests.map(({ url }) => url)).toEqual(['/plants?q=care&key=frondsecret']);
  expect(dev.output()).toContain(`GET ${upstream.url}/plants?q=care&key=***\n    200 in`);
  expect(dev.output()).toContain('From the cache.');
  expect(dev.output()).not.toContain('frondsecret');
});

test('records each query as a case, follow-ups too, and replays them offline', async () => {
  const upstream = await startUpstream(echo);
  const recorder = await startDev(fern(upstream.url), 'record');
  const care = await recorder.search('fern care');
  await recorder.get('/js/spice/soil/loam');
  const light = await recorder.search('fern a/b é');
  expect(readJson(recorder.dir, 'cases.json')).toEqual([
    {
      query: 'fern care',
      call: '/js/spice/fern/care',
      sample: 'sample.json',
      responses: { '/js/spice/soil/loam': 'soil-loam.sample.json' },
    },
    { query: 'fern a/b é', call: '/js/spice/fern/a%2Fb%20%C3%A9', sample: 'fern-a-b.sample.json' },
  ]);
  expect(readCases(join(recorder.dir, 'fern'))[0].response).toEqual({ url: '/plants?q=care&key=***' });

  const player = await startDev({}, 'offline', recorder.dir);
  expect(await player.search('fern a/b é')).toBe(light);
  expect(await player.search('fern care')).toBe(care);
  expect((await player.get('/js/spice/soil/loam')).json()).toEqual({ url: '/soil/loam' });
  expect((await player.get('/js/spice/soil/clay')).status).toBe(502);
  expect(upstream.requests).toHaveLength(3);
});

test("recording replaces a query's own sample, leaves the others, and is not an edit", async () => {
  const upstream = await startUpstream(echo);
  const cases = [{ query: 'fern care', sees: ['Water'] }, { query: 'fern light' }];
  const dev = await startDev(
    { ...fern(upstream.url), ...FERN_SAMPLES, 'fern/cases.json': JSON.stringify(cases) },
    'record',
  );
  await dev.search('fern light');
  expect(readJson(dev.dir, 'sample.json')).toEqual({ name: 'the sample' });
  await dev.search('fern care');
  await dev.search('fern light');
  expect(readJson(dev.dir, 'sample.json').url).toContain('q=care');
  expect(readJson(dev.dir, 'cases.json')).toMatchObject([cases[0], { sample: 'fern-light.sample.json' }]);
  expect(readdirSync(join(dev.dir, 'fern')).filter((name) => name.includes('sample'))).toHaveLength(2);
  await dev.edit({ 'fern/fern.css': '' });
  expect(dev.output().match(/Reloaded.*/g)).toEqual(['Reloaded: fern/fern.css']);
});

test('recording keeps a sample that no case names, and a broken cases.json', async () => {
  const upstream = await startUpstream(echo);
  const dev = await startDev({ ...fern(upstream.url), 'fern/sample.json': '"mine"' }, 'record');
  await dev.search('fern care');
  expect(readJson(dev.dir, 'sample.json')).toBe('mine');
  await dev.edit({ 'fern/cases.json': '[{' });
  expect(await dev.search('fern light')).toContain('q=light');
  expect(dev.output()).toMatch(/Not saved: .*cases\.json:1: broken JSON/);
  expect(readFileSync(join(dev.dir, 'fern/cases.json'), 'utf8')).toBe('[{');
});

test('a sample stands in when the upstream cannot be reached, but not when it refuses', async () => {
  const upstream = await startUpstream((_, response) => response.writeHead(500).end());
  const listing = { slug: 'fern', title: 'Fern', section: 'All', plugins: ['fern'], sample: 'model-written' };
  const dev = await startDev({
    ...fern(upstream.url),
    ...FERN_SAMPLES,
    'gallery.json': JSON.stringify([listing]),
  });
  expect(await dev.search('fern light')).toBe('ddg_spice_fern();');
  upstream.stop();
  expect(await dev.search('fern light')).toBe('ddg_spice_fern({"name":"the sample"});');
  expect(dev.output()).toContain('Showing fern/sample.json, the model-written sample for "fern care".');
});

test('offline with no sample, it says how to get one', async () => {
  const upstream = await startUpstream();
  const dev = await startDev(fern(upstream.url), 'offline');
  expect(await dev.search('fern care')).toBe('ddg_spice_fern();');
  expect(dev.output()).toContain('save one with --record');
  expect(upstream.requests).toEqual([]);
});
