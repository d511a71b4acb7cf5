import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
const CLI = `${ROOT}dist/cli.js`;

function start(cwd, command, env) {
  const child = spawn(command[0], command.slice(1), { cwd, env: { ...process.env, ...env } });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  return { child, output, closed: once(child, 'close') };
}

/** Runs a command to its end. */
export async function run(cwd, command, { input = '', env = {} } = {}) {
  const { child, output, closed } = start(cwd, command, env);
  child.stdin.on('error', () => {}).end(input);
  const [status] = await closed;
  return { status, ...output };
}

export const spice = (cwd, args, options?) => run(cwd, [process.execPath, CLI, ...args], options);

/** Starts a command that the caller must end. `code` resolves to its exit code. */
export function spawnSpice(cwd, args) {
  const { child, output, closed } = start(cwd, [process.execPath, CLI, ...args], {});
  return { child, output, code: closed.then(([code]) => code) };
}

/** Starts `spice dev` or `spice serve` on a free port. */
export async function startSpice(cwd, args, cli = CLI, env = {}) {
  const { child, output, closed } = start(cwd, [process.execPath, cli, ...args, '--port', '0'], env);
  const url = await new Promise<string>((resolve, reject) => {
    const look = () => {
      const found = /Serving .* at (http\S+)\n/.exec(output.stdout + output.stderr);
      if (found) resolve(found[1]);
    };
    child.stdout.on('data', look);
    child.stderr.on('data', look);
    closed.then(() => reject(new Error(output.stderr)));
  });
  return { url, stop: () => (child.kill(), closed) };
}
