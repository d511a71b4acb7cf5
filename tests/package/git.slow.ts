import { cpSync, existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT } from '../node/cli/support';
import { writeFolder } from '../plugin-folder';
import { npmInstall, succeed } from './commands';
import { plainAnswer, startServing } from './support';

const UNTRACKED = ['.git', '.cache', 'node_modules', 'dist'];

/** A repository of this checkout as it is now, so that changes that are not yet committed count too. */
async function newRepository() {
  const repository = writeFolder();
  cpSync(ROOT, repository, { recursive: true, filter: (path) => !UNTRACKED.includes(basename(path)) });
  const settings = ['user.name=Test', 'user.email=test@example.org', 'commit.gpgsign=false'];
  const git = (...args) => succeed(repository, ['git', ...settings.flatMap((one) => ['-c', one]), ...args]);
  await git('init');
  await git('add', '.');
  await git('commit', '--message', 'All');
  return repository;
}

test("an install from a Git URL runs the README's command", { timeout: 900_000 }, async () => {
  const project = writeFolder();
  await npmInstall(project, ['--prefix', '.', `git+${pathToFileURL(await newRepository())}`]);

  const [command] = /^npx spice serve .*$/m.exec(readFileSync(`${ROOT}README.md`, 'utf8'));
  // Without it, npx would look for another package of that name.
  expect(existsSync(join(project, 'node_modules/.bin/spice'))).toBe(true);
  const { url } = await startServing(project, command.split(' '), {
    SPICE_PORT: '0',
  });
  expect(await plainAnswer(url, 'define harbour')).toContain('port');
  expect(await plainAnswer(url, '7 times 8')).toContain('56');
  expect((await fetch(`${url}/dist/loader.js`)).status).toBe(200);
});
