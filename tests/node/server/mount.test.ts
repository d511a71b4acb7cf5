import Fastify from 'fastify';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createHandler, createServer, spicePlugin } from '../../../src/node/server/index';
import { writeFolder } from '../../plugin-folder';
import { backend, get, listen, startUpstream } from './support';

async function makeOptions() {
  const upstream = await startUpstream(({ url }, response) => response.end(JSON.stringify(url)));
  const dir = writeFolder({
    'seeds/backend.js': backend(
      { triggers: { start: 'seeds' }, to: `${upstream.url}/$1` },
      'handle: (r) => r.remainder',
    ),
    'seeds/seeds.js': 'function ddg_spice_seeds() {}',
    'seeds/pod.txt': 'pod',
  });
  return { upstream, options: { dir, logger: false } };
}

async function start(app) {
  onTestFinished(() => app.close());
  return app.listen({ port: 0, host: '127.0.0.1' });
}

async function startHandler(options, before = (request) => request) {
  const handler = await createHandler(options);
  onTestFinished(handler.close);
  return (await listen((request, response) => handler(before(request), response, () => response.end('host'))))
    .url;
}

const inFastify = (options) =>
  start(
    Fastify()
      .all('/*', () => 'host')
      .register(spicePlugin, options),
  );
const stripPrefix = (request) => Object.assign(request, { url: request.url.replace('/ia', '') });

describe.each([
  ['Fastify', '/ia', (options) => inFastify({ ...options, prefix: '/ia' })],
  ['Fastify, at the root', '', inFastify],
  ['node:http', '/ia', (options) => startHandler({ ...options, prefix: '/ia/' })],
  ['node:http, at the root', '', startHandler],
  ['a router that strips its prefix', '/ia', (options) => startHandler(options, stripPrefix)],
])('mounted in %s', (_, prefix, mount) => {
  test('the routes work, and the host keeps its own', async () => {
    const url = await mount((await makeOptions()).options);
    const [{ call, script }] = (await get(url, `${prefix}/answers?q=seeds+a/b`)).json().answers;
    expect(call).toBe('/js/spice/seeds/a%2Fb');
    expect((await get(url, prefix + call)).json()).toBe('/a%2Fb');
    expect((await get(url, prefix + script)).text).toContain('ddg_spice_seeds');
    expect((await get(url, `${prefix}/share/spice/seeds/pod.txt`)).text).toBe('pod');
    expect((await get(url, `${prefix}/healthz`)).json()).toMatchObject({ status: 'ok', plugins: 1 });
    for (const [path, method] of [
      ['/'],
      ['/app.js'],
      [`${prefix}/dist/app.js`],
      [`${prefix}/answers`, 'POST'],
    ]) {
      const reply = await get(url, path, {}, method);
      expect([reply.text, reply.headers['access-control-allow-origin']]).toEqual(['host', undefined]);
    }
  });
});

test("a host's Fastify does not log queries", async () => {
  const lines = [];
  const app = Fastify({ logger: { stream: { write: (line) => lines.push(line) } } });
  const url = await start(app.register(spicePlugin, { dir: (await makeOptions()).options.dir }));
  await get(url, '/answers?q=radicchio');
  expect(lines.join()).toContain('"route":"/answers"');
  expect(lines.join()).not.toContain('radicchio');
});

test('closing lets a request finish, and does not wait for its connection', async () => {
  const { upstream, options } = await makeOptions();
  const server = await createServer(options);
  let held;
  upstream.respond = (_, response) => (held = response);
  const pending = fetch(`${await start(server)}/js/spice/seeds/x`);
  await vi.waitFor(() => expect(held).toBeDefined(), { timeout: 10_000 });
  const closed = server.close();
  setTimeout(() => held.end('7'), 50);
  expect(await (await pending).json()).toBe(7);
  await closed;
});

test.each([
  [{ dir: undefined }, '"dir" must name'],
  [{ dir: 'no-such-folder' }, 'no such folder'],
  [{ rateLimit: -1 }, '"rateLimit" must be a whole number'],
  [{ safeSearch: false }, '"safeSearch" must be'],
  [{ redis: 'localhost' }, 'must be a URL'],
  [{ prefix: 'ia' }, 'must start with "/"'],
])('%j is refused at start-up', async (options, message) => {
  await expect(createServer({ dir: writeFolder(), logger: false, ...options })).rejects.toThrow(message);
});
