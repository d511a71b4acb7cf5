import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('averages');

test.each([
  ['average of 4, 8, 15, 16, 23, 42', '18'],
  ['mean 1,2,3,4', '2.5'],
  ['what is the average of 10 and 20', '15'],
  ['1 2 4 geometric mean', '2'],
  ['median 3 10 4', '4'],
  ['median(1, 2, 3, 10)', '2.5'],
  ['sum of 0.1 0.2 -0.3', '0'],
  ['sum of 1,250 and 300', '1,550'],
  ['mode of 1 2 2 3 3', '2, 3'],
  ['mode of 1 2 3', 'No mode'],
  ['range of 5, -2, 9', '11'],
  ['standard deviation of 2 4 4 4 5 5 7 9', '2.138089935'],
  ['population standard deviation of 2 4 4 4 5 5 7 9', '2'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each([
  'sum 41',
  'sum of 1,000',
  'mode 2 3',
  'range 1 10 20',
  'air max 90 95 97',
  'average height in japan',
  'average of 1-10',
  'geometric mean of -1 and 4',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());

test('a comma may be the decimal mark', async () => {
  expect(await ask('average of 1,5 2,5', { lang: 'de-DE' })).toMatchObject({
    title: '2',
    subtitle: 'Mittelwert von 1,5; 2,5',
  });
});
