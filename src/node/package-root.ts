import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A path in this package, whether this code runs from its source or from `dist`. */
export function inPackage(...segments: string[]): string {
  let dir = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(dir, 'package.json')) && dirname(dir) !== dir) dir = dirname(dir);
  return join(dir, ...segments);
}

/** Whether a folder is a clone or an installed copy of this package, and not only the one that is running. */
export function isSpiceItself(dir: string): boolean {
  try {
    return JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8')).name === 'spice-runtime';
  } catch {
    return false;
  }
}
