import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('coin');

test.each([
  ['flip a coin', /^(Heads|Tails)$/],
  ['Heads or tails?', /^(Heads|Tails)$/],
  ['coin toss', /^(Heads|Tails)$/],
  ['can you toss a coin for me', /^(Heads|Tails)$/],
  ['flip 3 coins', /^\d heads?, \d tails?$/],
  ['flip a coin five times', /^\d heads?, \d tails?$/],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toMatch(wanted);
});

test.each([
  'coin',
  'coin collecting',
  'flip 1000 coins',
  'coin toss super bowl',
  'toss a coin to your witcher',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('the tally is that of the flips', async () => {
  const { title, description } = await ask('flip 100 coins');
  expect(title).toBe(`${description.match(/H/g).length} heads, ${description.match(/T/g).length} tails`);
});
