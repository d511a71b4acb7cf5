import { readdirSync, readFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { backend, startServer, startUpstream } from './support';

const goodie = (trigger, answer) =>
  backend({ triggers: { any: trigger } }, `handle: ({ remainder, ip, loc }) => (${answer})`);

const FILES = {
  'shout/backend.js': goodie('shout', 'remainder.toUpperCase()'),
  'list/backend.js': goodie(
    'list',
    `{ structured_answer: { name: 'List', data: [1, 2].map((n) => ({ title: remainder + n, url: '/?q=' + n })), templates: { group: 'text', options: { footer: 'DDH.list.foot' } } } }`,
  ),
  'list/foot.handlebars': '<i>{{{title}}}</i>',
  'list/list.css': '.zci--list i { color: teal }',
  'game/backend.js': goodie(
    'game',
    `{ answer: 'Seven', structured_answer: { data: {}, templates: { detail: 'DDH.game.board' } } }`,
  ),
  'game/game.js': 'DDH.game.build = () => ({});',
  'broken/backend.js': goodie(
    'broken',
    `{ structured_answer: { data: {}, templates: { detail: 'no_such' } } }`,
  ),
  'me/backend.js': goodie('whoami', 'ip || undefined'),
  'zone/backend.js': goodie('zone', `loc.time_zone || 'unknown'`),
};

const post = (url, fields) => fetch(url, { method: 'POST', body: new URLSearchParams(fields) });
const textOf = (html) =>
  html
    .replace(/<[^>]*>/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();

describe('/answers.html', () => {
  test('draws a Goodie by GET or POST, with the query as text, and gives 204 for none', async () => {
    const { url, get } = await startServer(FILES);
    const { text, headers } = await get('/answers.html?q=shout+%3Cb%3Ehi');
    expect(headers['content-type']).toBe('text/html; charset=utf-8');
    expect((await get(headers['spice-stylesheet'])).headers['cache-control']).toContain('immutable');
    expect(textOf(text)).toBe('Answer &lt;B&gt;HI');
    expect(await (await post(`${url}/answers.html`, { q: 'shout <b>hi' })).text()).toBe(text);
    expect((await get('/answers.html?q=nothing')).status).toBe(204);
    expect((await get('/answers.html')).status).toBe(400);
  });

  test("draws tiles from a plugin's own template through the gate, for the host's addresses and language", async () => {
    const { url } = await startServer(FILES);
    const fields = {
      q: 'list <img src=x onerror=hit()>',
      base: '/spice',
      search_url: '/search?q=',
      page_lang: 'fr',
      theme: 'dark',
    };
    const html = (await (await post(`${url}/answers.html`, fields)).text()).replace(
      / data-answers="[^"]*"/,
      '',
    );
    expect(html).toContain('<i><img alt="" loading="lazy" referrerpolicy="no-referrer" src="x">2</i>');
    expect(html).toMatch(
      /^<spice-bar class="dark-bg[^>]*Réponses instantanées[^>]*><link rel="stylesheet" href="\/spice\/list\.css\?v=/,
    );
    expect(html).toContain('href="/search?q=2"');
  });

  test('gives an interactive Goodie as its plain result, and leaves out one that cannot be drawn', async () => {
    const { get, log } = await startServer(FILES);
    expect(textOf((await get('/answers.html?q=broken+game')).text)).toBe('Game Seven');
    expect(log()).toMatch(/"plugin":"broken".*could not draw/);
  });

  test('asks no API', async () => {
    const upstream = await startUpstream();
    const files = {
      'tides/backend.js': backend({ triggers: { any: 'tides' }, to: upstream.url }, 'handle: () => true'),
    };
    expect((await (await startServer(files)).get('/answers.html?q=tides')).status).toBe(204);
    expect(upstream.requests).toEqual([]);
  });

  test("does not give the host's address as the reader's", async () => {
    const { get } = await startServer(FILES, { trustProxy: true });
    expect((await get('/answers.html?q=whoami')).status).toBe(204);
    expect((await get('/answers.html?q=whoami', { 'x-forwarded-for': '192.0.2.7' })).text).toContain(
      '192.0.2.7',
    );
  });
});

describe('a question', () => {
  test("tells a handle the reader's zone, if there is such a zone", async () => {
    const { ask } = await startServer(FILES);
    const zoneFor = async (tz) => (await ask('zone', `&tz=${tz}`))[0].structuredAnswer.data.title;
    expect([await zoneFor('asia/tokyo'), await zoneFor('Mars/Olympus')]).toEqual(['Asia/Tokyo', 'unknown']);
  });

  test('by POST is refused if it is too long or no form', async () => {
    const { url } = await startServer(FILES, { maxQueryLength: 10 });
    expect((await post(`${url}/answers.json`, { q: 'a'.repeat(9000) })).status).toBe(413);
    expect((await fetch(`${url}/answers.json`, { method: 'POST', body: '{}' })).status).toBe(415);
  });

  test.each([
    ['de-CH', 'Kopieren'],
    ['pt_BR', 'Copiar'],
    ['zh-CN', '复制'],
    ['zh-TW', '複製'],
    ['en-GB', undefined],
    ['fi', undefined],
    ['../package', undefined],
  ])('from a page in %s gets %s for Copy', async (tag, text) => {
    const { get } = await startServer({ 'shout/backend.js': FILES['shout/backend.js'] });
    expect((await get(`/answers?q=shout+a&page_lang=${tag}`)).json().strings?.Copy).toBe(text);
  });
});

test('every language has every text of the templates and views', () => {
  const read = (dir) =>
    readdirSync(dir, { recursive: true })
      .filter((file) => /\.(ts|handlebars)$/.test(file))
      .map((file) => readFileSync(`${dir}/${file}`, 'utf8'));
  const sources = ['templates', 'src/browser', 'src/shared'].flatMap(read).join('');
  const used = [...sources.matchAll(/translate\((?:[\w.]+, )?'([^']+)'|[{(]l "([^"]+)"/g)].map(
    (match) => match[1] ?? match[2],
  );
  const tables = readdirSync('languages')
    .filter((file) => file.endsWith('.json'))
    .map((file) => JSON.parse(readFileSync(`languages/${file}`, 'utf8')));
  expect(used.length).toBeGreaterThan(30);
  for (const table of tables) {
    expect(used.filter((text) => !table[text])).toEqual([]);
    expect(Object.keys(table)).toEqual(Object.keys(tables[0]));
  }
});

test("the runtime's files are versioned, cached for good and compressed ahead of time", async () => {
  const { get } = await startServer(FILES);
  const head = (await get('/answers/stream?q=list+a')).json();
  for (const path of [...head.modules, ...head.preloads]) {
    expect((await get(path)).headers['cache-control'], path).toBe('public, max-age=31536000, immutable');
  }
  const { bytes } = await get(head.modules[0], { 'accept-encoding': 'br' });
  expect(bytes).toEqual(readFileSync('dist/runtime/runtime.js.br'));
  expect(brotliDecompressSync(bytes)).toEqual(readFileSync('dist/runtime/runtime.js'));
  expect((await get('/dist/v/older/lib/moment.js')).headers['cache-control']).toBe('no-cache');
  expect((await get('/dist/v/older/cli.js')).status).toBe(404);
});
