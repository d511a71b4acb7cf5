import { expect, test } from 'vitest';
import { compileAllowList } from '../../../src/node/server/proxy/media';
import { startServer, startUpstream } from './support';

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
