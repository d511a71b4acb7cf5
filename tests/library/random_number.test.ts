import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('random_number');

test.each([
  ['random number', 'A whole number from 1 to 100'],
  ['random number generator 1-10', 'A whole number from 1 to 10'],
  ['pick a number between one and ten', 'A whole number from 1 to 10'],
  ['random integer from -5 to -1', 'A whole number from -5 to -1'],
  ['random number between 1,000 and 10', 'A whole number from 10 to 1,000'],
  ['rng 1..6', 'A whole number from 1 to 6'],
  ['5 random numbers up to 50', '5 whole numbers from 1 to 50, which may repeat'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.subtitle).toBe(wanted);
});

test.each([
  'random',
  'random number in java',
  'random number table',
  'random number between 0.5 and 2',
  'random number 1 to 1e30',
  '999 random numbers',
  'rand paul',
  'random house',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('reaches both ends, and nothing beyond', async () => {
  expect(new Set((await ask('50 random numbers between 7 and 8')).title.split(', '))).toEqual(
    new Set(['7', '8']),
  );
});
