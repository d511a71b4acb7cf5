import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { choosePlugins } from '../../../src/node/server/site/choose';
import { writeFolder } from '../../plugin-folder';
import { backend, startServer, startUpstream } from '../server/support';
import { run, spice } from './support';

const saying = (trigger, text) => backend({ triggers: { start: trigger } }, `handle: () => '${text}'`);
const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
const installed = (name, files, manifest = {}) =>
  below(`node_modules/${name}`, { 'package.json': JSON.stringify({ name, ...manifest }), ...files });

async function ask(cwd, query, ...args) {
  const { stdout, stderr } = await spice(cwd, ['query', '--json', query, ...args]);
  const answers = stdout && JSON.parse(stdout).plugins.map(({ answer }) => answer?.data?.title ?? answer);
  return { answers, stderr };
}

test('a package is loaded only if it is named: by its name, in the file, or as a folder', async () => {
  const cwd = writeFolder({
    'own/backend.js': saying('hi', 'own'),
    ...installed(
      '@acme/greetings',
      {
        'src/hello/backend.ts': `import { defineGoodie } from 'spice-runtime/server'; import { word } from '../_word';
          export default defineGoodie({ triggers: { start: 'hi' }, handle: () => word });`,
        'src/_word.ts': "export const word: string = 'acme';",
      },
      { exports: {}, spice: { plugins: 'src' } },
    ),
    'vendor/my set/wave/backend.js': saying('hi', 'vendor'),
    'etc/spice.yaml': 'plugins: ["@acme/greetings", ../vendor/my set]',
  });
  const all = { answers: ['own', 'acme', 'vendor'], stderr: '' };
  expect(await ask(cwd, 'hi', '--plugins', '@acme/greetings,vendor/my set')).toEqual(all);
  expect(await ask(cwd, 'hi', '--config', 'etc/spice.yaml')).toEqual(all);
  expect((await ask(cwd, 'hi')).answers).not.toContain('acme');
});

test.each([
  ['gone', '"plugins" names "gone", but no such package is installed.'],
  ['./gone', 'there is no such folder'],
  ['empty', '"plugins" names empty, but there is no plugin in'],
])('--plugins %s is refused', async (name, message) => {
  const { stderr } = await ask(writeFolder(installed('empty', {})), 'hi', '--plugins', name);
  expect(stderr).toContain(message);
});

test("one's own plugin wins over a package's, that over the library's, and two packages need a choice", async () => {
  const files = { 'coin/backend.js': saying('coin', 'a'), 'dice/backend.js': saying('dice', 'a') };
  const cwd = writeFolder({
    ...installed('a', files),
    ...installed('b', { 'coin/backend.js': saying('coin', 'b') }),
    'dice/backend.js': saying('dice', 'own'),
  });
  const { folders } = choosePlugins({ dir: cwd, plugins: ['a'], library: ['coin', 'dice', 'uuid'] });
  expect(folders.map((folder) => [folder.name, folder.package?.name])).toEqual([
    ['dice', undefined],
    ['coin', 'a'],
    ['uuid', 'spice-runtime'],
  ]);
  expect(await ask(cwd, 'coin', '--plugins', 'a,b')).toEqual({
    answers: ['a'],
    stderr: expect.stringContaining('a also has a plugin coin, which is used. Choose with --without b/coin'),
  });
  expect(await ask(cwd, 'coin', '--plugins', 'a,b', '--without', 'a/coin')).toEqual({
    answers: ['b'],
    stderr: '',
  });
});

test('two packages may have an endpoint of one name, and each reaches its own', async () => {
  const api = await startUpstream(({ url }, response) => response.end(JSON.stringify({ url })));
  const packageOf = (name) =>
    writeFolder({
      [`${name}/backend.js`]: backend(
        {
          triggers: { start: 'port' },
          alt_to: { details: { to: `${api.url}/${name}/$1` } },
          to: `${api.url}/$1`,
        },
        `handle: () => ({ call: '/js/spice/details/first' }),
         show: async (first, { call }) => first.url + ' ' + (await call('details', 'second')).url`,
      ),
    });
  const { get, service } = await startServer({}, { plugins: ['tides', 'ferries'].map(packageOf) });
  expect(service.site.errors).toEqual([]);
  expect((await get('/answers/plain?q=port')).json().answers.map(({ text }) => text)).toEqual([
    '/tides/first /tides/second',
    '/ferries/first /ferries/second',
  ]);
});

test("a package may hold a data source, and takes an operator's words and settings", async () => {
  const cwd = writeFolder({
    'own/echo/lang/en.yaml': 'sentences: [ahoy]',
    'set/echo/lang/en.yaml': 'sentences: [hello]',
    'set/echo/backend.js': 'export default { handle: ({ settings }) => settings.word }',
    'spice.config.yaml': 'dir: own\nplugins: [./set]\nsettings: { echo: { word: matey } }',
  });
  const { stdout } = await spice(cwd, ['new', 'Terms', '--data', 'table', '--dir', 'set']);
  expect((await spice(cwd, ['index'])).stdout).toMatch(/^terms: \d+ entries/);
  expect((await ask(cwd, /search for: (.*)/.exec(stdout)[1])).answers).toHaveLength(1);
  expect(await ask(cwd, 'ahoy')).toEqual({ answers: ['matey'], stderr: '' });
});

test('a new package packs without its keys, and runs compiled until a source changes', async () => {
  const cwd = writeFolder();
  await spice(cwd, ['new', 'Big Words', '--mount', '--package']);
  await spice(cwd, ['new', 'Terms', '--data', 'table', '--package']);
  expect(choosePlugins({ dir: cwd }).folders).toEqual([]);
  const root = join(cwd, 'spice-big-words');
  await spice(root, ['env', 'set', 'KEY', 'secret']);
  expect((await spice(root, ['build', '--package'])).stdout).toBe('Built 1 plugin into dist.\n');
  const [{ files }] = JSON.parse((await run(root, ['npm', 'pack', '--dry-run', '--json'])).stdout);
  const packed = files.map(({ path }) => path);
  expect(packed).toEqual(expect.arrayContaining(['big_words/backend.ts', 'dist/spice-package.json']));
  expect(packed).not.toContain('.env');

  const asking = () => ask(cwd, 'big words sea', '--plugins', './spice-big-words');
  appendFileSync(join(root, 'dist/spice-backends/big_words.mjs'), "console.error('compiled');");
  expect(await asking()).toEqual({ answers: ['SEA'], stderr: 'compiled\n' });

  const index = join(root, 'dist/spice-package.json');
  const built = readFileSync(index, 'utf8');
  writeFileSync(index, JSON.stringify({ version: 99 }));
  expect(await asking()).toEqual({ answers: ['SEA'], stderr: '' });
  writeFileSync(index, built);
  appendFileSync(join(root, 'big_words/backend.ts'), '// Changed.');
  expect(await asking()).toEqual({ answers: ['SEA'], stderr: '' });
});

test.each([
  ['a/lang/en.yaml', 'sentences: ["{nothing}"]', 'en.yaml:1'],
  ['a/backend.js', `\nconst here = import.meta.url;\n${saying('a', 'a')}`, 'backend.js:2: compiled code'],
])('a package with a faulty %s is not built', async (file, text, message) => {
  const cwd = writeFolder({ 'a/backend.js': saying('a', 'a'), [file]: text });
  expect(await spice(cwd, ['build', '--package'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});
