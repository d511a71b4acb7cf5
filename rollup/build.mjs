// `npm run build`: the browser's half and Node's, each in a Rollup process of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';

const ROLLUP = createRequire(import.meta.url).resolve('rollup/dist/bin/rollup');
/** The gallery copies the files before it. */
const HALVES = ['main+variants+loader+libraries+gallery', 'node+nodeTypes+browserTypes'];

async function rollup(args) {
  const child = spawn(process.execPath, [ROLLUP, '--config', '--silent', ...args], { stdio: 'inherit' });
  const [code] = await once(child, 'exit');
  if (code !== 0) process.exitCode = 1;
}

const given = process.argv.slice(2);
const runs = given.length ? [given] : HALVES.map((parts) => ['--environment', `ONLY:${parts}`]);
await Promise.all(runs.map(rollup));
