import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const hasRedis = !spawnSync('redis-server', ['--version']).error;
if (!hasRedis) process.stderr.write('Skipping the Redis tests: there is no redis-server on PATH.\n');

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/**
 * A Redis of this test's own, on loopback. `onTestFinished` gets the function that stops it. `settings` are further
 * lines of its configuration.
 */
export async function startRedis(onTestFinished, port?: number, settings: string[] = []) {
  port ??= await freePort();
  const cwd = mkdtempSync(join(tmpdir(), 'spice-redis-'));
  writeFileSync(
    join(cwd, 'redis.conf'),
    [`port ${port}`, 'bind 127.0.0.1', 'save ""', ...settings].join('\n'),
  );
  const mode = settings.some((line) => line.startsWith('sentinel')) ? ['--sentinel'] : [];
  const child = spawn('redis-server', ['redis.conf', ...mode], { cwd });
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill('SIGKILL');
    await exited;
    rmSync(cwd, { recursive: true, force: true, maxRetries: 3 });
  };
  onTestFinished(stop);
  await new Promise((resolve, reject) => {
    let output = '';
    child.stdout.on(
      'data',
      (chunk) => /ready to accept|\+monitor/i.test((output += chunk)) && resolve(undefined),
    );
    exited.then(() => reject(new Error(`redis-server ended:\n${output}`)));
  });
  return { port, url: `redis://127.0.0.1:${port}`, stop, freeze: () => child.kill('SIGSTOP') };
}
