import { test as base, expect } from '@playwright/test';
import { createHandler } from 'spice-runtime/server';
import { startLoopback } from '../loopback';
import { writeFolder } from '../plugin-folder';

const spice = (trigger, api, more = '') =>
  `export default { triggers: { any: '${trigger}' }, to: '${api}/${trigger}/$1', wrap_jsonp_callback: true, handle: ({ remainder }) => remainder, ${more} };`;

const goodie = (trigger, answer) =>
  `export default { triggers: { any: '${trigger}' }, handle: ({ remainder }) => (${answer}) };`;

const pluginsFor = (api) => ({
  'tides/backend.js': spice('tides', api, 'height: [200, 260]'),
  'tides/tides.js': `function ddg_spice_tides(reply) {
    if (!reply) return Spice.failed('tides');
    setInterval(() => (window.ticks = (window.ticks ?? 0) + 1), 10);
    Spice.add({ id: 'tides', name: 'Tides', data: { title: reply.name, subtitle: DDG.get_query() },
      meta: { sourceName: 'Harbour', sourceUrl: 'https://tides.example/' },
      templates: { group: 'text', options: { content: Spice.tides.note } } });
  }`,
  'tides/note.handlebars': '<span class="note">{{l "Details"}} of {{title}}</span>',
  'tides/tides.css': '.zci--tides .note { color: rgb(0, 100, 100) }',
  'wind/backend.js': spice(
    'wind',
    api,
    `alt_to: { gusts: { to: '${api}/gusts/$1', wrap_jsonp_callback: true } }`,
  ),
  'wind/wind.js': `function ddg_spice_wind() { $.getScript('/js/spice/gusts/' + $('[src*="/js/spice/wind/"]').attr('src').split('/')[4]) }
    function ddg_spice_gusts(reply) {
      DDG.require('moment.js', () => Spice.add({ id: 'wind', name: 'Wind', data: { title: reply.name }, templates: { group: 'text' },
        onShow: () => $('#zci-wind .c-base__title').append(' in ' + moment(0).year()) }));
    }`,
  'gulls/backend.js': spice('gulls', api),
  'gulls/gulls.js': `function ddg_spice_gulls(reply) { nra([{ a: 'Gulls at ' + reply.name, s: 'Birds' }]) }`,
  'crabs/backend.js': spice('crabs', api),
  'crabs/crabs.js': `function ddg_spice_crabs({ name }) { Spice.add({ data: { heading: name }, templates: { group: 'products' } }) }`,
  'pier/backend.js': goodie(
    'pier',
    `{ structured_answer: { name: 'Map', view: 'Map', data: { name: remainder, lat: 1, lon: 2 } } }`,
  ),
  'shout/backend.js': goodie(
    'shout',
    `{ structured_answer: { name: 'Shout', data: { title: remainder.toUpperCase(), copy: true }, templates: { group: 'result' } } }`,
  ),
  'swell/backend.js': `export default { triggers: { any: 'swell' }, to: '${api}/tides/$1', handle: ({ remainder }) => remainder,
    show: ({ name }) => ({ structured_answer: { name: 'Swell', data: { title: name, port: '' }, templates: { group: 'result', options: { content: 'DDH.swell.fields' } } } }) };`,
  'swell/fields.handlebars': `<div class="needs-script"><input name="port" aria-label="Port" value="{{port}}">
    <input name="echo" aria-label="Echo" value="{{port}}"><input name="note" aria-label="Note"><button type="button">Look up</button></div>`,
  'swell/swell.js': `export function mount(root, { data, update, ask, signal }) {
    window.mounts = (window.mounts ?? 0) + 1;
    signal.addEventListener('abort', () => (window.hasEnded = true));
    const port = () => root.querySelector('[name=port]').value;
    root.addEventListener('input', () => update({ ...data, port: port().toUpperCase(), description: port().length % 2 ? 'Odd' : undefined }));
    root.addEventListener('click', async ({ target }) => target.matches('button') && update(await ask('swell ' + port())));
  }`,
  'buoy/backend.js': `export default { triggers: { any: 'buoy' }, to: '${api}/buoy/$1', wrap_jsonp_callback: true,
    handle: ({ remainder }) => [remainder, { asked: { letters: remainder.length } }] };`,
  'buoy/buoy.js': `function ddg_spice_buoy({ name }, { letters }) {
    Spice.add({ data: { title: name + ' has ' + letters }, templates: { group: 'text' } });
  }`,
  'depth/backend.js': goodie(
    'depth',
    `{ structured_answer: { name: 'Depth', data: { title: '5 m', subtitle: 'The depth at ' + remainder, copy: true }, templates: { group: 'result' } } }`,
  ),
  'piers/backend.js': goodie(
    'piers',
    `{ structured_answer: { name: 'Piers', data: [1, 2].map((n) => ({ title: 'Pier ' + n, url: '/' + n })), meta: { secondaryText: remainder, itemsHighlight: false }, templates: { group: 'text' } } }`,
  ),
  'spaces/backend.js': `export default { triggers: { start: 'spaces' }, handle: ({ query_raw }) => encodeURIComponent(query_raw) };`,
  'tall/backend.js': goodie(
    'tall',
    `{ structured_answer: { name: 'Tall', data: { title: remainder, record_data: Object.fromEntries(Array.from({ length: 90 }, (_, n) => ['Row ' + n, 'Depth ' + n])) },
      templates: { group: 'list', options: { content: 'record', chompContent: true } } } }`,
  ),
  'zone/backend.js': `export default { triggers: { any: 'zone' }, handle: ({ loc }) => loc.time_zone || 'unknown' };`,
  'chance/backend.js': goodie(
    'chance',
    `{ structured_answer: { name: 'Chance', data: { title: Math.random(), copy: true }, templates: { group: 'result' } } }`,
  ),
});

/**
 * `site` is a Spice server under `/spice` of a host's own, with an API behind it. The API holds its reply to a name
 * that starts with "slow" until `release` is called, and fails for "down". An uncaught error fails the test.
 */
export const test = base.extend({
  site: async ({ page }, use) => {
    const held = [];
    const site = {
      held,
      release: () => held.splice(0).forEach((reply) => reply()),
      files: {},
      requests: [],
      apiCalls: [],
      isDown: false,
    };
    const api = await startLoopback(({ url }, response) => {
      const [, plugin, name] = decodeURIComponent(url).split('/');
      site.apiCalls.push(name);
      const reply = () =>
        response.writeHead(name === 'down' || site.isDown ? 503 : 200).end(JSON.stringify({ name }));
      if (name.startsWith('slow') && plugin === 'tides') held.push(reply);
      else reply();
    });
    const host = await startLoopback((request, response) => {
      site.requests.push(request.url);
      site.spice(request, response, async () => {
        const { pathname, searchParams } = new URL(request.url, 'http://localhost');
        const file = site.files[pathname] ?? '';
        const type = pathname.endsWith('.js') ? 'text/javascript' : 'text/html; charset=utf-8';
        response.writeHead(200, { 'content-type': type, ...site.headers });
        response.end(typeof file === 'function' ? await file(searchParams.get('q')) : file);
      });
    });
    const dir = writeFolder(pluginsFor(api.url));
    site.restart = async (options) => {
      await site.spice?.close();
      site.spice = await createHandler({ dir, prefix: '/spice', logger: false, ...options });
    };
    site.url = host.url;
    site.open = (body, query = '', lang = 'en') => {
      const wrap = (html) =>
        `<!doctype html><html lang="${lang}"><title>Results</title><link rel="icon" href="data:,">${html}`;
      site.files['/'] = async (q) => wrap(typeof body === 'function' ? await body(q) : body);
      return page.goto(`${host.url}/?${new URLSearchParams({ q: query })}`);
    };
    const errors = (site.errors = []);
    page.on('pageerror', (error) => site.isHostsOwn?.(error) || errors.push(error.message));
    page.on(
      'console',
      (message) => /^Spice|Content.Security|Trusted/.test(message.text()) && errors.push(message.text()),
    );
    await site.restart();
    await use(site);
    expect(errors).toEqual([]);
    for (const server of [host, api]) server.stop();
    await site.spice.close();
  },
});

export { expect };

export const LOADER = '<script src="/spice/dist/loader.js" async></script>';
export const EMBED = '<script src="/spice/embed.js" async></script>';
