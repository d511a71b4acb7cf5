// Installs this folder's packages, unless that was done since its lock file last changed.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const changedAt = (path) => statSync(here(path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  // Without its peers, typescript-eslint finds the TypeScript that we compile with.
  execSync('npm ci --omit=peer --ignore-scripts', { cwd: here('.'), stdio: 'inherit' });
}
