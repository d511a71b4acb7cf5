import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { packEntry, unpackEntry } from '../../../src/node/server/cache/entry';
import { lifetimeByHeaders } from '../../../src/node/server/proxy/freshness';
import { hasRedis, startRedis } from './redis';
import { passMinutes, sending, startProxy, startServer } from './support';

const [OLD, NONE] = ['ddg_spice_seeds("old");', 'ddg_spice_seeds();'];
const failing = sending('', {}, 503);

/** A proxy whose reply to the call `x` is two minutes old, and expired one minute ago. */
async function expired(attributes = {}, options = {}, headers = {}) {
  const proxy = await startProxy({ proxy_cache_valid: '1m', ...attributes }, options);
  passMinutes(0);
  proxy.upstream.respond = sending('"old"', headers);
  await proxy.call('x');
  await proxy.call('y');
  passMinutes(2);
  const textAfter = async (respond) => {
    proxy.upstream.respond = respond;
    return (await proxy.call('x')).text;
  };
  return { ...proxy, textAfter };
}

test('a stale reply says its age, to any origin, and no other does', async () => {
  const { call, upstream } = await expired();
  upstream.respond = failing;
  expect((await call()).headers).toMatchObject({
    'spice-cache': 'stale',
    'spice-age': '120',
    'access-control-expose-headers': expect.stringContaining('Spice-Age'),
  });
  upstream.respond = sending('1');
  for (const { headers } of [await call(), await call()]) expect(headers['spice-age']).toBeUndefined();
});

test.each([
  ['2m', {}, OLD],
  ['30s', {}, NONE],
  [0, {}, NONE],
  ['2m', { staleFor: 0 }, OLD],
  [undefined, { staleFor: 30_000 }, NONE],
])('stale_for %j, with %j, covers an outage with %s', async (stale_for, options, text) => {
  expect(await (await expired({ stale_for }, options)).textAfter(failing)).toBe(text);
});

describe.for(['memory', 'redis'])('in %s', (store) => {
  test.skipIf(store === 'redis' && !hasRedis).each([
    ['a 204', sending('', {}, 204)],
    ['an empty 200', sending('\n')],
    ['a 404', sending('', {}, 404)],
    ['a 410', sending('', {}, 410)],
  ])('%s ends the old reply, and no outage brings it back', async (_, respond) => {
    const options = store === 'redis' ? { redis: (await startRedis(onTestFinished)).url } : {};
    const { textAfter } = await expired({}, options);
    expect([await textAfter(respond), await textAfter(failing)]).toEqual([NONE, NONE]);
  });
});

describe('an upstream that hangs', () => {
  /** Holds every request until the test ends it, so a reader who waited for one would never be answered. */
  async function hanging(options = {}) {
    const proxy = await expired({}, { upstreamTimeout: 600_000, ...options });
    const held = [];
    proxy.upstream.respond = (_, response) => held.push(response);
    const first = proxy.call('x');
    await vi.waitFor(() => expect(held).toHaveLength(1), { timeout: 10_000 });
    return { ...proxy, held, first };
  }

  test('keeps only the first reader waiting, who gets its late reply', async () => {
    const { call, held, first } = await hanging();
    expect((await call('x')).text).toBe(OLD);
    expect((await call('x')).text).toBe(OLD);
    held[0].end('"new"');
    expect([(await first).text, held.length]).toEqual(['ddg_spice_seeds("new");', 1]);
  });

  test('keeps no later reader waiting, for that call or another, and is asked behind their backs', async () => {
    const { call, held, first } = await hanging();
    // Long enough for the request to count as slow.
    await call('x').then(() => sleep(200));
    held[0].writeHead(504).end();
    expect([(await first).text, (await call('x')).text, (await call('y')).text]).toEqual([OLD, OLD, OLD]);
    await vi.waitFor(() => expect(held).toHaveLength(3), { timeout: 10_000 });
    for (const response of held.slice(1)) response.end('"new"');
    await vi.waitFor(async () => expect((await call('x')).text).toContain('new'), { timeout: 10_000 });
  });

  test.skipIf(!hasRedis)('keeps no reader of another server waiting', async () => {
    const { url } = await startRedis(onTestFinished);
    const { files, held } = await hanging({ redis: url });
    const { get } = await startServer(files, { redis: url, upstreamTimeout: 600_000 });
    expect([(await get('/js/spice/seeds/x')).text, held.length]).toEqual([OLD, 1]);
    held[0].end('1');
  });
});

test('a call that fails three times in a row is rested', async () => {
  const { call, upstream } = await startProxy();
  passMinutes(0);
  upstream.respond = failing;
  for (let count = 0; count < 10; count++) expect((await call()).text).toBe(NONE);
  expect(upstream.requests).toHaveLength(3);
  upstream.respond = sending('"old"');
  expect((await call('other')).text).toBe(OLD);
  passMinutes(0.1);
  expect((await call()).text).toBe(OLD);
});

describe('accept', () => {
  const busy = sending('{"error":"too busy"}');

  test.each([
    ['(body) => !body.error', 'refused'],
    ['(body) => body.length', 'refused'],
    ['(body) => { if (body.error) throw new TypeError(body.error); return true; }', 'threw (TypeError)'],
  ])('%s makes a body an outage, which is not cached', async (accept, reason) => {
    const { textAfter, call, upstream, log } = await expired({
      proxy_cache_valid: 'any 1m',
      more: `accept: ${accept}`,
    });
    expect([await textAfter(busy), (await call('z')).text]).toEqual([OLD, NONE]);
    upstream.respond = sending('"new"');
    expect((await call('z')).text).toBe('ddg_spice_seeds("new");');
    expect(log()).toContain(reason);
    expect(log()).not.toContain('too busy');
  });

  test('gets the text of a string endpoint, and not error_fallback', async () => {
    const { call, upstream } = await startProxy({
      wrap_jsonp_callback: false,
      wrap_string_callback: true,
      error_fallback: 'none',
      more: "accept: (text) => text.startsWith('<rss')",
    });
    expect((await call()).text).toBe(NONE);
    upstream.respond = sending('', {}, 404);
    expect((await call()).text).toContain('fallback');
  });
});

describe('with no cache rule', () => {
  const at = (seconds) => new Date(Date.now() + seconds * 1000).toUTCString();
  const control = (value, more = {}) => ({ 'cache-control': value, ...more });

  test.each([
    [control('max-age=60', { age: '9000' }), 0],
    [control('max-age=60', { age: '20, 50' }), 40],
    [control('max-age=60', { age: 'old' }), 60],
    [{ age: '3600' }, 82_800],
    [control('max-age=60', { vary: '*' }), 0],
    [control('max-age=60', { vary: ['Accept', 'Origin, *'] }), 0],
    [control('max-age=60', { vary: 'Accept' }), 60],
    [control('max-age="0"'), 0],
    [control('Max-Age="60"'), 60],
    [control('max-age=-1'), 0],
    [control('max-age=soon'), 0],
    [control(['max-age=5', 'max-age=60']), 5],
    [control('max-age=60, s-maxage=5'), 5],
    [control('x-note="no-store, max-age=1", max-age=60'), 60],
    [control('no-cache="set-cookie"'), 0],
    [{ expires: '3000' }, 0],
    [{ expires: '' }, 0],
  ])('%j is fresh for %i s', (headers, seconds) => {
    expect(lifetimeByHeaders(200, headers)).toBe(seconds * 1000);
  });

  test("Date shows a reply's age, and Expires counts from it", () => {
    passMinutes(0);
    expect(lifetimeByHeaders(200, control('max-age=60', { date: at(-90) }))).toBe(0);
    expect(lifetimeByHeaders(200, { date: at(3600), expires: at(3660) })).toBe(60_000);
  });

  test.each([
    ['max-age=60', OLD],
    ['max-age=60, must-revalidate', NONE],
    ['max-age=60, proxy-revalidate', NONE],
    ['s-maxage=60', NONE],
    ['s-maxage=60, stale-if-error=600', OLD],
    ['max-age=60, stale-if-error=10', NONE],
  ])('after %s, a 503 gives %s', async (value, text) => {
    const { textAfter } = await expired({ proxy_cache_valid: undefined }, {}, control(value));
    expect(await textAfter(failing)).toBe(text);
  });
});

describe('stored entries', () => {
  const reply = { status: 200, body: Buffer.from('[1]'), gzipped: Buffer.from('gz') };
  const LAYOUT_1 = '409f400000000000' + '00c8' + '00000003' + '5b315d' + '677a';
  const LAYOUT_2 = '02' + '408f400000000000' + '40a7700000000000' + LAYOUT_1;

  const LAYOUT_3 = '03' + '0000000c' + Buffer.from('{"etag":"a"}').toString('hex') + LAYOUT_2;
  const entry = { reply, receivedAt: 1000, freshUntil: 2000, staleUntil: 3000 };

  test('layout 3 is written and read as this sample', () => {
    const validated = { ...entry, headers: { etag: 'a' } };
    expect(packEntry(validated).toString('hex')).toBe(LAYOUT_3);
    expect(unpackEntry(Buffer.from(LAYOUT_3, 'hex'))).toEqual(validated);
    for (const length of [2, 20, 90])
      expect(unpackEntry(Buffer.from(LAYOUT_3.slice(0, length), 'hex'))).toBeUndefined();
  });

  test('layout 2 is read as this sample', () => {
    expect(unpackEntry(Buffer.from(LAYOUT_2, 'hex'))).toEqual(entry);
    expect(unpackEntry(Buffer.from(LAYOUT_2.slice(0, 64), 'hex'))).toBeUndefined();
  });

  test('layout 1 covers an outage, and its age follows from the cache rule', async () => {
    const { service, call, upstream } = await startProxy({ proxy_cache_valid: '10m' });
    passMinutes(0);
    const bytes = Buffer.from(LAYOUT_1.slice(0, -4), 'hex');
    bytes.writeDoubleBE(Date.now() - 60_000);
    vi.spyOn(service.cache.store, 'get').mockResolvedValue(bytes);
    upstream.respond = failing;
    expect(await call()).toMatchObject({ text: '[1]', headers: { 'spice-age': '660' } });
  });
});
