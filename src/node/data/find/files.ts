import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';

/** `~$` starts the lock file that Excel keeps beside an open table. */
const SKIPPED = /^[._]|^~\$|^(node_modules|dist|test-results)$/;
/** Hugo's page for a folder. */
const FOLDER_PAGE = /^_index\.([\w-]+\.)?(mdx?|markdown)$/;
const HEAD_BYTES = 4096;

export const isSkipped = (name: string): boolean => SKIPPED.test(name) && !FOLDER_PAGE.test(name);

export interface Listing {
  files: string[];
  folders: string[];
}

/** The names in a folder, sorted. One that is missing or cannot be read has none. */
export function list(dir: string): Listing {
  const listing: Listing = { files: [], folders: [] };
  let entries: Dirent[];
  try {
    entries = readdirSync(dir, { withFileTypes: true });
  } catch {
    return listing;
  }
  for (const entry of entries) {
    if (isSkipped(entry.name)) continue;
    const kind = entry.isSymbolicLink() ? statSync(join(dir, entry.name), { throwIfNoEntry: false }) : entry;
    if (kind?.isFile()) listing.files.push(entry.name);
    else if (kind?.isDirectory()) listing.folders.push(entry.name);
  }
  return { files: listing.files.sort(), folders: listing.folders.sort() };
}

/** The paths of the files below a folder whose names match. */
export function filesBelow(dir: string, pattern: RegExp, seen = new Set<string>()): string[] {
  const { files, folders } = list(dir);
  if (!files.length && !folders.length) return [];
  // A link may loop.
  const real = realpathSync(dir);
  if (seen.has(real)) return [];
  seen.add(real);
  return [
    ...files.filter((name) => pattern.test(name)).map((name) => join(dir, name)),
    ...folders.flatMap((name) => filesBelow(join(dir, name), pattern, seen)),
  ];
}

/** The start of a file, good enough to look for ASCII in whatever its encoding. */
export function headOf(file: string): string {
  const bytes = Buffer.alloc(HEAD_BYTES);
  try {
    const descriptor = openSync(file, 'r');
    const length = readSync(descriptor, bytes);
    closeSync(descriptor);
    return bytes.toString('latin1', 0, length).replaceAll('\0', '');
  } catch {
    return '';
  }
}
