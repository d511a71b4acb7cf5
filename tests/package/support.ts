import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { delimiter, dirname, resolve } from 'node:path';
import { inject, onTestFinished } from 'vitest';
import { ROOT } from '../node/cli/support';
import { writeFiles, writeFolder } from '../plugin-folder';
import { OUTSIDE } from './commands';

/** `operator` is a folder with nothing but the tarball installed. Tests leave it as it is. */
export const { tarball, operator } = inject('installed');

/** A new folder with these files, and with the package installed. */
export function newProject(files = {}) {
  const project = writeFolder();
  cpSync(operator, project, { recursive: true, verbatimSymlinks: true });
  writeFiles(project, files);
  return project;
}

/** The current LTS, which the image has. */
export const LTS = /^FROM \S+node:(\d+)/m.exec(readFileSync(`${ROOT}Dockerfile`, 'utf8'))[1];

const nodeAt = (name, path) => ({
  name,
  env: { PATH: dirname(resolve(path)) + delimiter + process.env.PATH },
});

/** The Node that runs the tests, and then the one that `NODE_LTS` names. Each `env` makes it the one on `PATH`. */
export const NODES = [
  nodeAt(`Node ${process.version}`, process.execPath),
  ...(process.env.NODE_LTS ? [nodeAt(`Node ${LTS}`, process.env.NODE_LTS)] : []),
];

/** Starts a command that serves, with all that it starts in turn. `stop` resolves to its exit code. */
export async function startServing(cwd, [command, ...args], env = {}, options = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, ...OUTSIDE, ...env },
    detached: true,
    ...options,
  });
  const closed = once(child, 'close');
  async function stop() {
    if (child.exitCode === null && !child.signalCode) process.kill(-child.pid, 'SIGTERM');
    return (await closed)[0];
  }
  onTestFinished(async () => void (await stop()));
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text) => {
        const found = /Serving .* at (http\S+)\n/.exec((output += text));
        if (found) resolve(found[1]);
      });
    closed.then(() => reject(new Error(output)), reject);
  });
  return { url, stop };
}

/** The text of a server's answers to a query. */
export async function plainAnswer(url, q) {
  const { answers } = await (await fetch(`${url}/answers/plain?${new URLSearchParams({ q })}`)).json();
  return answers.map(({ text }) => text).join('\n');
}
