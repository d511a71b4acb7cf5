import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('filler_text');

test.each([
  ['lorem ipsum', 1],
  ['lorem ipsum generator', 1],
  ['three paragraphs of lorem ipsum', 3],
  ['dummy text 2 paragraphs', 2],
  ['lipsum 6 sentences', 2],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.paragraphs).toHaveLength(wanted);
});

test.each(['lorem ipsum meaning', 'placeholder text css', 'lorem ipsum 9999999 words', 'lip filler'])(
  'keeps quiet for %s',
  async (query) => {
    expect(await ask(query)).toBeUndefined();
  },
);

test('writes as many words as were asked for', async () => {
  const text = (await ask('lorem ipsum 123 words')).paragraphs.join(' ');
  expect(text.split(' ')).toHaveLength(123);
  expect(text).toMatch(/^Lorem ipsum dolor sit amet.*\.$/);
});
