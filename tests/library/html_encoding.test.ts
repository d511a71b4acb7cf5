import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('html_encoding');

test.each([
  ['html encode <a href="x">é</a>', '&lt;a href=&quot;x&quot;&gt;&eacute;&lt;/a&gt;'],
  ['escape html a & b', 'a &amp; b'],
  ['html decode &lt;b&gt; &#x2603; &hearts;', '<b> ☃ ♥'],
  ['html unescape ?a=1&copy=2&amp;b', '?a=1&copy=2&b'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toBe(wanted);
});

test.each([
  'html encode',
  'html escape characters',
  'html decode c#',
  'html decode nothing',
  'escape html in javascript',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});
