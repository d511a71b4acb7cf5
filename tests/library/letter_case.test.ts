import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('letter_case');

test.each([
  ['uppercase straße', 'STRASSE'],
  ['lower case HELLO World', 'hello world'],
  ['convert hello there to upper case', 'HELLO THERE'],
  ['title case THE WIND IN THE WILLOWS', 'The Wind in the Willows'],
  ['sentence case HELLO THERE. GOOD DAY', 'Hello there. Good day'],
  ['user account id to camelCase', 'userAccountId'],
  ['snake_case parseHttpReply', 'parse_http_reply'],
  ['kebab case Hello World', 'hello-world'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toBe(wanted);
});

test.each([
  'uppercase',
  'lowercase a',
  'lowercase delta',
  'uppercase letters',
  'title case rules',
  'camel case vs snake case',
  'python string to lowercase',
  'uppercase in excel',
  'upper case',
  'lowercase cursive f',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('follows the reader’s language', async () => {
  expect((await ask('uppercase izmir', { lang: 'tr-TR' })).title).toBe('İZMİR');
});
