import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('emoji');

test.each([
  ['shrugging emoji', '\u{1f937}'],
  ['the fire emoji', '\u{1f525}'],
  ['thumbs up emoji', '\u{1f44d}'],
  ['heart emojis', '\u2764\ufe0f'],
  ['emoji for a birthday', '\u{1f382}'],
  ['eye roll emoji', '\u{1f644}'],
])('%s is %s, to copy', async (query, title) => {
  expect(await ask(query)).toMatchObject({ title, copy: true });
});

test('offers others that fit', async () => {
  expect((await ask('cat emoji')).facts).toContainEqual({
    label: 'cat face',
    value: '\u{1f431}',
    copy: true,
  });
});

test.each([
  ['what does 🙏🏽 mean', 'folded hands'],
  ['❤ meaning', 'red heart'],
  ['🧑‍🚀 emoji', 'astronaut'],
])('%s is "%s"', async (query, subtitle) => {
  expect(await ask(query)).toMatchObject({ subtitle });
});

test.each([
  'emoji',
  'what is an emoji',
  'emoji quiz',
  'iphone emojis',
  'french flag emoji',
  'how to make an emoji',
])('%s gets no answer', async (query) => {
  expect(await ask(query)).toBeUndefined();
});
