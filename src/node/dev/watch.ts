import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { watch } from 'chokidar';

/** Editors save in several steps, and chokidar drops a second change that comes within 50 ms. */
const QUIET_MS = 80;
const NOT_WATCHED =
  /^(node_modules|dist|test-results|playwright-report|\.(?!env$).*|.*(~|\.log|\.swp|\.tmp))$/;

export interface Watcher {
  /** Writes a file without it counting as an edit. */
  write(file: string, text: string): void;
  close(): Promise<void>;
}

function holds(file: string, text: string | undefined): boolean {
  try {
    return text !== undefined && readFileSync(file, 'utf8') === text;
  } catch {
    return false;
  }
}

/** Calls `onEdit` with the files that changed below `dir`, or the working directory's `.env`. */
export async function watchFolder(
  dir: string,
  onEdit: (files: string[]) => void,
  onError: (error: unknown) => void,
): Promise<Watcher> {
  const envFile = resolve('.env');
  const written = new Map<string, string>();
  const changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;

  function flush(): void {
    const files = [...changed].filter((file) => !holds(file, written.get(file)));
    changed.clear();
    for (const file of files) written.delete(file);
    if (files.length) onEdit(files);
  }
  function note(_event: string, file: string): void {
    changed.add(file);
    clearTimeout(timer);
    timer = setTimeout(flush, QUIET_MS);
  }
  const isSkipped = (path: string) =>
    relative(dir, path)
      .split(sep)
      .some((name) => NOT_WATCHED.test(name));
  const settings = { ignoreInitial: true, ignorePermissionErrors: true };
  const watchers = [
    watch(dir, { ...settings, ignored: isSkipped }),
    watch(resolve(), {
      ...settings,
      depth: 0,
      ignored: (path) => ![resolve(), envFile].includes(resolve(path)),
    }),
  ];
  await Promise.all(
    watchers.map((watcher) => once(watcher.on('all', note).on('error', onError) as never, 'ready')),
  );
  return {
    write(file, text) {
      written.set(file, text);
      writeFileSync(file, text);
    },
    async close() {
      clearTimeout(timer);
      await Promise.all(watchers.map((watcher) => watcher.close()));
    },
  };
}
