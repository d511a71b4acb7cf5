import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';

export const hasRedis = !spawnSync('redis-server', ['--version']).error;
if (!hasRedis) process.stderr.write('Skipping the Redis tests: there is no redis-server on PATH.\n');

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A Redis of this test's own, on loopback. `onTestFinished` gets the function that stops it. */
export async function startRedis(onTestFinished, port?: number) {
  port ??= await freePort();
  const child = spawn('redis-server', ['--port', `${port}`, '--bind', '127.0.0.1', '--save', ''], {
    cwd: tmpdir(),
  });
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill('SIGKILL');
    await exited;
  };
  onTestFinished(stop);
  await new Promise((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (chunk) => /ready to accept/i.test((output += chunk)) && resolve(undefined));
    exited.then(() => reject(new Error(`redis-server ended:\n${output}`)));
  });
  return { port, url: `redis://127.0.0.1:${port}`, stop, freeze: () => child.kill('SIGSTOP') };
}
