import { test as base, expect } from '@playwright/test';
import { createHandler, createServer } from 'spice-runtime/server';
import { hasRedis, startRedis } from '../../node/server/redis';
import { writeFolder } from '../../plugin-folder';
import { startLoopback } from '../../loopback';

const FAILURES = {
  error: (response) => response.writeHead(500).end(),
  html: (response) => response.end('<html>'),
  script: (response) => response.end('window.hit = 1'),
  huge: (response) => response.end(JSON.stringify('x'.repeat(20_000))),
  silent: () => {},
  elsewhere: (response) => response.writeHead(302, { location: 'http://localhost:1/' }).end(),
};

const pluginsFor = (upstream) => ({
  'tides/backend.js': `export default { triggers: { start: ['tides'] }, to: '${upstream}/tides?port=$1', wrap_jsonp_callback: true,
    alt_to: { range: { to: '${upstream}/range?port=$1' }, wind: { to: '${upstream}/wind?port=$1', wrap_jsonp_callback: true } },
    handle: ({ remainder }) => remainder || undefined };`,
  'tides/tides.js': `function ddg_spice_tides(reply) {
      if (!reply) return Spice.add({ name: 'Tides', data: { title: 'No data' }, templates: { group: 'text' } });
      var port = $('[src*="/js/spice/tides/"]').attr('src').split('/')[4];
      $.getJSON('/js/spice/range/' + port, function (range) {
        window.ddg_spice_wind = function (wind) {
          DDG.require('moment.js', function () {
            Spice.add({ name: 'Tides', data: { title: reply.port, subtitle: [range.path, wind.path, moment(0).year()], image: DDG.get_asset_path('tides', 'wave.svg') }, templates: { group: 'text' } });
          });
        };
        $.getScript('/js/spice/wind/' + port);
      });
    }`,
  'tides/tides.css': '.c-base__title { color: rgb(0, 128, 128) }',
  'tides/wave.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  'shout/backend.js': `export default { triggers: { start: ['shout'] }, handle: ({ remainder }) => remainder.toUpperCase() };`,
  'clock/backend.js': `export default { triggers: { start: ['clock'] }, call_type: 'self', handle: () => '' };`,
  'clock/spice.js': `function ddg_spice_clock() { window.runs = (window.runs || 0) + 1; nra([{ a: 'Noon' }]) }`,
  'dial/backend.js': `export default { triggers: { start: ['dial'] }, call_type: 'self', handle: () => '' };`,
  'dial/dial.js': `function ddg_spice_dial() { window.runs = (window.runs || 0) + 1; nra([{ a: 'Dusk' }]) } ddg_spice_dial();`,
  'broken/backend.js': `export default { triggers: { any: ['broken'] }, call_type: 'self', handle: () => '' };`,
  'broken/broken.js': `function ddg_spice_broken() { throw new Error('no luck') }`,
});

const resultsPage = (
  scriptUrl,
) => `<!doctype html><meta charset="utf-8"><form><input name="q" aria-label="Search"></form>
  <div id="spice-answerbar"></div><script src="${scriptUrl}" async></script>`;

const test = base.extend({
  upstream: async ({ browserName }, use) => {
    const requests = [];
    const held = [];
    const server = await startLoopback((request, response) => {
      const { pathname, searchParams } = new URL(request.url, `http://${browserName}`);
      const port = searchParams.get('port');
      requests.push({ pathname, headers: request.headers });
      const reply = () => response.end(JSON.stringify({ port, path: pathname }));
      if (FAILURES[port]) FAILURES[port](response);
      else if (port === `slow${pathname}`) held.push(reply);
      else reply();
    });
    await use({ ...server, requests, held, dir: writeFolder(pluginsFor(server.url)) });
    server.stop();
  },
  /** Starts a Spice server, and a host page on another origin that embeds it. Gives the page's URL. */
  startSite: async ({ upstream }, use) => {
    const stops = [];
    await use(async (options) => {
      const spice = await createServer({ dir: upstream.dir, logger: false, ...options });
      const url = await spice.listen({ port: 0, host: '127.0.0.1' });
      const host = await startLoopback((_, response) =>
        response
          .writeHead(200, { 'content-type': 'text/html', 'set-cookie': 'reader=1' })
          .end(resultsPage(`${url}/embed.js`)),
      );
      stops.push(() => spice.close(), host.stop);
      return host.url;
    });
    for (const stop of stops) await stop();
  },
  errors: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'console',
      (message) => /^Spice|Content.Security/.test(message.text()) && errors.push(message.text()),
    );
    await use(errors);
  },
});

const afterTest = [];
test.afterEach(() => Promise.all(afterTest.splice(0).map((cleanUp) => cleanUp())));

const answerOn = (page) => page.getByRole('tabpanel');
const search = (page, query) => page.evaluate((query) => Spice.search(query), query);

test('a query typed on another origin becomes an answer, follow-up calls and all', async ({
  page,
  startSite,
  upstream,
  errors,
}) => {
  const scripts = [];
  page.on(
    'request',
    (request) => request.resourceType() === 'script' && scripts.push(new URL(request.url()).pathname),
  );
  await page.goto(await startSite());
  await page.getByLabel('Search').fill('tides "a/b" 5% c++ & f# é');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading')).toHaveText('"a/b" 5% c++ & f# é');
  await expect(page.getByRole('heading')).toHaveCSS('color', 'rgb(0, 128, 128)');
  await expect(answerOn(page)).toContainText('/range /wind 1970');
  await expect(answerOn(page).locator('img')).toHaveJSProperty('naturalWidth', 9);
  expect(new Set(scripts)).toEqual(new Set(['/embed.js', '/tides.js', '/dist/lib/moment.js']));
  expect(
    upstream.requests
      .flatMap(({ headers }) => Object.keys(headers))
      .filter((name) => /cookie|referer|origin|forwarded/.test(name)),
  ).toEqual([]);
  expect(errors).toEqual([]);
});

test("it works mounted in the host's own server, under script-src 'self'", async ({
  page,
  upstream,
  errors,
}) => {
  const spice = await createHandler({ dir: upstream.dir, prefix: '/spice', logger: false });
  const headers = {
    'content-type': 'text/html',
    'content-security-policy': "default-src 'self'; img-src 'self' data:",
  };
  const host = await startLoopback((request, response) =>
    spice(request, response, () => response.writeHead(200, headers).end(resultsPage('/spice/embed.js'))),
  );
  await page.goto(`${host.url}/?q=tides+Brest`);
  await expect(answerOn(page)).toContainText('Brest/range /wind');
  expect(errors).toEqual([]);
  host.stop();
  await spice.close();
});

test('Spice.search replaces the last answer, with its styles and call element', async ({
  page,
  startSite,
  errors,
}) => {
  await page.goto(`${await startSite()}/?q=tides+Brest`);
  await expect(page.getByRole('heading')).toHaveText('Brest');
  await search(page, 'shout <b>hi</b>');
  await expect(answerOn(page)).toHaveText('<B>HI</B>');
  await expect(page.locator('link[href*="tides"], [src*="/js/spice/"]')).toHaveCount(0);
  await search(page, 'tides Cork');
  await expect(page.getByRole('heading')).toHaveText(['Cork']);
  await page.evaluate(() => Spice.clear());
  await expect(page.locator('#spice-answerbar')).toBeEmpty();
  expect(errors).toEqual([]);
});

for (const call of ['tides', 'range', 'wind']) {
  test(`a late reply to an old query's ${call} call is ignored`, async ({
    page,
    startSite,
    upstream,
    errors,
  }) => {
    await page.goto(`${await startSite()}/?q=tides+slow/${call}`);
    await expect.poll(() => upstream.held.length).toBe(1);
    await search(page, 'shout new');
    upstream.held[0]();
    await page.waitForTimeout(300);
    await expect(page.getByRole('tab')).toHaveCount(1);
    await expect(answerOn(page)).toHaveText('NEW');
    expect(errors).toEqual([]);
  });
}

test('a plugin with no call runs once, whether or not it calls itself', async ({ page, startSite }) => {
  await page.goto(`${await startSite()}/?q=clock`);
  await expect(answerOn(page)).toContainText('Noon');
  await search(page, 'dial');
  await expect(answerOn(page)).toContainText('Dusk');
  expect(await page.evaluate(() => runs)).toBe(2);
});

test('each way for an upstream to fail calls the callback with nothing', async ({ page, startSite }) => {
  await page.goto(await startSite({ maxBodyBytes: 10_000, upstreamTimeout: 1000 }));
  for (const failure of Object.keys(FAILURES)) {
    await search(page, `tides ${failure}`);
    await expect(answerOn(page), failure).toHaveText('No data');
  }
  expect(await page.evaluate(() => window.hit)).toBeUndefined();
});

test('a callback that throws is named, and the other answer shows', async ({ page, startSite, errors }) => {
  await page.goto(`${await startSite()}/?q=shout+broken`);
  await expect(answerOn(page)).toHaveText('BROKEN');
  await expect
    .poll(() => errors)
    .toEqual([expect.stringContaining('"broken": ddg_spice_broken threw Error: no luck')]);
});

test("the server's refusals reach the console, and leave the bar empty", async ({
  page,
  startSite,
  errors,
}) => {
  await page.goto(await startSite({ rateLimit: 2 }));
  for (const query of [`shout ${'a'.repeat(2000)}`, 'shout a', 'shout b', 'shout c'])
    await search(page, query);
  expect(errors[0]).toMatch(/Spice.search failed: .*2,?000/);
  expect(errors.at(-1)).toMatch(/Spice.search failed: .*many/i);
  await expect(page.locator('#spice-answerbar')).toBeEmpty();
});

test('two servers share one Redis, and answer on when it goes away', async ({
  page,
  startSite,
  upstream,
}) => {
  test.skip(!hasRedis, 'redis-server is not installed');
  const redis = await startRedis((stop) => afterTest.push(stop));
  const sites = [await startSite({ redis: redis.url }), await startSite({ redis: redis.url })];
  for (const site of sites) {
    await page.goto(`${site}/?q=tides+Brest`);
    await expect(page.getByRole('heading')).toHaveText('Brest');
  }
  expect(upstream.requests.map(({ pathname }) => pathname)).toEqual(['/tides', '/range', '/wind']);
  await redis.stop();
  await search(page, 'tides Cork');
  await expect(page.getByRole('heading')).toHaveText('Cork');
});

test('the tag may run again after the page swaps its body, and a failed stylesheet is tried again', async ({
  page,
  startSite,
}) => {
  await page.route('**/spice.css', (route) => route.fulfill({ status: 503 }), { times: 1 });
  await page.goto(await startSite());
  await page.evaluate(() => {
    const { src } = document.querySelector('script');
    history.pushState(null, '', '?q=tides+Cork');
    document.body.innerHTML = '<div id="spice-answerbar"></div>';
    document.body.append(Object.assign(document.createElement('script'), { src }));
  });
  await expect(page.getByRole('heading')).toHaveText('Cork');
  await expect(page.getByRole('tab')).toHaveCSS('font-weight', '600');
});
