import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('word_count');

test.each([
  ['word count the quick brown fox jumps', '5'],
  ['count words: a well-known fact — it’s true', '5'],
  ['how many words in "to be or not"', '4'],
  ['character count a  b', '4'],
  ['character count: 👨‍👩‍👧é', '2'],
  ['how many letters are in the word necessary?', '9'],
  ['strlen hello', '5'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toBe(wanted);
});

test.each([
  'word count',
  'word count google docs',
  'word count of the lord of the rings',
  'word count hamlet',
  'how many words in the english language',
  'how many letters in the alphabet',
  'character count in excel',
  'count dracula',
  'character counts program',
  'letter count',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});
