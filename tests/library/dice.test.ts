import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('dice');

test.each([
  ['roll a die', '1 die with 6 sides'],
  ['dice roller', '1 die with 6 sides'],
  ['throw two dice', '2 dice with 6 sides'],
  ['roll a pair of dice', '2 dice with 6 sides'],
  ['roll a 20-sided die', '1 die with 20 sides'],
  ['roll a d20', '1 die with 20 sides'],
  ['3d6', '3 dice with 6 sides'],
  ['roll 2d8 + d% - 1', '2 dice with 8 sides + 1 die with 100 sides − 1'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.subtitle).toBe(wanted);
});

test.each([
  'roll 99999999d6',
  'roll 60d6+60d6',
  'roll 0d6',
  'roll d1',
  'roll loaded dice',
  'dice',
  'd3',
  '3d printer',
  'lobster roll',
  'probability of rolling 2 dice',
  'dice jobs',
  'die hard',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('the total is that of the faces and the bonus', async () => {
  const { title, description } = await ask('roll 100d2+5');
  const faces = description.match(/\b[12]\b/g).map(Number);
  expect([faces.length, new Set(faces).size]).toEqual([100, 2]);
  expect(Number(title)).toBe(faces.reduce((sum, face) => sum + face, 5));
});
