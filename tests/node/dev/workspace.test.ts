import { expect, test } from 'vitest';
import { startUpstream } from '../server/support';
import { fern, FERN_SAMPLES, fernBackend } from './fern';
import { startDev } from './support';

const UNUSED = 'http://127.0.0.1:9';
const goodie = (trigger, opening, result) =>
  `${opening}\nexport default { triggers: { start: '${trigger}' }, handle: () => ${result} };`;
const titleOf = async (dev, query) => (await dev.ask(query))[0].structuredAnswer.data.title;

test('a changed trigger, a new folder and a new key apply without a restart', async () => {
  const upstream = await startUpstream();
  const dev = await startDev(fern(upstream.url));
  await dev.edit({ 'fern/backend.js': fernBackend(upstream.url, 'moss'), '.env': 'FERN_KEY=mosssecret' });
  expect(await dev.ask('fern care')).toEqual([]);
  await dev.search('moss care');
  expect(upstream.requests[0].url).toBe('/plants?q=care&key=mosssecret');
  await dev.edit({ 'ivy/backend.ts': goodie('ivy', '', "'climbs'") });
  expect(await titleOf(dev, 'ivy')).toBe('climbs');
});

test('reloads what a back end imports, however deep and of whatever kind', async () => {
  const imports = "import { word } from './words.mjs'; import old from './old.cjs';";
  const modules = (word) => ({
    '_shared/deep.mjs': `export const word = '${word}';`,
    'ivy/old.cjs': `module.exports = '${word}';`,
  });
  const dev = await startDev({
    'ivy/backend.ts': goodie('ivy', imports, '`${word} ${old}`'),
    'ivy/words.mjs': "export { word } from '../_shared/deep.mjs';",
    ...modules('one'),
  });
  expect(await titleOf(dev, 'ivy')).toBe('one one');
  for (const word of ['two', 'three']) {
    await dev.edit(modules(word));
    expect(await titleOf(dev, 'ivy')).toBe(`${word} ${word}`);
  }
});

test('a syntax error names its file and line, and the other plugins keep working', async () => {
  const dev = await startDev({ ...fern(UNUSED), 'ivy/backend.ts': goodie('ivy', '', "'climbs'") }, 'offline');
  await dev.edit({ 'fern/content.handlebars': '<p>\n{{#if name}}\n{{/each}}' });
  expect((await dev.catalog()).server.problems).toMatchObject([{ file: 'fern/content.handlebars', line: 2 }]);
  expect(dev.output()).toContain('Error: fern/content.handlebars:2: ');
  expect(await titleOf(dev, 'ivy')).toBe('climbs');
});

test('never shows the lines of a .env file', async () => {
  const dev = await startDev(
    { ...fern(UNUSED), '.env': 'FERN_KEY=frondsecret\nOTHER_KEY frondsecret' },
    'offline',
  );
  const catalog = await dev.catalog();
  expect(catalog.server.problems).toMatchObject([{ file: '.env', line: 2 }]);
  expect(JSON.stringify(catalog) + dev.output()).not.toContain('frondsecret');
});

test('runs handle once for a search, and prints why there is no answer', async () => {
  const counter = goodie('count', 'let calls = 0;', 'String(++calls)');
  const dev = await startDev({ ...fern(UNUSED), 'count/backend.js': counter }, 'offline');
  expect([await titleOf(dev, 'count'), await titleOf(dev, 'count')]).toEqual(['1', '2']);
  for (const query of ['oak', 'fern', 'fern rot']) await dev.ask(query);
  expect(dev.output()).toMatch(
    /"oak"\n {2}No plugin has a trigger[^]*handle declined[^]*fern\/backend.js:7: the roots/,
  );
});

test('lists the plugins that have a case, or what gallery.json names, and skips a faulty entry', async () => {
  const dev = await startDev({ ...fern(UNUSED), ...FERN_SAMPLES, 'ivy/ivy.js': '' }, 'offline');
  expect((await dev.catalog()).examples).toEqual([
    { slug: 'fern', title: 'fern', section: 'Plugins', query: 'fern care' },
  ]);
  const listing = (slug, plugin) =>
    JSON.stringify({ slug, title: 'Plant', section: 'All', plugins: [plugin] });
  await dev.edit({
    'gallery.json': `[\n${listing('a', 'oak')},\n${listing('b', 'fern')},\n${listing('../c', 'fern')}]`,
  });
  const { examples, server } = await dev.catalog();
  expect(examples.map(({ slug }) => slug)).toEqual(['b']);
  expect(server.problems).toMatchObject([
    { file: 'gallery.json', line: 2, message: expect.stringContaining('no plugin "oak"') },
    { file: 'gallery.json', line: 4, message: expect.stringContaining('"slug" must be') },
  ]);
});

test('keeps sources and samples from other origins', async () => {
  const dev = await startDev({ ...fern(UNUSED), ...FERN_SAMPLES }, 'offline');
  const path = '/_gallery/examples/fern.json';
  const { status, headers } = await dev.get(path, { host: 'localhost:5000' });
  expect([status, headers['access-control-allow-origin']]).toEqual([200, undefined]);
  expect((await dev.get(path, { host: 'plants.example:5000' })).status).toBe(403);
  expect((await dev.get('/_gallery/../../cli.js')).status).toBe(404);
});
