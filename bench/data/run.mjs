import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { createJiti } from 'jiti';
import { atMost } from '../report.mjs';

const PRINT_PEAK = new URL('print-peak.mjs', import.meta.url).href;

/** Runs a script in a process of its own, and gives its time and its peak memory. */
export async function measureProcess(script, args) {
  const env = {
    ...process.env,
    SPICE_DATABASE_URL: undefined,
    SPICE_DATABASE_REPLICAS: undefined,
    SPICE_INDEX_DIR: undefined,
  };
  const command = ['--import', PRINT_PEAK, fileURLToPath(new URL(script, import.meta.url)), ...args];
  const start = performance.now();
  const { stdout } = await promisify(execFile)(process.execPath, command, { env });
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: (1024 * stdout.trim().split('\n').at(-1)) / 1e6,
  };
}

export const index = (dir, database) =>
  measureProcess('../../dist/cli.js', ['index', dir, ...(database ? ['--database', database] : [])]);

export const growthRows = (what, small, large) => [
  atMost(`${what}: time for ten times the data`, large.seconds / small.seconds, 12),
  atMost(`${what}: memory for ten times the data`, large.megabytes / small.megabytes, 1.5),
];

/** The server's answers, without HTTP. */
export async function openService(dir, database) {
  // It is not public, so the build exports it under a letter.
  const exported = Object.values(await import('../../dist/node-service.js'));
  const createService = exported.find(({ name }) => name === 'createService');
  return createService({ dir, database, logger: false });
}

/** Measures in a PostgreSQL of its own, if that is installed. */
export async function inPostgres(measure) {
  const { hasPostgres, startPostgres } = await createJiti(import.meta.url).import(
    '../../tests/node/data/postgres.ts',
  );
  if (!hasPostgres) return [];
  const { url, remove } = await startPostgres();
  return measure('PostgreSQL', url).finally(remove);
}
