import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFolder } from '../../plugin-folder';
import { backend } from '../server/support';
import { spawnSpice, spice } from './support';

const SCRIPT = 'function ddg_spice_tides() {}';
const BACKEND = backend(
  { triggers: { start: 'tides' }, to: 'http://127.0.0.1:1/$1', wrap_jsonp_callback: true },
  'handle: ({ remainder }) => remainder',
);
const TIDES = { 'tides/tides.js': SCRIPT, 'tides/backend.js': BACKEND };

const below = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

async function outputOf(dir, command) {
  const { status, stdout, stderr } = await spice(dir, command.split(' '));
  return [status, stdout + stderr];
}

test.each(['build', 'serve --port 0', 'query tides', 'test'])(
  'from a folder above the plugins, spice %s says which folder to give',
  async (command) => {
    expect(await outputOf(writeFolder(below('plugins', TIDES)), command)).toEqual([
      1,
      expect.stringMatching(/tides\.js: from here the plugin is named plugins_tides.* Give "plugins" as/),
    ]);
  },
);

test.each([
  ['a script alone', { 'plugins/tides/tides.js': SCRIPT }, 'Give "plugins" as'],
  ['a nested plugin', { 'plugins/sea/tides/sea_tides.js': SCRIPT }, 'Give "plugins" as'],
  ['a share folder', below('old/share/spice', TIDES), 'Give "old" as'],
  ['another file name', { 'tides/index.js': SCRIPT, 'tides/backend.js': BACKEND }, 'Rename this to tides.js'],
])('a script that would be missed is reported, and the rest is built: %s', async (_, files, fix) => {
  const [status, output] = await outputOf(writeFolder({ ...files, 'moon/moon.js': '' }), 'build');
  expect([status, output]).toEqual([1, expect.stringContaining(fix)]);
  expect(output).toContain('Built 1 plugin into dist; 1 failed.');
});

test('inside a nested plugin, the fix is the folder above and not a new name', async () => {
  const dir = writeFolder({ 'sea/tides/sea_tides.js': SCRIPT, 'sea/tides/backend.js': BACKEND });
  const [status, output] = await outputOf(join(dir, 'sea/tides'), 'build');
  expect([status, output]).toEqual([1, expect.stringContaining(`Give "${join('..', '..')}" as`)]);
});

test("a plugin's own tests are not taken for another plugin", async () => {
  const dir = writeFolder({ ...TIDES, 'tides/spec/spec.js': 'ddg_spice_tides({});' });
  expect(await outputOf(dir, 'build')).toEqual([0, 'Built 1 plugin into dist.\n']);
});

test("a back end's own module is not taken for a script", async () => {
  const dir = writeFolder({
    'convert/units/units.js': 'export const m = 1;',
    'convert/units/backend.js': '',
  });
  expect(await outputOf(dir, 'build')).toEqual([0, 'Built 1 plugin into dist.\n']);
});

test.each([
  [
    'a wrong callback',
    { ...TIDES, 'tides/tides.js': '\nfunction ddg_spice_tide() {}' },
    'tides.js:2: this has ddg_spice_tide, but the response goes to ddg_spice_tides.',
  ],
  ['no back end', { 'tides/tides.js': SCRIPT }, 'tides.js: this plugin has no back end'],
  [
    'no script, below a plugin whose script is its own',
    { 'sea/sea.js': 'function ddg_spice_sea() {}', 'sea/tides/backend.js': BACKEND },
    'Add sea_tides.js.',
  ],
  ['a template and no script', { 'tides/backend.js': BACKEND, 'tides/a.handlebars': '' }, 'Add tides.js.'],
  [
    'a misspelt attribute',
    { ...TIDES, 'tides/backend.js': BACKEND.replace('triggers', 'trigger') },
    '"trigger" is not known here. Did you mean "triggers"?',
  ],
])('loading names the file, the cause and the fix for %s', async (_, files, message) => {
  expect((await spice(writeFolder(files), ['query', 'tides'])).stderr).toContain(message);
});

test.each([
  'function ddg_spice_tides_high() {}',
  'window["ddg_spice_" + "tides"] = () => {};',
  `${SCRIPT} Spice.tides.contents = 1; Spice.tides.contents; Spice.tides.content; Spice.moon.contnet;`,
])('there is no warning for %s', async (script) => {
  const dir = writeFolder({ ...TIDES, 'tides/tides.js': script, 'tides/content.handlebars': '' });
  expect(await spice(dir, ['query', 'tides'])).toMatchObject({ status: 0, stderr: '' });
});

test.each(['build', 'query tides', 'test'])('spice %s points at a misspelt template', async (command) => {
  const script = `${SCRIPT}\nSpice.tides.contnet;`;
  const dir = writeFolder({ ...TIDES, 'tides/tides.js': script, 'tides/content.handlebars': '' });
  const [, output] = await outputOf(dir, command);
  expect(output).toContain('tides.js:2: there is no contnet.handlebars. Did you mean "content"?');
});

test('inside a plugin, a missing key points at the .env above', async () => {
  const keyed = BACKEND.replace('$1', '$1?key={{ENV{TIDES_KEY}}}');
  const dir = writeFolder({ ...TIDES, 'tides/backend.js': keyed, '.env': 'TIDES_KEY=secret' });
  const { stderr } = await spice(join(dir, 'tides'), ['query', 'tides']);
  expect(stderr).toContain('TIDES_KEY is not set. The .env of the folder above is not read from here.');
});

const SLIPPING = {
  'tides/tides.js': "function ddg_spice_tide() {\nSpice.add({ id: 'sea', templates: { group: 'txt' } }); }",
  'tides/backend.js': `export default {
    triggers: { start: ['tides', 'Tide'] },
    to: 'http://127.0.0.1:1/?q={query}&key={{ENV{TIDES_KEY}}}',
    handle: (remainder) => remainder };`,
  'tides/tides.css': '.zci--tides {}',
  'tides/style.css': '',
  'tides/content.hbs': '',
  'tides/row.handlebars': '{{elipsis a}}',
  'tides/cases.json': '[{ "query": "moon", "call": null }]',
};
const slipsIn = (output) => output.match(/tides\/[\w.]+:\d+: .*/g);

test('test, dev and build name the same slips, and still succeed', async () => {
  const dir = writeFolder(SLIPPING);
  const [[tested, testOutput], [built, buildOutput]] = [
    await outputOf(dir, 'test'),
    await outputOf(dir, 'build'),
  ];
  expect([tested, built]).toEqual([0, 0]);
  expect(
    slipsIn(testOutput)
      .map((slip) => /\/(\S+):/.exec(slip)[1])
      .sort(),
  ).toEqual([
    'backend.js:2',
    'backend.js:3',
    'backend.js:4',
    'content.hbs:1',
    'row.handlebars:1',
    'style.css:1',
    'tides.css:1',
    'tides.js:1',
    'tides.js:2',
  ]);
  expect(slipsIn(buildOutput)).toEqual(slipsIn(testOutput));
  // Neither command needs a key.
  expect(testOutput + buildOutput).not.toContain('TIDES_KEY');

  const { child, output, code } = spawnSpice(dir, ['dev', '--offline', '--port', '0']);
  try {
    await expect
      .poll(() => slipsIn(output.stdout + output.stderr), { timeout: 20_000 })
      .toEqual(slipsIn(testOutput));
  } finally {
    child.kill();
    await code;
  }
});

test.each([
  "import 'a-package-that-is-not-installed';",
  "console.log('no key'); process.exit(3);",
  `setTimeout(() => { throw new Error('late'); }); setInterval(() => {}, 1000); ${BACKEND}`,
])('build passes over a back end that does this, and checks the next: %s', async (source) => {
  const dir = writeFolder({
    'moon/moon.js': 'function ddg_spice_moon() {}',
    'moon/backend.js': source,
    ...TIDES,
    'tides/backend.js': BACKEND.replace('"tides"', '"Tides"'),
  });
  expect(await spice(dir, ['build'])).toEqual({
    status: 0,
    stdout: 'Built 2 plugins into dist.\n',
    stderr: expect.stringMatching(/^Warning: tides\/backend.js:\d+: .*'Tides'.*\n$/),
  });
});
