import { createHash, randomBytes } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { messageOf } from '../../server/log';
import type { Source } from '../source';
import { stemOf, ZIM } from '../zim/file/names';
import { INDEX_VERSION } from './store';

// Each build has a file of its own, since Windows lets none replace a file that a server has open.

const FINISHED = new RegExp(String.raw`^v${INDEX_VERSION}-(\d+)-\w+\.sqlite$`);
const UNFINISHED = /^v\d+-\d+-\w+\.sqlite\.(\d+)\.tmp$/;
/** A build on another machine that shares the folder writes more often than this. */
const IDLE_MS = 60_000;

/** The folders that may hold a source's index: the one given, or else its own and then the user's cache. */
export function foldersFor(
  { folder: { name, path, dir, backend = '' } }: Source,
  indexDir?: string,
): string[] {
  if (indexDir) return [resolve(indexDir, name)];
  const cache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache');
  const place = createHash('sha256').update(dir).digest('hex').slice(0, 12);
  // Where ZIM files share a folder, each is named after its file.
  const part = ZIM.test(backend) && basename(path) === stemOf(backend) ? basename(path) : '';
  return [join(dir, '.spice-index', part), join(cache, 'spice', `${name}-${place}`)];
}

function namesIn(dir: string): string[] {
  try {
    return readdirSync(dir);
  } catch {
    return [];
  }
}

const timeOf = (file: string): number => Number(FINISHED.exec(basename(file))?.[1] ?? 0);

/** The finished files of this version, newest first. */
export const finishedFiles = (dirs: string[]): string[] =>
  dirs
    .flatMap((dir) => namesIn(dir).flatMap((name) => (FINISHED.test(name) ? join(dir, name) : [])))
    .sort((a, b) => timeOf(b) - timeOf(a));

function firstWritable(dirs: string[]): string {
  let cause: unknown;
  for (const dir of dirs) {
    try {
      mkdirSync(dir, { recursive: true });
      accessSync(dir, constants.W_OK);
      if (!existsSync(join(dir, '.gitignore'))) writeFileSync(join(dir, '.gitignore'), '*\n');
      return dir;
    } catch (error) {
      cause ??= error;
    }
  }
  throw new Error(
    `the index cannot be written (${messageOf(cause)}). Give --index-dir a folder that can be.`,
  );
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** One that another process has open may refuse to go. The next build tries again. */
export function remove(file: string): void {
  try {
    rmSync(file, { force: true });
  } catch {
    // It does no harm meanwhile.
  }
}

function removeAbandoned(dir: string): void {
  for (const name of namesIn(dir)) {
    const pid = UNFINISHED.exec(name)?.[1];
    if (!pid || isRunning(Number(pid))) continue;
    const written = statSync(join(dir, name), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - written > IDLE_MS) remove(join(dir, name));
  }
}

/** Where a new index is written, and the name that it then takes, which sorts after all others whatever the clock says. */
export function nextFile(dirs: string[]): { unfinished: string; finished: string } {
  const dir = firstWritable(dirs);
  removeAbandoned(dir);
  const time = Math.max(Date.now(), timeOf(finishedFiles(dirs)[0] ?? '') + 1);
  const finished = join(dir, `v${INDEX_VERSION}-${time}-${randomBytes(4).toString('hex')}.sqlite`);
  return { finished, unfinished: `${finished}.${process.pid}.tmp` };
}

export function removeOlder(file: string, dirs: string[]): void {
  for (const other of finishedFiles(dirs)) if (timeOf(other) < timeOf(file)) remove(other);
}
