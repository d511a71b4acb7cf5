import { describe, expect, onTestFinished, test } from 'vitest';
import { parseRate } from '../../../src/node/server/backend/rate';
import { createMemoryStore } from '../../../src/node/server/cache/memory-store';
import { pauseAskedBy } from '../../../src/node/server/client/pacer';
import { silent } from '../../../src/node/server/log';
import { parseRedisAddress } from '../../../src/node/server/redis/address';
import { createRedisStore } from '../../../src/node/server/redis/store';
import { hasRedis, startRedis } from './redis';
import { backend, passMinutes, sending, startProxy, startServer, startUpstream } from './support';

const [OK, NONE] = ['ddg_spice_seeds({"ok":true});', 'ddg_spice_seeds();'];
const HOUR = 3_600_000;

describe('Retry-After', () => {
  const date = 'Tue, 01 Jan 2030 00:00:00 GMT';

  test.each([
    [429, '60', 60],
    [503, '60', 60],
    [403, ['60', '5'], 60],
    [429, 'Tue, 01 Jan 2030 00:02:00 GMT', 120],
    [429, 'Tue Jan  1 00:02:00 2030', 120],
    [429, 'Mon, 31 Dec 2029 00:00:00 GMT', 0],
    [429, '0', 0],
    [429, '9'.repeat(400), 86_400],
    [429, '-1', 5],
    [429, undefined, 5],
    [503, undefined, 0],
    [200, '60', 0],
  ])('%i with %j pauses for %i s', (status, value, seconds) => {
    expect(pauseAskedBy(status, { date, 'retry-after': value })).toBe(seconds * 1000);
  });

  test('the host is left alone until then, whatever the path, and other hosts are not', async () => {
    const [upstream, other] = [await startUpstream(), await startUpstream()];
    const { get } = await startServer(
      {
        'seeds/backend.js': backend({ to: `${upstream.url}/$1`, image_hosts: upstream.host }),
        'bulbs/backend.js': backend({ to: `${upstream.url}/bulbs` }),
        'other/backend.js': backend({ to: other.url }),
      },
      { cacheBytes: 0 },
    );
    upstream.respond = sending('', { 'retry-after': 60 }, 429);
    for (let call = 0; call <= 50; call++) await get(`/js/spice/seeds/${call}`);
    expect((await get('/js/spice/bulbs/')).json().error).toContain('asked for a pause');
    expect((await get(`/iu/?u=${upstream.url}`)).status).toBe(502);
    expect((await get('/js/spice/other/')).status).toBe(200);
    expect(upstream.requests).toHaveLength(1);
    passMinutes(1.1);
    upstream.respond = sending('1');
    expect((await get('/js/spice/seeds/a')).text).toBe('1');
  });

  test('a stale copy covers the pause, even after a 403', async () => {
    const { call, upstream } = await startProxy({ proxy_cache_valid: '1m' });
    await call();
    passMinutes(2);
    upstream.respond = sending('', { 'retry-after': 60 }, 403);
    expect([(await call()).text, (await call()).text, upstream.requests.length]).toEqual([OK, OK, 2]);
  });
});

describe('rate_limit', () => {
  test.each([
    ['1/s', 1, 1000],
    ['600 / min', 600, 60_000],
    ['10000/day', 10_000, 24 * HOUR],
    ['50/10s', 50, 10_000],
  ])('%s is %i in %i ms', (text, count, ms) => expect(parseRate(text)).toEqual({ count, ms }));

  test.each([
    ...['0/s', '1', '1/0s', '1/5', '0.5/s', '1/fortnight', '1/constructor', 5, ['1/s', '']].map((value) => [
      `rate_limit: ${JSON.stringify(value)}`,
      `"rate_limit" must be a rate such as '1/s'`,
    ]),
    ["alt_to: { a: { to: 'http://a', rate_limit: 'often' } }", '"alt_to.a.rate_limit" must be a rate'],
    ["rate_group: 'a b'", '"rate_group" must be a name'],
    ["max_body_bytes: '20MB'", '"max_body_bytes" must be a whole number of bytes'],
    ["stale_for: 'a while'", '"stale_for" must be seconds, or a time'],
    ['accept: async () => true', '"accept" must be a function that returns true or false, and is not async'],
    ["needs_contact: 'yes'", '"needs_contact" must be true or false'],
    ["whole_words: 'yes'", '"whole_words" must be true or false'],
  ])('%s is refused', async (more, message) => {
    const { service } = await startProxy({ more });
    expect(service.site.errors[0].error.message).toContain(message);
  });

  test('holds for every endpoint and picture on the host, and then gives stale data or none', async () => {
    const upstream = await startUpstream();
    const { get } = await startServer({
      'seeds/backend.js': backend({ to: upstream.url, rate_limit: '2/hour', image_hosts: upstream.host }),
      'bulbs/backend.js': backend({ to: `${upstream.url}/$1`, proxy_cache_valid: '1m' }),
    });
    await get('/js/spice/bulbs/a');
    await get(`/iu/?u=${upstream.url}`);
    passMinutes(59);
    expect((await get('/js/spice/bulbs/a')).headers['spice-cache']).toBe('stale');
    expect((await get('/js/spice/seeds/')).json().error).toContain('"rate_limit" is used up');
    expect(upstream.requests).toHaveLength(2);
    passMinutes(2);
    expect((await get('/js/spice/seeds/')).status).toBe(200);
  });

  test('a call waits for a turn that is near', async () => {
    const { call } = await startProxy({ rate_limit: '1/50ms' });
    const replies = await Promise.all(['a', 'b', 'c'].map((args) => call(args)));
    expect(replies.map(({ text }) => text)).toEqual([OK, OK, OK]);
  });

  test('a redirect is a request too', async () => {
    const { call, upstream } = await startProxy({ rate_limit: '2/hour' });
    upstream.respond = sending('', { location: '/again' }, 302);
    expect([(await call()).text, upstream.requests.length]).toEqual([NONE, 2]);
  });
});

describe('rate_group', () => {
  /** The plugins `p0`, `p1` and so on, each on the host that its `host` numbers. Gives their statuses. */
  async function setUp(...plugins) {
    const upstreams = await Promise.all([0, 1, 2].map(() => startUpstream()));
    const files = plugins.map(({ host, ...attributes }, at) => [
      `p${at}/backend.js`,
      backend({ to: upstreams[host].url, ...attributes }),
    ]);
    const { get } = await startServer(Object.fromEntries(files), { cacheBytes: 0 });
    async function statusesOf(...order) {
      const statuses = [];
      for (const at of order) statuses.push((await get(`/js/spice/p${at}/`)).status);
      return statuses;
    }
    return { upstreams, statusesOf };
  }
  const GROUP_AND_OTHER = [
    { host: 0, rate_group: 'wiki', rate_limit: '2/hour' },
    { host: 1, rate_group: 'wiki' },
    { host: 2 },
  ];

  test('its hosts share a rate', async () => {
    const { statusesOf } = await setUp(...GROUP_AND_OTHER);
    expect(await statusesOf(0, 1, 1, 0, 2)).toEqual([200, 200, 502, 502, 200]);
  });

  test('its hosts share a pause', async () => {
    const { statusesOf, upstreams } = await setUp(...GROUP_AND_OTHER);
    upstreams[1].respond = sending('', { 'retry-after': 60 }, 429);
    expect(await statusesOf(1, 0, 2)).toEqual([502, 502, 200]);
    expect(upstreams[0].requests).toEqual([]);
  });

  test('two groups that share a host are one', async () => {
    const { statusesOf } = await setUp(
      { host: 0, rate_group: 'a' },
      { host: 0, rate_group: 'b' },
      { host: 1, rate_group: 'a', rate_limit: '1/hour' },
      { host: 2, rate_group: 'b' },
    );
    expect(await statusesOf(3, 2, 0)).toEqual([200, 502, 502]);
  });
});

describe.for(['memory', 'redis'])('the ledger in %s', (kind) => {
  const ledgerTest = test.skipIf(kind === 'redis' && !hasRedis);

  async function open() {
    const memory = createMemoryStore(0);
    if (kind === 'memory') return memory.ledger;
    const store = await createRedisStore(
      parseRedisAddress((await startRedis(onTestFinished)).url),
      memory,
      silent,
    );
    onTestFinished(store.close);
    return store.ledger;
  }
  const inHours = ({ status, wait }) => `${status} ${Math.round(wait / HOUR)}`;

  ledgerTest('books turns within every rate, and none past the longest wait', async () => {
    const ledger = await open();
    const rates = [
      { count: 2, ms: HOUR },
      { count: 5, ms: 24 * HOUR },
    ];
    const turns = await Promise.all(Array.from({ length: 7 }, () => ledger.book('a', rates, 10 * HOUR)));
    expect(turns.map(inHours).join()).toBe('booked 0,booked 0,booked 1,booked 1,booked 2,busy 24,busy 24');
    expect(inHours(await ledger.book('b', rates, 0))).toBe('booked 0');
  });

  ledgerTest('a short pause does not end a long one', async () => {
    const ledger = await open();
    await ledger.pause('a', 2 * HOUR);
    await ledger.pause('a', 1);
    expect(inHours(await ledger.book('a', [], 10 * HOUR))).toBe('paused 2');
  });
});

describe.skipIf(!hasRedis)('servers that share Redis', () => {
  async function setUp(attributes) {
    const redis = await startRedis(onTestFinished);
    const first = await startProxy(attributes, { redis: redis.url });
    const second = await startServer(first.files, { redis: redis.url });
    const callBoth = (args) =>
      Promise.all([first, second].map(({ get }, at) => get(`/js/spice/seeds/${args}${at}`)));
    return { ...first, redis, callBoth };
  }

  test('share a rate, and remember their own part of it when Redis goes', async () => {
    const { callBoth, call, upstream, redis } = await setUp({ rate_limit: '3/hour' });
    for (const args of 'abc') await call(args);
    await Promise.all([...'def'].map(callBoth));
    await redis.stop();
    expect([(await call('g')).text, upstream.requests.length]).toEqual([NONE, 3]);
  });

  test('share a pause', async () => {
    const { callBoth, call, upstream } = await setUp({});
    upstream.respond = sending('', { 'retry-after': 60 }, 429);
    await call();
    await callBoth('a');
    expect(upstream.requests).toHaveLength(1);
  });
});
