// A reader's browser, a site with SearXNG's four threads, a real Spice, and an API that replies only when it is told to.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test as base, expect } from '@playwright/test';
import { startLoopback } from '../../loopback';
import { startSpice } from '../../node/cli/support';
import { writeFolder } from '../../plugin-folder';
import { envFor, HERE, NEEDS_PYTHON, python, swellFrom } from './support';

const PIXEL = Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64');

const pluginsFor = ({ url, host }) => ({
  ...swellFrom(url),
  'tides/backend.js': `export default { triggers: { start: 'tides' }, to: '${url}/$1', wrap_jsonp_callback: true,
    alt_to: { moon: { to: '${url}/$1', wrap_jsonp_callback: true } }, handle: ({ remainder }) => remainder };`,
  'tides/tides.js': `function ddg_spice_tides(place) { $.getScript('/js/spice/moon/over-' + place) }
    function ddg_spice_moon(text) { Spice.add({ id: 'tides', data: { title: 'Moon ' + text }, templates: { group: 'text' } }) }`,
  'pier/backend.js': `export default { triggers: { start: 'pier' }, image_hosts: '${host}', handle: () => ({ structured_answer: {
    view: 'Map', data: { name: 'Pier', lat: 1, lon: 2 }, meta: { mapTiles: '${url}/tiles/{z}/{x}/{y}.gif' } } }) };`,
  'photo/backend.js': `export default { triggers: { start: 'photo' }, image_hosts: '${host}', handle: () => ({ structured_answer: {
    data: { title: 'Lost', image: '${url}/missing.gif' }, templates: { group: 'info' } } }) };`,
});

const test = base.extend({
  site: async ({ request }, use) => {
    const { promise: released, release } = deferred();
    const asked = [];
    const api = await startLoopback(async ({ url, headers }, response) => {
      asked.push({ url, referer: headers.referer });
      if (url === '/missing.gif') return response.writeHead(404).end();
      await released;
      response.end(url.endsWith('.gif') ? PIXEL : JSON.stringify(url.slice(1)));
    });
    const spice = await startSpice(writeFolder(pluginsFor(api)), ['serve', '--upstream-timeout', '60000']);
    const env = { ...process.env, ...envFor(spice.url) };
    const host = spawn(python, ['serve.py'], { cwd: HERE, env, stdio: ['ignore', 'pipe', 'inherit'] });
    const url = String(await once(host.stdout, 'data')).trim();
    const canSearch = async () => expect(await request.get(`${url}/?q=cats`, { timeout: 8000 })).toBeOK();
    await use({ url, asked, release, canSearch });
    release();
    host.kill();
    api.stop();
    await spice.stop();
  },
});

function deferred() {
  let release;
  return { promise: new Promise((resolve) => (release = resolve)), release };
}

test.skip(!python, NEEDS_PYTHON);

test('six answers that wait for an API hold up no search, and all show', async ({ site, context }) => {
  const places = ['a', 'b', 'c', 'd', 'e', 'f'];
  const pages = await Promise.all(places.map(() => context.newPage()));
  const streams = pages.map((page) => page.waitForResponse(/answers\/stream/));
  await Promise.all(
    pages.map((page, at) => page.goto(`${site.url}/?q=${at % 2 ? 'tides' : 'swell'}+${places[at]}`)),
  );
  await Promise.all(streams);
  await site.canSearch();
  site.release();
  for (const [at, page] of pages.entries())
    await expect(page.locator('spice-bar')).toContainText(
      `${at % 2 ? 'Moon over-' : 'Swell at '}${places[at]}`,
    );
  expect(site.asked).toHaveLength(9);
});

test("slow map tiles hold up no search, and all show, with the page's origin as referrer", async ({
  site,
  page,
}) => {
  await page.goto(`${site.url}/?q=pier+secret`);
  await expect.poll(() => site.asked.length).toBeGreaterThan(4);
  await site.canSearch();
  site.release();
  const widths = () =>
    page
      .locator('.mapview img')
      .evaluateAll((tiles) =>
        tiles.map((tile) => tile.checkVisibility({ visibilityProperty: true }) && tile.naturalWidth),
      );
  await expect.poll(async () => new Set(await widths())).toEqual(new Set([1]));
  expect(new Set(site.asked.map(({ referer }) => referer))).toEqual(new Set([`${site.url}/`]));
  expect(new Set(site.asked.map(({ url }) => url)).size).toBe(site.asked.length);

  await page.goto(`${site.url}/?q=photo`);
  await expect(page.locator('spice-bar img[src*="missing"]')).toHaveClass(/is-broken/);
  expect(site.asked.at(-1)).toEqual({ url: '/missing.gif', referer: undefined });
});
