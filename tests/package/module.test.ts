import { join } from 'node:path';
import { rollup } from 'rollup';
import { spiceTemplates } from 'spice-runtime/rollup';
import { expect, test } from 'vitest';
import { ROOT, run } from '../node/cli/support';
import { writeFolder } from '../plugin-folder';

const node = (code) => run(ROOT, [process.execPath, '--input-type=module', '--eval', code]);

test('importing the ES module touches no global, and needs no DOM', async () => {
  const { stdout, stderr } = await node(`
    const holders = [globalThis, ...[Object, Array, String, Function].flatMap((type) => [type, type.prototype])];
    const snapshot = () => holders.flatMap((holder, index) => Reflect.ownKeys(holder).map((key) => {
      const { value, get } = Object.getOwnPropertyDescriptor(holder, key);
      return [index + ' ' + String(key), value ?? get];
    }));
    // Node defines some globals when they are first looked at.
    snapshot();
    const before = new Map(snapshot());
    const module = await import('spice-runtime');
    const changed = snapshot().filter(([key, value]) => !before.has(key) || !Object.is(before.get(key), value));
    console.log(JSON.stringify([changed.map(([key]) => key), Object.keys(module), module.DDG.commifyNumber(1234)]));
  `);
  expect(stderr).toBe('');
  expect(JSON.parse(stdout)).toEqual([[], ['DDG', 'Spice', 'installGlobals'], '1,234']);
});

test('it can be configured with no DOM, as when a page is rendered on a server', async () => {
  const code = `import { DDG, Spice } from 'spice-runtime';
    Spice.configure({ query: 'high tide', container: '#answers' });
    console.log(DDG.get_query());`;
  expect(await node(code)).toEqual({ status: 0, stdout: 'high tide\n', stderr: '' });
});

async function bundle(template) {
  const dir = writeFolder({
    'main.js': "import card from './card.handlebars'; console.log(card({ name: '<b>', seats: 1200 }));",
    'card.handlebars': template,
  });
  const build = await rollup({
    input: join(dir, 'main.js'),
    external: ['spice-runtime'],
    plugins: [spiceTemplates()],
  });
  return (await build.generate({})).output[0].code;
}

test("an imported template is precompiled, and has Spice's helpers", async () => {
  const code = await bundle(Buffer.from('\ufeffÉté {{name}} {{commifyNumber seats}}', 'utf16le'));
  expect(code).not.toContain('{{');
  expect((await node(code)).stdout).toBe('Été &lt;b&gt; 1,200\n');
});

test('a broken template stops the build, with its file and line', async () => {
  await expect(bundle('<p>\n{{#if a}}{{/each}}')).rejects.toThrow(/card\.handlebars:2: /);
});
