import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { describe, expect, onTestFinished, test } from 'vitest';
import { hasRedis, startRedis } from './redis';
import { passMinutes, sending, startProxy } from './support';

const reply = (data) => `ddg_spice_seeds(${data});`;
const MODIFIED = 'Tue, 01 Jan 2019 00:00:00 GMT';
const VALIDATORS = { etag: 'W/"a1"', 'last-modified': MODIFIED };
const conditionsOf = ({ headers }) => [headers['if-none-match'], headers['if-modified-since']];
const NONE = [undefined, undefined];

/** A proxy whose one reply, `1`, came with these headers and has expired. */
async function expired(headers, attributes = {}, options = {}) {
  const proxy = await startProxy(attributes, options);
  proxy.upstream.respond = sending('1', { 'cache-control': 'max-age=60', ...headers });
  await proxy.call();
  passMinutes(2);
  const textAfter = async (respond) => ((proxy.upstream.respond = respond), (await proxy.call()).text);
  return { ...proxy, textAfter, asked: () => proxy.upstream.requests.map(conditionsOf) };
}
/** With no date, which would be the real one. */
const unchanged =
  (headers = {}) =>
  (_, response) =>
    Object.assign(response, { sendDate: false }).writeHead(304, headers).end();

describe.for(['memory', 'redis'])('in %s', (store) => {
  test.skipIf(store === 'redis' && !hasRedis)(
    'a 304 makes the copy fresh for the time that it gives',
    async () => {
      const options =
        store === 'redis' ? { redis: (await startRedis(onTestFinished)).url, cacheBytes: 0 } : {};
      const { textAfter, asked, log } = await expired(VALIDATORS, {}, options);
      expect(await textAfter(unchanged({ 'cache-control': 'max-age=600' }))).toBe(reply(1));
      passMinutes(9);
      expect(await textAfter(sending('2'))).toBe(reply(1));
      passMinutes(2);
      expect(await textAfter(sending('2'))).toBe(reply(2));
      expect(asked()).toEqual([NONE, ['W/"a1"', MODIFIED], ['W/"a1"', MODIFIED]]);
      expect(log()).not.toContain('warn');
    },
  );
});

test('a 304 that gives no time renews the old one, not the default of a day', async () => {
  const { textAfter, asked } = await expired({ 'last-modified': MODIFIED });
  expect([await textAfter(unchanged()), await textAfter(sending('2'))]).toEqual([1, 1].map(reply));
  passMinutes(2);
  expect(await textAfter(sending('2'))).toBe(reply(2));
  expect(asked().at(-1)).toEqual([undefined, MODIFIED]);
});

test('a copy that may not be served stale is still revalidated, and covers no outage', async () => {
  const { textAfter } = await expired(VALIDATORS, { stale_for: 0, proxy_cache_valid: '50ms' });
  await sleep(60);
  expect([await textAfter(sending('', {}, 503)), await textAfter(unchanged())]).toEqual(['', 1].map(reply));
});

test.each([
  ['a POST', VALIDATORS, { post_body: '{}' }],
  ['a reply with no validator', {}, {}],
])('%s is asked for in full, and a 304 is no data', async (_, headers, attributes) => {
  const { textAfter, asked } = await expired(headers, attributes);
  expect(await textAfter(unchanged())).toBe(reply(''));
  expect(asked()).toEqual([NONE, NONE]);
});

test('the validators do not follow a redirect', async () => {
  const { textAfter, asked } = await expired(VALIDATORS);
  const moved = (request, response) =>
    (request.url === '/older' ? sending('2') : sending('', { location: '/older' }, 302))(request, response);
  expect(await textAfter(moved)).toBe(reply(2));
  expect(asked().at(-1)).toEqual(NONE);
});

test.each([undefined, '200 1h'])('with the rule %s, a 203 is cached, and logged once', async (rule) => {
  const { call, upstream, log } = await startProxy({ proxy_cache_valid: rule });
  upstream.respond = sending('1', {}, 203);
  for (const args of 'aba') expect((await call(args)).text).toBe(reply(1));
  expect(upstream.requests).toHaveLength(2);
  expect(log().match(/"warn".*"seeds".*answered 203/g)).toHaveLength(1);
});

test.skipIf(!hasRedis)('an entry of layout 2 in Redis is served, and goes when it is replaced', async () => {
  const { url } = await startRedis(onTestFinished);
  const redis = new Redis(url);
  onTestFinished(() => redis.disconnect());
  const { call } = await startProxy({}, { redis: url, cacheBytes: 0 });
  await call();
  const [name] = await redis.keys('*');
  const entry = Buffer.from(`02${'00'.repeat(24)}00c8000000035b315d`, 'hex');
  for (const at of [1, 9, 17]) entry.writeDoubleBE(Date.now() + 60_000, at);
  await redis.del(name);
  await redis.set(name.replace('spice:3', 'spice:2'), entry);
  expect((await call()).text).toBe('[1]');
  passMinutes(2);
  await call();
  expect(await redis.keys('*')).toEqual([name]);
});
