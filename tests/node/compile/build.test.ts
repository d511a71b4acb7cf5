import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { buildPlugins } from '../../../src/node/compile/build';
import { findPlugins } from '../../../src/node/compile/find-plugins';
import { compilePlugin } from '../../../src/node/compile/plugin';
import { stripTypes } from '../../../src/node/compile/strip-types';
import { writeFolder } from '../../plugin-folder';

async function build(files) {
  const out = writeFolder({});
  const { failed } = await buildPlugins(writeFolder(files), out);
  const written = readdirSync(out, { recursive: true }).filter((file) => /\.\w+$/.test(file));
  return {
    errors: failed.map(({ error }) => error.message),
    written: written.sort(),
    read: (file) => readFileSync(join(out, file), 'utf8'),
  };
}

test('writes a script, a stylesheet and the assets, and nothing of the back end', async () => {
  const { written } = await build({
    'share/spice/sea/tides/sea_tides.js': '',
    'share/spice/sea/tides/sea_tides.css': '',
    'share/spice/sea/tides/icons/wave.svg': '',
    'share/spice/sea/tides/backend.ts': '',
    'share/spice/sea/tides/keys.ts': '',
    'share/spice/sea/tides/backend.ts~': '',
    'share/spice/sea/tides/keys.js.map': '',
    'share/spice/sea/tides/sample.json.bak': '',
    'share/spice/sea/tides/.env': '',
    'share/spice/sea/tides/sample.json': '',
    'share/goodie/dice/face.handlebars': '',
    'share/goodie/dice/six.png': '',
    'share/spice/old/spice.js': '',
  });
  expect(written).toEqual([
    'dice.js',
    'old.js',
    'sea_tides.css',
    'sea_tides.js',
    'share/goodie/dice/six.png',
    'share/spice/sea/tides/icons/wave.svg',
  ]);
});

test.each([
  ['bad.js', 'let a;\nlet b = ;', /bad\.js:2: Unexpected token/],
  ['bad.js', 'var x;\nfunction x() {}', /bad\.js:2: Identifier 'x' has already been declared/],
  ['bad.ts', 'type A = 1;\n\nconst b: = 2;', /bad\.ts:3: Unexpected token/],
  ['bad.ts', 'namespace A {}\n\nconst b: = 2;', /bad\.ts:3: Unexpected "="/],
  ['bad.ts', "type A = 1;\nimport x from 'x';\nx();", /bad\.ts:2: Could not resolve "x"\. Check the path/],
  ['a.handlebars', 'one\n{{#if a}}\n{{/each}}', /a\.handlebars:2: if doesn't match each/],
  ['a.handlebars', 'one\n{{title}', /a\.handlebars:2: Handlebars cannot parse this/],
  ['bad.js', Buffer.from('1;\n"caf\xe9";', 'latin1'), /bad\.js:2: .*Save the file as UTF-8/],
])(
  'a fault in %s names its line, and the other plugins are still written',
  async (file, content, message) => {
    const { errors, written } = await build({ [`bad/${file}`]: content, 'good/good.js': '' });
    expect(errors).toEqual([expect.stringMatching(message)]);
    expect(written).toEqual(['good.js']);
  },
);

test('refuses a name that no callback can have, two plugins of one name, and writing over the sources', async () => {
  const { errors } = await build({ 'sea-level/spice.js': '', 'a/b/a_b.js': '', 'a_b/a_b.js': '' });
  expect(errors).toEqual([
    expect.stringContaining('has the same name'),
    expect.stringContaining('to "sea_level"'),
  ]);
  const dir = writeFolder({ 'a/a.js': '' });
  await expect(buildPlugins(dir, join(dir, 'a'))).rejects.toThrow('overwrite the sources');
});

test.each(['interface A {\n  b: 1;\n}', 'namespace A {\n  export const b = 1;\n}'])(
  'maps a line of the compiled script back to its TypeScript, after %j',
  async (before) => {
    const [plugin] = findPlugins(writeFolder({ 'a/a.ts': `${before}\n\nfail(1 as number);` }));
    const { script, locate } = await compilePlugin(plugin);
    const line = script.split('\n').findIndex((text) => text.startsWith('fail(1')) + 1;
    expect(locate(line)).toEqual({ file: plugin.script, line: 5 });
  },
);

test.each([
  'enum Tide { Low = 6, High }\nTide.High',
  'const enum Tide { High = 7 }\nTide.High',
  'namespace Tide { export const high = 7 }\nTide.high',
  'class Tide { constructor(private high: number) {} }\nnew Tide(7).high',
  'class Tide { accessor high = 7 }\nnew Tide().high',
  'const seven = () => () => 7;\nclass Tide { @seven high() {} }\nnew Tide().high()',
  'class Sea { high = 7 }\nclass Tide extends Sea { declare high: number }\nnew Tide().high',
  "import type { Tide } from './tide';\nimport { Sea } from './sea';\nexport {};\n7 satisfies Tide | Sea",
])('TypeScript that is more than types runs: %j', async (source) => {
  expect(runInNewContext((await stripTypes(source, 'a.ts')).code)).toBe(7);
});

test("a stylesheet's URLs lead to the plugin's assets, and a slip in it loses no other rule", async () => {
  const { read } = await build({
    'a/a.css':
      'p { color red; background: url(pin.png), url(/x.png), url("data:,") } @keyframes k { from { top: 0 } }',
  });
  expect(read('a.css')).toContain('url("share/spice/a/pin.png"), url(/x.png), url("data:,")');
  expect(read('a.css')).toContain('from { top: 0 }');
});

test('a comment does not count as a plugin calling itself, nor text as a click handler', async () => {
  const { read } = await build({
    'a/a.js': '// The page calls ddg_spice_a() for us.\nfunction ddg_spice_a() {}',
    'a/code.handlebars': '<pre>&lt;a onclick="run()"&gt;</pre>',
  });
  expect(read('a.js')).toContain('"callsItself":false');
  expect(read('a.js')).toContain('&lt;a onclick=\\"run()\\"&gt;');
});

test('a stylesheet may use :root, nesting, rgb() and pictures that refer to their own parts', async () => {
  const picture = `url("data:image/svg+xml,<path fill='url(%23g)'/>")`;
  const { read } = await build({
    'a/a.css': `:root { --ink: red } .a { background: ${picture}; b { color: rgb(34, 34, 34) } }`,
  });
  for (const part of ['spice-bar { --ink', picture, 'b { color: light-dark(rgb(34, 34, 34), '])
    expect(read('a.css')).toContain(part);
});
