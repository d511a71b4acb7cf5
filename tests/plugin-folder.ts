import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const made = [];

export function removeFolders() {
  for (const dir of made.splice(0)) rmSync(dir, { recursive: true, force: true });
}

// Vitest ends its workers with no exit event, so `after-each-file.ts` does this there.
process.once('exit', removeFolders);

/** Writes `{ 'tides/tides.js': '...' }` into a folder. */
export function writeFiles(dir, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  }
}

/** A new temporary folder with these files. Its name has a space and an accent, as a user's may. */
export function writeFolder(files = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'spice é '));
  made.push(dir);
  writeFiles(dir, files);
  return dir;
}
