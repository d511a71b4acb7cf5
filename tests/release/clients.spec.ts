// Today's server, as the clients of the second release meet it: its scripts in a browser's cache, and callers of its routes.
import { readFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { startLoopback } from '../loopback';
import { startSpice } from '../node/cli/support';
import { writeFolder } from '../plugin-folder';
import { hasOpenssl, startMockApis } from './mock-apis';
import { readJson, V2 } from './releases';

const CALLS = readJson(`${V2}/calls.json`);
const CACHED = {
  '/dist/loader.js': readFileSync(`${V2}/built/loader.js`),
  '/embed.js': brotliDecompressSync(readFileSync(`${V2}/built/embed.js.br`)),
};

/** What a reader sees, of the samples in `v2/api`. A card may have a value in a field. */
const CARDS = {
  '15% of 80': /\b12\b/,
  'tides dover': /High water in Dover at 04:10/,
  'npm install express': /5\.1\.0/,
  'pip install requests': /2\.32\.3/,
  'cargo add serde': /1\.0\.219/,
  '100 usd to eur': /\b86\b/,
  'weather in cleveland': /Cleveland.*\b51\b|\b51\b.*Cleveland/s,
  'wiki Mount Fuji': /highest mountain in Japan/,
  'map of machu picchu': /Machu Picchu.*Peru/s,
};

const tidesFrom = (api) => ({
  'tides/backend.js': `export default { triggers: { start: 'tides' }, to: '${api}/$1', wrap_jsonp_callback: true, handle: ({ remainder }) => remainder };`,
  'tides/tides.js': `function ddg_spice_tides({ port, time }) {
    Spice.add({ id: 'tides', name: 'Tides', data: { title: 'High water in ' + port + ' at ' + time }, templates: { group: 'text' } });
  }`,
});

test.skip(!hasOpenssl, 'Install openssl, which makes the certificate of the mock APIs.');
// One worker, so that the library starts once.
test.describe.configure({ mode: 'default' });

let apis, tides, spice, host;

test.beforeAll(async () => {
  apis = await startMockApis();
  tides = await startLoopback((_, response) => response.end('{"port":"Dover","time":"04:10"}'));
  const args = ['serve', '--library', '--contact', 'ops@example.org'];
  spice = await startSpice(writeFolder(tidesFrom(tides.url)), args, undefined, {
    ...apis.env,
    no_proxy: tides.host,
  });
  // On a busy machine, the first query for a town may time out.
  for (const q of ['weather in cleveland', 'map of machu picchu']) {
    const plan = async () => (await fetch(`${spice.url}/answers?${new URLSearchParams({ q })}`)).text();
    await expect.poll(plan, { timeout: 30_000, message: q }).toContain('"name"');
  }
  host = await startLoopback(async ({ url }, response) => {
    const { pathname: script, searchParams } = new URL(url, 'http://localhost');
    const question = new URLSearchParams({ q: searchParams.get('q'), base: spice.url });
    const drawn = searchParams.has('drawn')
      ? await (await fetch(`${spice.url}/answers.html?${question}`)).text()
      : '';
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' });
    response.end(`<!doctype html><html lang="en"><title>Results</title><link rel="icon" href="data:,">
      <spice-answers>${drawn}</spice-answers><script src="${spice.url}${script}" async></script>`);
  });
});

test.afterAll(async () => {
  await spice?.stop();
  for (const server of [host, tides, apis]) server?.stop();
});

/** Calls a route as a script tag would, and checks that `callback` gets the API's reply. */
async function expectReply(call, callback, api) {
  const response = await fetch(spice.url + call);
  const [, name, json] = /^(\w+)\((.*)\);$/s.exec(await response.text()) ?? [];
  expect([response.status, name], call).toEqual([200, callback]);
  expect(response.headers.get('content-type')).toContain('javascript');
  expect(JSON.parse(json || 'null'), call).toMatchObject(apis.replies[api]);
}

test("each call that the release planned gives its callback the API's reply", async () => {
  for (const { name, call, callback, asks } of CALLS) {
    await expectReply(call, callback, name);
    expect(
      apis.asked.filter((url) => asks.every((part) => url.includes(part))),
      call,
    ).not.toEqual([]);
  }
});

test('/answers plans a script, a callback and a call for each, and fetches nothing', async () => {
  for (const { name, query, lang } of CALLS) {
    const before = apis.asked.length;
    const headers = { 'accept-language': lang };
    const { answers } = await (
      await fetch(`${spice.url}/answers?${new URLSearchParams({ q: query })}`, { headers })
    ).json();
    const answer = answers.find((one) => one.name === name);
    expect(answer, `${query}, in ${lang}`).toMatchObject({
      script: expect.stringMatching(/^\/.*\.js/),
      callback: expect.stringMatching(`^ddg_spice_${name}`),
      call: expect.stringMatching(/^\/js\/spice\//),
    });
    expect(apis.asked).toHaveLength(before);
    expect(await (await fetch(spice.url + answer.call)).text(), answer.call).toMatch(
      new RegExp(String.raw`^${answer.callback}\([[{].*\);$`, 's'),
    );
  }
});

async function openWithCached(page, script, fields) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.text().startsWith('Spice') && errors.push(message.text()));
  await page.route(spice.url + script, (route) =>
    route.fulfill({ contentType: 'text/javascript', body: CACHED[script] }),
  );
  await page.goto(`${host.url}${script}?${new URLSearchParams(fields)}`);
  return errors;
}

const seenIn = (bar) =>
  bar.evaluate((root) =>
    [root.innerText, ...[...root.querySelectorAll('input')].map(({ value }) => value)].join('\n'),
  );

for (const script of Object.keys(CACHED)) {
  for (const [q, sees] of Object.entries(CARDS)) {
    test(`a cached ${script} shows "${q}"`, async ({ page }) => {
      const errors = await openWithCached(page, script, { q });
      const bar = page.locator('spice-answers');
      await expect.poll(() => seenIn(bar)).toMatch(sees);
      await bar.evaluate((element) => element.ready);
      expect(await seenIn(bar)).toMatch(sees);
      expect(errors).toEqual([]);
    });
  }
}

test('a cached loader takes finished HTML over, and goes on to other queries', async ({ page }) => {
  const errors = await openWithCached(page, '/dist/loader.js', { q: '15% of 80', drawn: '' });
  const bar = page.locator('spice-answers');
  await page.waitForFunction(() => customElements.get('spice-answers'));
  await bar.evaluate((element) => element.ready);
  expect(await seenIn(bar)).toMatch(CARDS['15% of 80']);
  for (const query of ['npm install express', 'tides dover', '100 usd to eur']) {
    await bar.evaluate((element, query) => element.setAttribute('query', query), query);
    await expect.poll(() => seenIn(bar)).toMatch(CARDS[query]);
    await expect(bar.locator('spice-bar')).toHaveCount(1);
  }
  expect(await seenIn(bar)).not.toMatch(CARDS['tides dover']);
  expect(errors).toEqual([]);
});
