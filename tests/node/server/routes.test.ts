import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { createRateLimit } from '../../../src/node/server/http/rate-limit';
import { writeFolder } from '../../plugin-folder';
import { backend, get, startProxy, startServer } from './support';

const on = (word, handle, more = {}) => backend({ triggers: { start: word }, ...more }, `handle: ${handle}`);
const PLUGINS = {
  'garden/seeds/backend.ts': on('seeds', '(r) => r.remainder', {
    to: 'https://example.org/?cb={{callback}}_$1',
  }),
  'garden/seeds/garden_seeds.js': `function ddg_spice_garden_seeds() {}\n// ${'padding '.repeat(200)}`,
  'garden/seeds/garden_seeds.css': '.seed { color: green }',
  'garden/seeds/icons/pea pod.png': 'PNG',
  'garden/seeds/helper.js': 'server code',
  'garden/seeds/.env': 'A=1',
  'timer/backend.ts': on('timer', '() => true', { call_type: 'self' }),
  'timer/timer.js': 'function ddg_spice_timer() {}',
  'count/backend.ts': on('count', '(r) => r.remainder.length'),
  'count/alarm.mp3': '0123456789',
  'bold/backend.ts': on('bold', "() => ({ html: '<b>x</b>' })", { is_unsafe: true }),
  'sum/backend.ts': on(
    'sum',
    "() => ({ structured_answer: { input: ['1', '2'], operation: 'Sum', result: 3 } })",
  ),
  'where/backend.ts': on('where', '({ loc, lang }) => `${loc.city}/${lang.locale}`'),
};

describe('/answers', () => {
  test('says what to load and call for each kind of plugin', async () => {
    const { ask } = await startServer(PLUGINS);
    expect(await ask(' seeds kale ')).toEqual([
      {
        name: 'garden_seeds',
        script: expect.stringMatching(/^\/garden_seeds\.js\?v=\w+$/),
        style: expect.stringMatching(/^\/garden_seeds\.css\?v=\w+$/),
        callback: 'ddg_spice_garden_seeds_kale',
        call: '/js/spice/garden/seeds/kale',
      },
    ]);
    expect(await ask('timer')).toEqual([
      { name: 'timer', script: expect.any(String), callback: 'ddg_spice_timer' },
    ]);
    expect(await ask('count abc')).toEqual([
      {
        name: 'count',
        structuredAnswer: { id: 'count', data: { title: '3' }, templates: { group: 'text' } },
      },
    ]);
    expect((await ask('bold', '&safe=0'))[0].structuredAnswer).toEqual({
      id: 'bold',
      data: { content: '<b>x</b>' },
      templates: { group: 'base' },
    });
    expect((await ask('sum'))[0].structuredAnswer).toEqual({
      id: 'sum',
      input: ['1', '2'],
      operation: 'Sum',
      result: 3,
    });
    expect(await ask('')).toEqual([]);
  });

  test.each([
    ['on', [0, 1]],
    ['off', [1, 1]],
    ['strict', [0, 0]],
  ])('safe search %s', async (safeSearch, counts) => {
    const { ask } = await startServer(PLUGINS, { safeSearch });
    expect([(await ask('bold')).length, (await ask('bold', '&safe=0')).length]).toEqual(counts);
  });

  test("language comes from the request, and location from the host's hook", async () => {
    const location = vi.fn(async ({ ip, request }) => ({ city: `${request.headers['x-city']} ${ip}` }));
    const { ask, log } = await startServer(PLUGINS, { location });
    const title = async (headers) => (await ask('where', '', headers))[0].structuredAnswer.data.title;
    await ask('nothing fires');
    expect(location).not.toHaveBeenCalled();
    expect(await title({ 'accept-language': 'nl-BE,nl;q=0.8', 'x-city': 'Gent' })).toBe(
      'Gent 127.0.0.1/nl_BE',
    );
    location.mockRejectedValue(new Error('no database'));
    expect(await title({})).toBe('/');
    expect(log()).toContain('no database');
  });

  test('any origin may ask', async () => {
    const { url } = await startServer(PLUGINS);
    for (const [method, status] of [
      ['GET', 200],
      ['OPTIONS', 204],
    ]) {
      expect(await get(url, '/answers?q=x', {}, method)).toMatchObject({
        status,
        headers: { 'access-control-allow-origin': '*' },
      });
    }
  });
});

describe('refusals', () => {
  const refusal = (status, words) => ({
    status,
    text: expect.stringMatching(new RegExp(`^{"error":".*${words}`)),
    headers: { 'access-control-allow-origin': '*' },
  });

  test('a query or call past 2,000 characters', async () => {
    const { get, call } = await startProxy();
    const sprouts = (count) => encodeURIComponent('🌱'.repeat(count));
    expect((await get(`/answers?q=${sprouts(2000)}`)).status).toBe(200);
    expect(await get(`/answers?q=${sprouts(2001)}`)).toMatchObject(refusal(414, '2000 characters'));
    expect(await call('x'.repeat(2001))).toMatchObject(refusal(414, '2000 characters'));
  });

  test('a missing query, a broken URL and an unknown path', async () => {
    const { get, call } = await startProxy();
    expect(await get('/answers')).toMatchObject(refusal(400, 'q='));
    expect(await call('100%')).toMatchObject(refusal(400, 'not valid'));
    expect(await get('/elsewhere')).toMatchObject(refusal(404, 'no such'));
  });

  test('a client past the rate limit, whatever it says its address is', async () => {
    const { get, call } = await startProxy({}, { rateLimit: 2 });
    expect([(await call()).status, (await get('/answers?q=x')).status]).toEqual([200, 200]);
    const reply = await call('x', { 'x-forwarded-for': '192.0.2.1' });
    expect(reply).toMatchObject(refusal(429, 'Try again'));
    expect(Number(reply.headers['retry-after'])).toBeGreaterThan(0);
    expect((await get('/healthz')).status).toBe(200);
  });

  test('behind a trusted proxy, each client has its own limit', async () => {
    const { call } = await startProxy({}, { rateLimit: 1, trustProxy: 'loopback' });
    const from = async (address) => (await call('x', { 'x-forwarded-for': address })).status;
    expect([await from('192.0.2.1'), await from('192.0.2.2'), await from('192.0.2.9, 192.0.2.1')]).toEqual([
      200, 200, 429,
    ]);
  });

  test('an IPv6 network is one client, and an allowance comes back with time', () => {
    const now = vi.spyOn(performance, 'now').mockReturnValue(0);
    const wait = createRateLimit(1);
    const waits = ['2001:db8::1', '2001:DB8:0:0:5::', '2001:db8:0:1::1', '192.0.2.1', '::ffff:192.0.2.1'].map(
      wait,
    );
    now.mockReturnValue(60_000);
    waits.push(wait('192.0.2.1'));
    now.mockRestore();
    expect(waits).toEqual([0, 60, 0, 0, 60, 0]);
  });
});

describe('files', () => {
  test('a script is compressed, and cacheable for good by its version', async () => {
    const { get, ask } = await startServer(PLUGINS);
    const [{ script, style }] = await ask('seeds kale');
    const plain = await get('/garden_seeds.js');
    expect(plain.text).toContain('function ddg_spice_garden_seeds');
    expect(plain.headers).toMatchObject({
      'cache-control': 'no-cache',
      'content-type': 'text/javascript; charset=utf-8',
    });
    expect((await get(script)).headers['cache-control']).toContain('immutable');
    expect((await get('/garden_seeds.js?v=old')).headers['cache-control']).toBe('no-cache');
    expect((await get(script, { 'if-none-match': plain.headers.etag })).status).toBe(304);
    expect(gunzipSync((await get(script, { 'accept-encoding': 'gzip' })).bytes)).toEqual(plain.bytes);
    expect(brotliDecompressSync((await get(script, { 'accept-encoding': 'gzip, br' })).bytes)).toEqual(
      plain.bytes,
    );
    expect((await get(style)).text).toContain('.seed');
  });

  test('assets are served with or without a version, and in ranges', async () => {
    const { get } = await startServer(PLUGINS);
    expect(await get('/share/spice/garden/seeds/icons/pea%20pod.png')).toMatchObject({
      text: 'PNG',
      headers: { 'content-type': 'image/png' },
    });
    expect((await get('/share/spice/count/alarm.mp3')).text).toBe('0123456789');
    expect((await get('/share/spice/garden/seeds/7/icons/pea%20pod.png')).text).toBe('PNG');
    const part = (range) => get('/share/goodie/count/412/alarm.mp3', { range });
    expect(await part('bytes=2-4')).toMatchObject({
      status: 206,
      text: '234',
      headers: { 'content-range': 'bytes 2-4/10' },
    });
    expect([(await part('bytes=-2')).text, (await part('bytes=8-')).text]).toEqual(['89', '89']);
    expect((await part('bytes=10-')).status).toBe(416);
  });

  test('the browser files are served, and no code that is meant for Node', async () => {
    const browser = ['spice.js', 'spice.js.map', 'spice.css', 'embed.js', 'lib/images/pin.png'];
    const distDir = writeFolder(
      Object.fromEntries([...browser, 'server.js', 'cli.js'].map((file) => [file, file])),
    );
    const { get } = await startServer(PLUGINS, {}, { distDir });
    for (const file of browser) expect((await get(`/dist/${file}`)).text).toBe(file);
    expect((await get('/embed.js')).text).toBe('embed.js');
    const inPlugin = ['backend.ts', '1/backend.ts', 'helper.js', '.env', '../../timer/backend.ts', 'icons'];
    const inDist = [
      'server.js',
      'spice.slim.js',
      'lib/../cli.js',
      'lib/%2e%2e%2Fcli.js',
      'lib/images',
      'lib/a%00',
    ];
    for (const path of [
      ...inPlugin.map((file) => `/share/spice/garden/seeds/${file}`),
      ...inDist.map((file) => `/dist/${file}`),
    ]) {
      expect([path, (await get(path)).status]).toEqual([path, 404]);
    }
  });
});

describe('the log', () => {
  const files = {
    'fussy/backend.js': on('fussy', '(r) => { throw new Error(`No ${r.remainder_lc} here`); }'),
  };

  test('has requests and errors, but no query or address', async () => {
    const { ask, get, log } = await startServer(files);
    await ask('fussy Radicchio');
    await get('/js/spice/unknown/radicchio');
    expect(log()).toMatch(/"plugin":"fussy".*backend.js","line":1,"message":"No \[query\] here/);
    expect(log()).toContain('"route":"/answers","status":200');
    expect(log()).not.toMatch(/radicchio|127\.0/i);
  });

  test('has queries when asked to', async () => {
    const { ask, log } = await startServer(files, { logQueries: true });
    await ask('fussy radicchio');
    expect(log()).toMatch(/No radicchio here[^]*q=fussy%20radicchio/);
  });
});

test.each(['/answers/stream', '/answers.json', '/answers.html'])(
  'logQueries logs a query that is posted to %s, and who answered',
  async (route) => {
    const answering = (word) => backend({ triggers: { any: word } }, "handle: () => 'Yes'");
    const files = { 'sow/backend.js': answering('sow'), 'reap/backend.js': answering('reap') };
    for (const logQueries of [true, false]) {
      const { url, log } = await startServer(files, { logQueries });
      await (
        await fetch(url + route, { method: 'POST', body: new URLSearchParams({ q: 'sow kale' }) })
      ).text();
      expect(log().match(/"query":.*\]/g)).toEqual(
        logQueries ? ['"query":"sow kale","answers":["sow"]'] : null,
      );
    }
  },
);
