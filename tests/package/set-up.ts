// Packs `dist` and installs it as an operator would, once for all the files of the package test.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../node/cli/support';
import { npmInstall, succeed } from './commands';

export default async function setUp({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), 'spice é '));
  const tearDown = () => rmSync(scratch, { recursive: true, force: true });
  try {
    const pack = ['npm', 'pack', '--ignore-scripts', '--json', '--pack-destination', scratch];
    const tarball = join(scratch, JSON.parse(await succeed(ROOT, pack))[0].filename);
    const operator = join(scratch, 'operator');
    mkdirSync(operator);
    writeFileSync(join(operator, 'package.json'), '{}');
    await npmInstall(operator, [tarball]);
    provide('installed', { tarball, operator });
    // So that `spice test` starts with no tools, and leaves none in the real cache.
    process.env.XDG_CACHE_HOME = join(scratch, 'cache');
  } catch (error) {
    tearDown();
    throw error;
  }
  return tearDown;
}
