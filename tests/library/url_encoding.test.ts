import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('url_encoding');

test.each([
  ['url encode a b&c=d/é', 'a%20b%26c%3Dd%2F%C3%A9'],
  ["urlencode it's (ok)!", 'it%27s%20%28ok%29%21'],
  ['percent-encode 100%', '100%25'],
  ['url encode Mac & Cheese', 'Mac%20%26%20Cheese'],
  ['url decode a+b', 'a b'],
  ['encode url a?b', 'a%3Fb'],
  ['url decode caf%C3%A9+100%', 'café+100%'],
  ['decode url https%3A%2F%2Fexample.org', 'https://example.org'],
  ['url encode a\ud800', 'a%EF%BF%BD'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toBe(wanted);
});

test.each([
  'url encode',
  'url encode online',
  'url encode space',
  'url decode python',
  'url decode plain',
  'url decode %ff',
  'escape room',
  'how to url encode',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('offers the other reading of a plus', async () => {
  expect(await ask('url decode 1%2B1+is+2')).toMatchObject({
    title: '1+1+is+2',
    facts: [{ value: '1+1 is 2' }],
  });
});
