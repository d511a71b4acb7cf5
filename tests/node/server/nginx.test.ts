import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeFolder } from '../../plugin-folder';
import { freePort } from './redis';
import { get, startProxy } from './support';

const hasNginx = !spawnSync('nginx', ['-v']).error;
if (!hasNginx) process.stderr.write('Skipping the nginx test: there is no nginx on PATH.\n');

/** An nginx on loopback with `block` in a server that logs everything and has an error page, as most do. */
async function startNginx(block) {
  const port = await freePort();
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path ${use};`,
  );
  const dir = writeFolder({
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; error_log error.log info; events {}
      http {
        ${temporary.join(' ')}
        access_log access.log;
        server {
          listen 127.0.0.1:${port};
          error_page 502 504 /sorry;
          location = /sorry { return 200 sorry; }
          ${block}
        }
      }`,
  });
  const child = spawn('nginx', ['-p', dir, '-c', 'nginx.conf', '-e', 'error.log']);
  const exited = once(child, 'exit');
  onTestFinished(() => (child.kill('SIGKILL'), exited));
  const url = `http://127.0.0.1:${port}`;
  await vi.waitFor(() => get(url, '/sorry'), { timeout: 10_000 });
  const logs = () =>
    ['access.log', 'error.log'].map((file) => readFileSync(join(dir, file), 'utf8')).join('');
  return { url, logs };
}

test.skipIf(!hasNginx)(
  'the documented nginx block passes calls on, and logs none even with Spice stopped',
  async () => {
    const manual = readFileSync(new URL('../../../docs/deployment.md', import.meta.url), 'utf8');
    const spice = await startProxy({}, { prefix: '/spice', trustProxy: 'loopback', metrics: true });
    const nginx = await startNginx(
      /```nginx\n([^`]+)/.exec(manual)[1].replace('http://127.0.0.1:5000', spice.url),
    );

    await get(nginx.url, '/spice/js/spice/seeds/radicchio%2F//a');
    expect(spice.upstream.requests[0].url).toBe('/?q=radicchio%2F//a');
    await spice.app.close();
    expect((await get(nginx.url, '/spice/answers?q=radicchio')).status).toBe(502);
    expect((await get(nginx.url, '/spice/metrics')).status).toBe(404);
    await vi.waitFor(() => expect(nginx.logs()).toContain('/spice/metrics'));
    expect(nginx.logs()).not.toMatch(/radicchio|client: /);
  },
);
