import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'spice-runtime/testing';
import { buildPlugins } from '../../../src/node/compile/build';
import { writeFolder } from '../../plugin-folder';
import { ROOT, spice } from '../cli/support';

const FILES = {
  'tides/backend.ts': `import { tidy } from './ports';
    export default { triggers: { start: 'tides' }, to: 'https://tides.example/$1', wrap_jsonp_callback: true, handle: ({ remainder }) => tidy(remainder) };`,
  'tides/ports.ts': `import names from './names.json';

export function tidy(port: string): string {
  if (port === 'Atlantis') throw new Error('sunk');
  return names[port] ?? port;
}`,
  'tides/names.json': '{ "dvr": "Dover" }',
  'tides/tides.ts': `import Decimal from 'decimal.js';
    import { Spice } from 'spice-runtime';
    import content from './note.handlebars';
    import { tidy } from './ports';
    export function ddg_spice_tides({ port }: { port: string }) {
      Spice.add({ data: { title: tidy(port), height: Decimal.add(0.1, 0.2).toString() }, templates: { group: 'text', options: { content } } });
    }`,
  'tides/note.handlebars': '{{height}} m',
  'tides/sample.json': '{ "port": "dvr" }',
  'tides/cases.json':
    '[{ "query": "tides dvr", "call": "/js/spice/tides/Dover", "sees": ["Dover", "0.3 m"] }]',
};

function folderWith(files) {
  const dir = writeFolder({ ...FILES, ...files });
  symlinkSync(join(ROOT, 'node_modules'), join(dir, 'node_modules'), 'junction');
  return dir;
}

test('a script imports a package, its template and a module that its back end shares', async () => {
  expect((await spice(folderWith(), ['test'])).stdout).toContain('1 case passed.');
});

test("a callback need not be exported, and the module's other names stay its own", async ({
  page,
  showPlugin,
}) => {
  const script = `import { tidy } from './ports';
    var secret = tidy('dvr');
    const ddg_spice_tides = () => Spice.add({ data: { title: secret }, templates: { group: 'text' } });`;
  await expect(await showPlugin(join(folderWith({ 'tides/tides.ts': script }), 'tides'))).toContainText(
    'Dover',
  );
  expect(await page.evaluate(() => 'secret' in window)).toBe(false);
});

test('an error in an imported file names that file and line', async ({ showPlugin, expectError }) => {
  expectError(/ports\.ts:4: .*sunk/);
  await showPlugin(join(folderWith(), 'tides'), { response: { port: 'Atlantis' } });
});

for (const [source, message] of [
  [
    "import { readFileSync } from 'node:fs';\nexport const tidy = readFileSync;",
    /ports\.ts:1: "node:fs" runs only on the server/,
  ],
  ["\nimport './look.css';\nexport const tidy = 1;", /ports\.ts:2: "\.\/look\.css" is a stylesheet/],
  ['export const tidy = (;', /ports\.ts:1: Unexpected ";"/],
]) {
  test(`the build reports ${message.source}`, async () => {
    const { failed } = await buildPlugins(folderWith({ 'tides/ports.ts': source }), writeFolder());
    expect(failed.map(({ error }) => error.message)).toEqual([expect.stringMatching(message)]);
  });
}
