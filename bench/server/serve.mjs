import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** Runs `spice serve` with these flags in an empty folder. `megabytes` gives its resident memory. */
export async function startServe(...flags) {
  const cwd = mkdtempSync(join(tmpdir(), 'spice-bench-'));
  const child = spawn(process.execPath, [resolve('dist/cli.js'), 'serve', '--port', '0', ...flags], {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const [url] = /http:\S+/.exec(await once(child.stderr, 'data'));
  return {
    url,
    megabytes: () => (Number(execFileSync('ps', ['-o', 'rss=', '-p', child.pid])) * 1024) / 1_000_000,
    async stop() {
      await once((child.kill(), child), 'exit');
      rmSync(cwd, { recursive: true });
    },
  };
}
