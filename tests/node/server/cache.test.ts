import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createMemoryStore } from '../../../src/node/server/cache/memory-store';
import { compileLifetime } from '../../../src/node/server/proxy/cache-rules';
import { hasRedis, startRedis } from './redis';
import { writeFiles } from '../../plugin-folder';
import { passMinutes, startProxy, startServer } from './support';

const DAY = 24 * 60;
const reply = (data) => `ddg_spice_seeds(${data});`;

/** Makes the upstream answer with the number of the request. */
function countWith(upstream, { headers = {}, status = 200, delay = 0 } = {}) {
  upstream.respond = (_, response) => {
    const count = upstream.requests.length;
    setTimeout(() => response.writeHead(status, headers).end(`${count}`), delay);
  };
}

test.each([
  ['200 1h', 200, 3600],
  ['200 1h', 404, 0],
  ['200 1h', 203, 3600],
  [['any 5s', '200 1h', '203 1m'], 203, 60],
  ['200 404  1h 30m', 404, 5400],
  ['90', 302, 90],
  ['200 200', 200, 200],
  ['2w', 404, 0],
  ['any 1M', 503, 2_592_000],
  [['any 5s', '200 1y'], 200, 31_536_000],
  ['418 1d', 200, 0],
])('proxy_cache_valid %j keeps a %i for %i s', (valid, status, seconds) => {
  expect(compileLifetime(valid)(status, {})).toBe(seconds * 1000);
});

test('the memory store keeps within its bytes, and drops the least recently used', async () => {
  const store = createMemoryStore(35_000);
  for (const key of ['a', 'b', 'c']) await store.set(key, Buffer.alloc(10_000), 60_000);
  await store.get('a');
  await store.set('d', Buffer.alloc(10_000), 60_000);
  await store.set('huge', Buffer.alloc(40_000), 60_000);
  const kept = await Promise.all(
    ['a', 'b', 'c', 'd', 'huge'].map(async (key) => Boolean(await store.get(key))),
  );
  expect(kept).toEqual([true, false, true, true, false]);
});

describe.for(['memory', 'redis'])('the cache in %s', (store) => {
  const storeTest = test.skipIf(store === 'redis' && !hasRedis);

  async function setUp(attributes = {}, responding = {}) {
    // With no memory to fall back on, whatever is found was in Redis.
    const options = store === 'redis' ? { redis: (await startRedis(onTestFinished)).url, cacheBytes: 0 } : {};
    const proxy = await startProxy(attributes, options);
    countWith(proxy.upstream, responding);
    return { ...proxy, text: async (args?) => (await proxy.call(args)).text };
  }

  storeTest('keeps each call for 24 hours by default', async () => {
    const { text, call, get } = await setUp();
    expect([await text('a'), await text('b'), await text('a?_=17')]).toEqual([1, 2, 1].map(reply));
    passMinutes(DAY - 1);
    expect((await call('a')).headers['spice-cache']).toBe('hit');
    passMinutes(2);
    expect(await text('a')).toBe(reply(3));
    expect((await get('/healthz')).json().cache).toBe(store);
  });

  storeTest.each([
    { 'cache-control': 'max-age=86400' },
    { 'cache-control': 'no-cache' },
    { 'set-cookie': 'a=1' },
  ])("the plugin's time wins over %j", async (headers) => {
    const { text } = await setUp({ proxy_cache_valid: '200 10m' }, { headers });
    await text();
    passMinutes(9);
    expect(await text()).toBe(reply(1));
    passMinutes(2);
    expect(await text()).toBe(reply(2));
  });

  storeTest.each([
    [{ 'cache-control': 'public, max-age=120' }, [1, 1, 2]],
    [{ 'cache-control': 'private' }, [1, 2, 3]],
    [{ 'set-cookie': 'a=1' }, [1, 2, 3]],
    [{ expires: '0' }, [1, 2, 3]],
  ])('with no time from the plugin, %j counts', async (headers, counts) => {
    const { text } = await setUp({}, { headers });
    const texts = [await text(), await text()];
    passMinutes(3);
    expect([...texts, await text()]).toEqual(counts.map(reply));
  });

  storeTest('stores only the statuses that are listed', async () => {
    const { text, upstream } = await setUp({ proxy_cache_valid: '404 1h' });
    expect([await text(), await text()]).toEqual([1, 2].map(reply));
    countWith(upstream, { status: 404 });
    expect([await text(), await text()]).toEqual(['', ''].map(reply));
    expect(upstream.requests).toHaveLength(3);
  });

  storeTest('does not keep a failure', async () => {
    const { text, upstream } = await setUp();
    upstream.respond = (_, response) => response.end('<html>');
    expect(await text()).toBe(reply(''));
    countWith(upstream);
    expect(await text()).toBe(reply(2));
  });

  storeTest('concurrent misses make one request', async () => {
    const { text, upstream } = await setUp({}, { delay: 100 });
    expect(await Promise.all(Array.from({ length: 30 }, () => text()))).toEqual(Array(30).fill(reply(1)));
    expect(upstream.requests).toHaveLength(1);
  });

  storeTest('a stale copy covers an outage, for a day', async () => {
    const { text, call, upstream, log } = await setUp({ proxy_cache_valid: 'any 1m' });
    await text();
    passMinutes(2);
    countWith(upstream, { status: 503 });
    expect(await call()).toMatchObject({ text: reply(1), headers: { 'spice-cache': 'stale' } });
    expect(log()).toContain('answered 503');
    countWith(upstream);
    expect(await text()).toBe(reply(3));
    upstream.stop();
    passMinutes(DAY);
    expect(await text()).toBe(reply(3));
    passMinutes(2);
    expect(await text()).toBe(reply(''));
  });

  storeTest('a stale copy does not hide that a thing is gone', async () => {
    const { text, upstream } = await setUp({ proxy_cache_valid: '1m' });
    await text();
    passMinutes(2);
    countWith(upstream, { status: 404 });
    expect(await text()).toBe(reply(''));
  });

  storeTest('a changed back end does not get the old replies', async () => {
    const { text, dir, files, service } = await setUp();
    await text();
    writeFiles(dir, { 'seeds/backend.js': files['seeds/backend.js'].replace('true', 'false') });
    await service.reload();
    expect(await text()).toBe('2');
  });
});

describe.skipIf(!hasRedis)('Redis', () => {
  async function setUp(attributes = {}, options = {}) {
    const redis = await startRedis(onTestFinished);
    const first = await startProxy(attributes, { redis: redis.url, ...options });
    const second = await startServer(first.files, { redis: redis.url, ...options });
    countWith(first.upstream, { delay: 100 });
    const [one, two] = [first, second].map(
      (server) => async (args) => (await server.get(`/js/spice/seeds/${args}`)).text,
    );
    return { ...first, redis, one, two, second };
  }
  const stateOf = async ({ get }) => (await get('/healthz')).json().cache;

  test('two servers share replies, and make one request between them', async () => {
    const { one, two, upstream } = await setUp();
    expect([await one('a'), await two('a')]).toEqual([1, 1].map(reply));
    expect(await Promise.all([one, two, one, two].map((call) => call('b')))).toEqual([2, 2, 2, 2].map(reply));
    expect(upstream.requests).toHaveLength(2);
  });

  test("one server's failure does not hold up the other", async () => {
    const { one, two, upstream } = await setUp({}, { upstreamTimeout: 600_000 });
    countWith(upstream, { status: 500, delay: 100 });
    expect(await Promise.all([one('a'), two('a')])).toEqual(['', ''].map(reply));
  });

  test('names in Redis hold no query or key, and all expire', async () => {
    const { one, redis } = await setUp({ to: '/?q=$1&k={{ENV{KEY}}}' }, { env: { KEY: 'plumstone' } });
    await one('radicchio');
    const client = new Redis(redis.url);
    onTestFinished(() => client.disconnect());
    const names = await client.keys('*');
    expect(names).toEqual([expect.stringMatching(/^spice:3:[\w-]{43}$/)]);
    expect(await client.ttl(names[0])).toBeGreaterThan(DAY * 60);
  });

  test.each(['stop', 'freeze'])('answers keep coming, cached, after a %s', async (mishap) => {
    const server = await setUp();
    await server.one('a');
    await server.redis[mishap]();
    expect([await server.one('a'), await server.one('b'), await server.one('b')]).toEqual(
      [1, 2, 2].map(reply),
    );
    await vi.waitFor(async () => expect(await stateOf(server)).toBe('redis unreachable'));
    expect((await server.get('/healthz')).json()).toMatchObject({ status: 'ok', down: ['redis'] });
    expect(server.log().match(/Redis failed/g)).toHaveLength(1);
  });

  test('a server starts without Redis, and uses it once it is there', async () => {
    const { port, stop } = await startRedis(onTestFinished);
    await stop();
    const server = await startProxy({}, { redis: `redis://127.0.0.1:${port}` });
    expect((await server.call()).text).toBe(reply('{"ok":true}'));
    await startRedis(onTestFinished, port);
    await vi.waitFor(async () => expect(await stateOf(server)).toBe('redis'), { timeout: 10_000 });
    expect(server.log()).toMatch(/Redis failed[^]*Redis is back/);
  });
});
