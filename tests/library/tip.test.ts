import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('tip');

test.each([
  ['18% tip on $64.50', '$11.61'],
  ['20 percent tip on 45 euros', '€9.00'],
  ['$50 bill 20% tip', '$10.00'],
  ['how much to tip on £80', '£12.00'],
  ['15% tip on 33.50', '5.03'],
  ['tip calculator', '7.50'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each(['tip 120', '$5 tip', 'tip of the day', '20% tip', 'tip on 50 shades', 'tip on 50 split 0 ways'])(
  '%s gets nothing',
  async (query) => expect(await ask(query)).toBeUndefined(),
);

test('a bill is split with its tip', async () => {
  expect((await ask('20% tip on $120 split four ways')).facts.map(({ value }) => value)).toEqual([
    '$144.00',
    '$36.00',
  ]);
});

test.each([
  ['15% tip on $100 split 3 ways', ['Total $115.00', 'One pays $38.34', 'Each of 2 pays $38.33']],
  ['10% tip on 1000 yen for 3 people', ['Total ¥1,100', 'Each of 2 pays ¥367', 'One pays ¥366']],
])('the shares of %s add up', async (query, facts) => {
  expect((await ask(query)).facts.map(({ label, value }) => `${label} ${value}`)).toEqual(facts);
});
