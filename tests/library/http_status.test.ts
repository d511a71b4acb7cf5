import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('http_status');

test.each([
  ['http 404', '404 Not Found'],
  ['status code 308', '308 Permanent Redirect'],
  ['what does error 503 mean?', '503 Service Unavailable'],
  ['502 Bad Gateway', '502 Bad Gateway'],
  ['HTTP/1.1 413 Payload Too Large', '413 Content Too Large'],
  ['301 redirect', '301 Moved Permanently'],
  ['418 i’m a teapot', '418 I’m a Teapot'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toBe(wanted);
});

test.each([
  '404',
  'area code 404',
  'code 404',
  'error 424',
  'http 499',
  'fortune 500',
  '501 jeans',
  'roblox error 403',
  '401k',
  'http client python',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});
