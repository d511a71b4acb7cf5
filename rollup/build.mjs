// `npm run build`: the browser's scripts in one Rollup process, and all else in another.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';

const ROLLUP = createRequire(import.meta.url).resolve('rollup/dist/bin/rollup');
/** They take about as long as each other. */
const HALVES = ['main+variants+loader+libraries', 'node+nodeTypes+browserTypes+gallery'];

async function rollup(args) {
  // The build is over before V8's optimizer has paid for its time.
  const command = ['--no-opt', ROLLUP, '--config', '--silent', ...args];
  const child = spawn(process.execPath, command, { stdio: 'inherit' });
  const [code] = await once(child, 'exit');
  if (code !== 0) process.exitCode = 1;
}

const given = process.argv.slice(2);
// A chunk that an earlier build wrote would otherwise be packed with the rest.
if (!given.length) rmSync('dist', { recursive: true, force: true });
const runs = given.length ? [given] : HALVES.map((parts) => ['--environment', `ONLY:${parts}`]);
await Promise.all(runs.map(rollup));
