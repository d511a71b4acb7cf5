import { expect, test as base } from '@playwright/test';
import { createHandler } from 'spice-runtime/server';
import { startLoopback } from '../../loopback';
import { freePort } from '../../node/server/redis';
import { writeFolder } from '../../plugin-folder';
import { skipMediaEmulation } from '../firefox';
import { isInstalled, startLoginProxy } from './login-proxy';

/** One plugin makes a further call in each way that a script can, and the other's card asks again. */
const pluginsFor = (api) => ({
  'tickets/backend.js': `export default {
    triggers: { start: 'tickets' }, to: '${api}/$1', wrap_jsonp_callback: true, handle: () => 'open',
    alt_to: { owners: { to: '${api}/$1' }, notes: { to: '${api}/$1', wrap_jsonp_callback: true } } };`,
  'tickets/tickets.js': `function ddg_spice_tickets({ text }) {
      const note = new Promise((resolve) => (window.ddg_spice_notes = resolve));
      $.getScript('/js/spice/notes/script');
      const calls = [note, $.getJSON('/js/spice/owners/jquery'), fetch('/js/spice/owners/fetch').then((r) => r.json())];
      Promise.all(calls).then((more) => Spice.add({
        data: { title: text, subtitle: more.map((one) => one.text).join(', ') }, templates: { group: 'text' } }));
    }`,
  'tickets/tickets.css': '.zci--tickets .c-base__title { color: rgb(0, 100, 100) }',
  'desk/backend.js': `export default { triggers: { start: 'desk' }, to: '${api}/$1', handle: ({ remainder }) => remainder,
    show: ({ text }) => ({ structured_answer: { data: { title: text }, templates: { group: 'result' } } }) };`,
  'desk/desk.js': `export async function mount(root, { update, ask }) { update(await ask('desk again')) }`,
});

/** Each page has what its `tag` parameter holds. */
function servePage({ url }, response) {
  const tag = new URL(url, 'http://host').searchParams.get('tag');
  response.setHeader('content-type', 'text/html');
  response.end(`<!doctype html><html lang="en"><div id="spice-answerbar"></div>${tag}`);
}

const test = base.extend({
  browser: [
    async ({ browser, browserName }, use) => {
      if (browserName === 'firefox') skipMediaEmulation(browser);
      await use(browser);
    },
    { scope: 'worker' },
  ],
  site: async ({ page }, use) => {
    const asked = [];
    const site = { asked, dropsFetchMetadata: false };
    const [api, login, listed, other] = await Promise.all(
      [
        ({ url }, response) => (asked.push(url), response.end(JSON.stringify({ text: `secret${url}` }))),
        ({ headers }, response) => response.writeHead(headers.cookie === 'user=ada' ? 200 : 401).end(),
        servePage,
        servePage,
      ].map(startLoopback),
    );
    const port = await freePort();
    const front = `http://127.0.0.1:${port}`;
    const origins = [front, listed.url];
    const dir = writeFolder(pluginsFor(api.url));
    const handler = await createHandler({ dir, prefix: '/spice', origins, logger: false });
    const spice = await startLoopback((request, response) => {
      for (const name of site.dropsFetchMetadata ? ['site', 'mode'] : [])
        delete request.headers[`sec-fetch-${name}`];
      handler(request, response);
    });
    const stops = [api, login, listed, other, spice].map(({ stop }) => stop);
    const behind = { spice: spice.host, login: login.host, page: listed.host };
    await use(
      Object.assign(site, {
        front,
        listed: listed.url,
        other: other.url,
        spice: spice.url,
        startProxy: async (program) => stops.push(await startLoginProxy(program, port, behind)),
        logIn: () => page.context().addCookies([{ name: 'user', value: 'ada', url: front }]),
        open: (origin, q, tag) => page.goto(`${origin}/?${new URLSearchParams({ q, tag })}`),
      }),
    );
    await Promise.all([...stops.map((stop) => stop()), handler.close()]);
  },
});

const tagFor = (server, file, more = '') => `<script src="${server}/spice/${file}" ${more} async></script>`;
const WITH_COOKIES = 'crossorigin="use-credentials"';

for (const program of ['nginx', 'caddy']) {
  test.describe(`behind ${program}`, { tag: '@interaction' }, () => {
    test.skip(!isInstalled(program), `There is no ${program} on PATH.`);
    test.beforeEach(({ site }) => site.startProxy(program));

    test('a reader who is logged in gets answers, on its origin and on a listed one', async ({
      site,
      page,
    }) => {
      await site.logIn();
      for (const [origin, tag] of [
        [site.front, tagFor('', 'dist/loader.js')],
        // The cache now holds the files as they came without CORS.
        [site.listed, tagFor(site.front, 'dist/loader.js', WITH_COOKIES)],
        [site.listed, tagFor(site.front, 'embed.js', WITH_COOKIES)],
      ]) {
        await site.open(origin, 'tickets', tag);
        await expect(page.getByText('secret/script, secret/jquery, secret/fetch')).toBeVisible();
        await expect(page.getByText('secret/open')).toHaveCSS('color', 'rgb(0, 100, 100)');
        await site.open(origin, 'desk first', tag);
        await expect(page.getByText('secret/again')).toBeVisible();
      }
    });

    test('nobody else does, nor does another page that the reader opens', async ({ site, page }) => {
      const call = `${site.front}/spice/js/spice/tickets/open`;
      const dataOn = async (origin) => {
        await site.open(
          origin,
          '',
          `<script>ddg_spice_tickets = (data) => (window.got = data)</script><script src="${call}"></script>`,
        );
        return page.evaluate(() => window.got);
      };
      expect((await fetch(call)).status).toBe(401);
      expect(await dataOn(site.listed)).toBeUndefined();
      await site.logIn();
      expect(await dataOn(site.other)).toBeUndefined();
      const read = (url) =>
        fetch(url, { credentials: 'include' }).then(
          () => 'read',
          () => 'refused',
        );
      expect(await page.evaluate(read, `${site.front}/spice/answers/plain?q=desk+a`)).toBe('refused');
      expect(site.asked).toEqual([]);
      expect(await dataOn(site.listed)).toEqual({ text: 'secret/open' });
    });
  });
}

test(
  'where no request says whose it is, as over plain HTTP, the browser drops the script',
  { tag: '@interaction' },
  async ({ site, page }) => {
    site.dropsFetchMetadata = true;
    const tag = `<script>ddg_spice_tickets = (data) => (window.got = data)</script>
    <script src="${site.spice}/spice/js/spice/tickets/open"></script>`;
    await site.open(site.listed, '', tag);
    expect(await page.evaluate(() => window.got)).toEqual({ text: 'secret/open' });
    await site.open(site.other, '', tag);
    expect(await page.evaluate(() => window.got)).toBeUndefined();
  },
);
