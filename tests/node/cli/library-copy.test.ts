import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readLibrary } from '../../../src/node/server/site/library';
import { writeFolder } from '../../plugin-folder';
import { spice } from './support';

const library = readLibrary();

test(
  'a copy of each answer does as the library does, where nothing is installed',
  { timeout: 240_000 },
  async () => {
    const cwd = writeFolder();
    expect((await spice(cwd, ['library', 'copy', ...library.map(({ name }) => name)])).status).toBe(0);
    const input = library.flatMap(({ built }) => built.about.queries).join('\n');
    const env = { SPICE_HANDLE_TIMEOUT: '60000' };
    async function outcomes(folder, ...args) {
      const { status, stdout, stderr } = await spice(folder, ['query', '--json', ...args], { input, env });
      expect([status, stderr]).toEqual([0, '']);
      const fired = stdout
        .trim()
        .split('\n')
        .flatMap((line) => JSON.parse(line).plugins);
      return fired.map(({ name, status, call }) => ({ name, status, call }));
    }
    const copied = await outcomes(cwd);
    expect(new Set(copied.map(({ name }) => name)).size).toBe(library.length);
    expect(copied).toEqual(await outcomes(writeFolder(), '--library'));
  },
);

test("a changed copy takes the library's place, and is never overwritten", async () => {
  const cwd = writeFolder({ 'spice.config.yaml': 'dir: plugins\nlibrary: [coin]' });
  await spice(cwd, ['library', 'copy', 'coin']);
  const file = join(cwd, 'plugins/coin/lang/en.yaml');
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace('sentences:\n', 'sentences:\n  - spin a doubloon\n'),
  );
  expect(await spice(cwd, ['library', 'copy', 'coin'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('already exists, and is unchanged. Move it away'),
  });
  expect(JSON.parse((await spice(cwd, ['query', '--json', 'spin a doubloon'])).stdout).plugins).toMatchObject(
    [{ name: 'coin', status: 'answered' }],
  );
  expect((await spice(cwd, ['library', 'copy', 'wether'])).stderr).toContain('Did you mean "weather"?');
});
