import { expect, test } from 'vitest';
import { compileAllowList } from '../../../src/node/server/proxy/media';
import { writeFiles } from '../../plugin-folder';
import { backend, passMinutes, sending, startServer, startUpstream } from './support';

const BYTES = Buffer.from([0x89, 0x50, 0xff, 0x00]);

async function setUp(options = {}) {
  const upstream = await startUpstream(({ url }, response) => {
    const { type, location } = Object.fromEntries(new URLSearchParams(url.slice(1)));
    response.writeHead(
      location ? 302 : 200,
      location ? { location } : { 'content-type': type, 'set-cookie': 'a=1' },
    );
    response.end(BYTES);
  });
  const server = await startServer(
    {},
    { imageHosts: [upstream.host], audioHosts: [upstream.host], ...options },
  );
  const via = (route, url, headers = {}) => server.get(`${route}?u=${encodeURIComponent(url)}`, headers);
  return { ...server, upstream, via, typed: (type) => `${upstream.url}/?type=${encodeURIComponent(type)}` };
}

test('both proxies are off unless hosts are listed', async () => {
  const { via, typed, get, upstream } = await setUp({ imageHosts: undefined, audioHosts: [] });
  for (const route of ['/iu/', '/audio/']) expect((await via(route, typed('image/png'))).status).toBe(404);
  expect((await get('/answers?q=x')).json()).toEqual({ answers: [] });
  expect(upstream.requests).toEqual([]);
});

test("an image passes, and neither side's cookies do", async () => {
  const { via, typed, get, upstream } = await setUp();
  const reply = await via('/iu/', typed('image/png'), { cookie: 'reader', referer: 'reader' });
  expect(reply).toMatchObject({ status: 200, bytes: BYTES, headers: { 'content-type': 'image/png' } });
  expect(reply.headers['set-cookie']).toBeUndefined();
  expect(JSON.stringify(upstream.requests)).not.toContain('reader');
  expect((await get('/answers?q=x')).json()).toMatchObject({ imageProxy: '/iu/', audioProxy: '/audio/' });
});

test("of a picture's referrer, only the origin goes upstream", async () => {
  const { via, typed, upstream } = await setUp();
  await via('/iu/', typed('image/png'), { referer: 'https://search.example/find?q=secret' });
  expect(upstream.requests[0].headers.referer).toBe('https://search.example/');
});

const PAGE = { referer: 'https://search.example/' };

async function setUpTile(headers, options?) {
  const { via, upstream } = await setUp(options);
  upstream.respond = sending(BYTES, { 'content-type': 'image/png', ...headers });
  return { upstream, tile: (more?) => via('/iu/', `${upstream.url}/1/2/3.png`, { ...PAGE, ...more }) };
}

test('a tile is fetched once for all readers, who keep it for what is left of its life', async () => {
  const { tile, upstream } = await setUpTile({ 'cache-control': 'max-age=3600' });
  await Promise.all([tile(), tile()]);
  passMinutes(20);
  const { bytes, headers } = await tile({ 'cache-control': 'no-cache' });
  expect(bytes).toEqual(BYTES);
  expect(Number(/max-age=(\d+)/.exec(headers['cache-control'])[1])).toBeCloseTo(2400, -2);
  expect((await tile({ 'if-none-match': headers.etag })).status).toBe(304);
  expect(upstream.requests).toHaveLength(1);
});

test('an expired tile is revalidated, and covers an outage', async () => {
  const validators = { etag: '"a"', 'last-modified': 'Mon, 02 Mar 2026 11:00:00 GMT' };
  const { tile, upstream } = await setUpTile({ 'cache-control': 'max-age=3600', ...validators });
  await tile();
  passMinutes(61);
  upstream.respond = sending('', { date: new Date().toUTCString() }, 304);
  for (const reply of [await tile(), await tile()])
    expect(reply).toMatchObject({ status: 200, bytes: BYTES, headers: { 'content-type': 'image/png' } });
  expect(upstream.requests).toHaveLength(2);
  expect(upstream.requests[1].headers).toMatchObject({
    ...PAGE,
    'if-none-match': validators.etag,
    'if-modified-since': validators['last-modified'],
  });

  passMinutes(61);
  upstream.respond = sending('', {}, 503);
  expect(await tile()).toMatchObject({ bytes: BYTES, headers: { 'cache-control': 'public, max-age=0' } });
});

test.each([
  [{}, {}, 1, 604_800],
  [{ 'cache-control': 'no-store' }, {}, 2, 0],
  [{}, { cacheBytes: 0 }, 2, 604_800],
])(
  'a tile with %j, on a server with %j, is fetched %i times of two',
  async (headers, options, times, seconds) => {
    const { tile, upstream } = await setUpTile(headers, options);
    expect((await tile()).headers['cache-control']).toBe(`public, max-age=${seconds}`);
    await tile();
    expect(upstream.requests).toHaveLength(times);
  },
);

test('a range of audio passes', async () => {
  const { via, upstream } = await setUp();
  upstream.respond = (_, response) =>
    response.writeHead(206, { 'content-type': 'audio/mpeg', 'content-range': 'bytes 0-1/9' }).end('ID');
  const reply = await via('/audio/', upstream.url, { range: 'bytes=0-1' });
  expect(reply).toMatchObject({ status: 206, text: 'ID', headers: { 'content-range': 'bytes 0-1/9' } });
  expect(upstream.requests[0].headers.range).toBe('bytes=0-1');
});

test.each([
  ['/iu/', 'text/html'],
  ['/iu/', 'image/svg+xml'],
  ['/iu/', 'image/png, text/html'],
  ['/iu/', 'audio/mpeg'],
  ['/audio/', 'image/png'],
])('%s refuses %s', async (route, type) => {
  const { via, typed } = await setUp();
  expect((await via(route, typed(type))).status).toBe(502);
});

test.each([
  ['/iu/', '\x89PNG\r\n\x1a\n', 'binary/octet-stream', 'image/png'],
  ['/iu/', '\xff\xd8\xff\xe0', 'text/plain', 'image/jpeg'],
  ['/iu/', 'GIF89a', undefined, 'image/gif'],
  ['/iu/', 'RIFF\n\0\0\0WEBP', 'application/octet-stream', 'image/webp'],
  ['/iu/', '\0\0\0\x1cftypavif', 'application/octet-stream', 'image/avif'],
  ['/audio/', 'ID3\x04', 'binary/octet-stream', 'audio/mpeg'],
  ['/audio/', 'RIFF\0\0\0\0WAVE', undefined, 'audio/wav'],
  ['/audio/', '\x89PNG\r\n\x1a\n', 'binary/octet-stream', 502],
  ['/iu/', '<svg xmlns="http://www.w3.org/2000/svg"/>', 'binary/octet-stream', 502],
  ['/iu/', '\xef\xbb\xbf\n<!doctype html>', 'image/png', 502],
])('%s takes %j, labelled %s, for %s', async (route, start, label, expected) => {
  const { via, upstream } = await setUp();
  upstream.respond = sending(Buffer.from(start, 'latin1'), label && { 'content-type': label });
  const { status, headers } = await via(route, upstream.url);
  expect(status === 200 ? headers['content-type'] : status).toBe(expected);
});

test('a range that does not show what a file is gives the whole file', async () => {
  const { via, upstream } = await setUp();
  upstream.respond = (request, response) =>
    request.headers.range
      ? response.writeHead(206, { 'content-range': 'bytes 0-1/4' }).end('ID')
      : response.end('ID3\x04');
  expect(await via('/audio/', upstream.url, { range: 'bytes=0-1' })).toMatchObject({
    status: 200,
    text: 'ID3\x04',
  });
});

test("a back end's image_hosts turn /iu/ on and off without a restart, and browsers keep a week", async () => {
  const { via, typed, dir, service, upstream } = await setUp({ imageHosts: undefined });
  const declare = async (image_hosts) => {
    writeFiles(dir, { 'tiles/backend.js': backend({ to: upstream.url, image_hosts }) });
    await service.reload();
    return via('/iu/', typed('image/png'));
  };
  expect(await declare(upstream.host)).toMatchObject({
    status: 200,
    headers: { 'cache-control': 'public, max-age=604800' },
  });
  expect((await declare([])).status).toBe(404);
});

test('a file past the limit is refused', async () => {
  const { via, typed } = await setUp({ maxMediaBytes: 3 });
  expect(await via('/iu/', typed('image/png'))).toMatchObject({
    status: 502,
    text: expect.stringContaining('limit'),
  });
});

test('an unlisted host is not asked, directly or by a redirect', async () => {
  const [{ via, typed, upstream }, other] = [await setUp(), await startUpstream()];
  const redirect = (url) => via('/iu/', `${upstream.url}/?location=${encodeURIComponent(url)}`);
  expect((await via('/iu/', other.url)).status).toBe(403);
  expect((await via('/iu/', `http://${upstream.host}@${other.host}/`)).status).toBe(403);
  expect((await via('/iu/', 'photo.png')).status).toBe(400);
  expect((await redirect(other.url)).status).toBe(502);
  expect((await redirect(typed('image/gif'))).status).toBe(200);
  expect(other.requests).toEqual([]);
});

test.each([
  ['https://IMG.example.org/a', true],
  ['http://img.example.org:80/a', true],
  ['https://a.b.cdn.example/a', true],
  ['https://cdn.example/a', false],
  ['https://notcdn.example/a', false],
  ['https://img.example.org.test/a', false],
  ['https://img.example.org:8443/a', false],
  ['ftp://img.example.org/a', false],
])('the list decides %s: %s', (url, allowed) => {
  expect(compileAllowList(['img.example.org', '*.cdn.example'])(new URL(url))).toBe(allowed);
});

test.each(['*', 'https://img.example.org', ''])('%j is not a host', (entry) => {
  expect(() => compileAllowList([entry])).toThrow('is not a host');
});
