// npm prepares a Git dependency twice, as it installs it and as it packs it. The second time, nothing has changed.
import { existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const STAMP = '.cache/prepared';
const FOLDERS = ['src', 'templates', 'library', 'examples', 'rollup', 'types'];

const inputs = [
  ...readdirSync('.').filter((file) => /^(tsconfig|rollup\.config|package\.json)/.test(file)),
  ...FOLDERS.flatMap((folder) =>
    ['', ...readdirSync(folder, { recursive: true })].map((file) => join(folder, file)),
  ),
];
const preparedAt = existsSync('dist/cli.js') && existsSync(STAMP) ? statSync(STAMP).mtimeMs : 0;
// Much later, the installed libraries may be others.
const isRecent = Date.now() - preparedAt < 60_000;

if (!isRecent || inputs.some((file) => statSync(file).mtimeMs > preparedAt)) {
  // So `npm ci` is all that a checkout needs. For a Git dependency npm runs `npm install`.
  if (process.env.npm_command === 'ci') await import('../tools/install.mjs');
  await import('./build.mjs');
  mkdirSync('.cache', { recursive: true });
  if (!process.exitCode) writeFileSync(STAMP, '');
}
