import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeFolder } from '../../plugin-folder';
import { freePort } from './redis';
import { get, sending, startProxy, startUpstream } from './support';

const hasCaddy = !spawnSync('caddy', ['version']).error;
if (!hasCaddy) process.stderr.write('Skipping the Caddy test: there is no caddy on PATH.\n');

const A_YEAR = 'public, max-age=31536000, immutable';

/** A Caddy on loopback that, like SearXNG's, compresses, removes a header and has nothing cached. */
async function startCaddy(block, searxng) {
  const url = `http://127.0.0.1:${await freePort()}`;
  const site = [
    '{\nadmin off\ndefault_bind 127.0.0.1\n}',
    url,
    'encode zstd gzip',
    'header -Server',
    'route {\nheader Cache-Control no-cache\n}',
    `reverse_proxy ${searxng}`,
  ];
  const dir = writeFolder({ Caddyfile: [...site, block].join('\n') });
  const child = spawn('caddy', ['run'], {
    cwd: dir,
    env: { ...process.env, XDG_CONFIG_HOME: dir, XDG_DATA_HOME: dir },
  });
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const closed = once(child, 'close');
  const stop = () => (child.kill('SIGKILL'), closed.then(() => log));
  onTestFinished(async () => void (await stop()));
  await vi.waitFor(() => get(url, '/'), { timeout: 10_000 });
  return { url, stop };
}

async function startAll() {
  const manual = readFileSync(new URL('../../../docs/deployment.md', import.meta.url), 'utf8');
  const options = { prefix: '/spice', trustProxy: 'loopback', metrics: true };
  const spice = await startProxy(
    { triggers: { start: ['seeds'] }, more: 'handle: ({ remainder }) => remainder' },
    options,
  );
  const searxng = await startUpstream(sending('', { 'cache-control': A_YEAR }));
  const block = /```caddyfile\n([^`]+)/
    .exec(manual)[1]
    .replace('127.0.0.1:5000', spice.url)
    .replace('127.0.0.1:8080', searxng.url);
  return { spice, caddy: await startCaddy(block, searxng.url) };
}

test.skipIf(!hasCaddy)(
  "the documented Caddy block keeps Spice's cache headers, and SearXNG's rule for the rest",
  async () => {
    const { spice, caddy } = await startAll();
    const cachingOf = async (origin, path) => (await get(origin, path)).headers['cache-control'];

    expect(await cachingOf(caddy.url, '/search')).toContain('no-cache');
    expect(await cachingOf(caddy.url, '/spice-answers/en/dist/spice.js')).toBe(A_YEAR);
    for (const path of ['/spice/dist/loader.js', '/spice/js/spice/seeds/kale', '/spice/answers?q=kale'])
      expect(await cachingOf(caddy.url, path)).toBe(await cachingOf(spice.url, path));
  },
);

test.skipIf(!hasCaddy)(
  'it passes calls and the stream on as they come, and logs no query even with Spice stopped',
  async () => {
    const { spice, caddy } = await startAll();
    await get(caddy.url, '/spice/js/spice/seeds/radicchio%2F//a');
    expect(spice.upstream.requests[0].url).toBe('/?q=radicchio%2F//a');

    let held;
    spice.upstream.respond = (_, response) => (held = response);
    const lines = (await fetch(`${caddy.url}/spice/answers/stream?q=seeds+radicchio`)).body
      .pipeThrough(new TextDecoderStream())
      .getReader();
    const { value: plan } = await lines.read();
    expect(plan).toContain('seeds');
    expect(plan.trim().split('\n')).toHaveLength(1);
    await vi.waitFor(() => held.end('{"crop":"chicory"}'));
    expect((await lines.read()).value).toContain('chicory');

    expect((await get(caddy.url, '/spice/metrics')).status).toBe(404);
    await spice.app.close();
    expect((await get(caddy.url, '/spice/js/spice/seeds/radicchio')).status).toBe(502);
    expect(await caddy.stop()).not.toContain('radicchio');
  },
);
