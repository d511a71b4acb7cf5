import { expect, test } from 'vitest';
import { createServer } from '../../../src/node/server/http/app';
import { writeFolder } from '../../plugin-folder';
import { get, startProxy } from './support';

const LISTED = 'https://search.example.org';
const OTHER = 'https://other.example';
const start = () => startProxy({}, { origins: ['HTTPS://Search.example.org:443/'] });

test.each([
  '/answers?q=a',
  '/answers/stream?q=a',
  '/js/spice/seeds/a',
  '/dist/loader.js',
  '/healthz',
  '/gone',
  '/%',
])('only a listed origin may read %s, and caches are told so', async (path) => {
  const server = await start();
  for (const origin of [LISTED, OTHER, `${LISTED}.other.example`, 'null', undefined]) {
    const { headers } = await server.get(path, origin ? { origin } : {});
    expect(headers['access-control-allow-origin']).toBe(origin === LISTED ? LISTED : undefined);
    expect(headers['access-control-allow-credentials']).toBe(origin === LISTED ? 'true' : undefined);
    expect(headers.vary).toMatch(/^Origin\b/);
  }
});

test.each([
  [{ origin: OTHER }, 403, 'same-origin'],
  [{ origin: OTHER, referer: `${LISTED}/` }, 403, 'same-origin'],
  [{ 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'no-cors' }, 403, 'same-origin'],
  [{ 'sec-fetch-site': 'same-site', referer: `${OTHER}/${LISTED}` }, 403, 'same-origin'],
  [{ 'sec-fetch-site': 'cross-site', referer: `${LISTED}/search` }, 200, 'cross-origin'],
  [{ 'sec-fetch-site': 'same-origin', origin: OTHER }, 200, 'same-origin'],
  [{ host: 'intranet', origin: 'http://intranet' }, 200, 'same-origin'],
  [{}, 200, 'same-origin'],
])('a call with %j gets %i', async (sent, expected, policy) => {
  const { call, upstream } = await start();
  const { status, headers } = await call('a', sent);
  expect([status, headers['cross-origin-resource-policy']]).toEqual([expected, policy]);
  expect(upstream.requests).toHaveLength(expected === 200 ? 1 : 0);
  expect(headers['cache-control']).toMatch(/^(private|no-store)/);
});

test('a compressed file varies by both, and a preflight names its headers', async () => {
  const { url } = await start();
  expect((await get(url, '/dist/spice.css')).headers.vary).toBe('Origin, Accept-Encoding');
  const asking = { origin: LISTED, 'access-control-request-headers': 'content-type' };
  expect((await get(url, '/answers/plain', asking, 'OPTIONS')).headers).toMatchObject({
    'access-control-allow-origin': LISTED,
    'access-control-allow-headers': 'content-type',
  });
});

test.each(['search.example.org', 'https://example.org/search', 'https://*.example.org', '*', 'null'])(
  '%s is no origin',
  (origin) =>
    expect(createServer({ dir: writeFolder(), origins: [origin], logger: false })).rejects.toThrow(
      `"origins" has "${origin}", which is no origin.`,
    ),
);
