import { once } from 'node:events';
import { request } from 'node:http';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { SharedBody } from '../../../src/node/server/http/shared-body';
import { backend, passMinutes, sending, startProxy, startServer } from './support';

const STREAM = '/answers/stream?q=sow+kale';
const DECODERS = { gzip: gunzipSync, br: brotliDecompressSync };

async function startWith(data, options = {}) {
  const attributes = { triggers: { start: 'sow' }, proxy_cache_valid: '1m', max_body_bytes: 20_000_000 };
  const server = await startProxy({ ...attributes, more: 'handle: (r) => r.remainder' }, options);
  server.upstream.respond = sending(JSON.stringify(data));
  return server;
}

/** zlib checks the stream's checksum and length. */
async function linesFrom({ get }, accepted) {
  const { bytes, headers } = await get(STREAM, { 'accept-encoding': accepted });
  const coding = headers['content-encoding'];
  const text = (DECODERS[coding]?.(bytes) ?? bytes).toString();
  return {
    coding,
    lines: text
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  };
}

test.each([
  ['gzip, br', 'gzip', 1],
  ['gzip, br', 'gzip', 20_000],
  ['br', undefined, 20_000],
])('a client that accepts %s gets a reply whole, in %s, at %i repeats', async (accepted, coding, repeats) => {
  const data = '"Grünkohl"\\\n🥬'.repeat(repeats);
  const server = await startWith(data);
  const line = { name: 'seeds', status: 200, body: `ddg_spice_seeds(${JSON.stringify(data)});` };
  const expected = { coding, lines: [expect.objectContaining({ answers: expect.any(Array) }), line] };
  expect([await linesFrom(server, accepted), await linesFrom(server, accepted)]).toEqual([
    expected,
    expected,
  ]);
});

test("a stream with no API's reply in it is in Brotli", async () => {
  const server = await startServer({
    'sow/backend.js': backend({ triggers: { start: 'sow' } }, 'handle: () => 1'),
  });
  expect(await linesFrom(server, 'gzip, br')).toMatchObject({
    coding: 'br',
    lines: [{ answers: [{ name: 'sow' }] }],
  });
});

test('readers of a large reply share one compression, also when it is stale, until it changes', async () => {
  const server = await startWith('a'.repeat(100_000));
  const deflated = vi.spyOn(SharedBody.prototype, 'deflated');
  onTestFinished(() => deflated.mockRestore());
  const compressions = () => new Set(deflated.mock.results.map(({ value }) => value)).size;
  const read = async () => (await linesFrom(server, 'gzip')).lines[1];

  await Promise.all([read(), read(), read()]);
  passMinutes(2);
  server.upstream.respond = sending('', {}, 503);
  expect([(await read()).age >= 120, compressions()]).toEqual([true, 1]);
  server.upstream.respond = sending(JSON.stringify('b'.repeat(100_000)));
  expect([(await read()).body.includes('bbb'), compressions()]).toEqual([true, 2]);
});

test.each([STREAM, '/js/spice/seeds/kale'])('a client that never reads %s is dropped', async (path) => {
  // More than the system's buffers take.
  const { url, app } = await startWith('a'.repeat(12_000_000), { sendTimeout: 100 });
  const connected = once(app.server, 'connection');
  const asking = request(url + path, { agent: false, headers: { connection: 'keep-alive' } }).end();
  onTestFinished(() => void asking.destroy());
  const [[socket], [response]] = await Promise.all([connected, once(asking, 'response')]);
  await expect.poll(() => socket.destroyed, { timeout: 20_000 }).toBe(true);
  await expect(response.toArray()).rejects.toThrow('aborted');
});

test('the time that an API takes is not held against the client', async () => {
  const server = await startWith(1, { sendTimeout: 300 });
  server.upstream.respond = (_, response) => setTimeout(() => response.end('1'), 800);
  expect((await linesFrom(server, 'gzip')).lines[1].body).toBe('ddg_spice_seeds(1);');
});
