import { expect, test } from 'vitest';
import { PHYSICAL } from '../../library/constants/physical';
import { asker } from './support';

const ask = await asker('constants');

test.each([
  ['what is the speed of light in a vacuum', '299,792,458'],
  ['speed of light in mph', '670,616,629.4'],
  ['planck’s constant', '6.62607015 × 10⁻³⁴'],
  ['avogadros number', '6.02214076 × 10²³'],
  ['charge of an electron', '-1.602176634 × 10⁻¹⁹'],
  ['gravitational constant', '6.6743 × 10⁻¹¹'],
  ['pi', '3.141592653589793'],
  ['pi to 4 decimal places', '3.1416'],
  ['first 5 digits of pi', '3.1415'],
  ['value of e', '2.718281828459045'],
  ['golden ratio', '1.618033988749895'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each([
  'life of pi',
  'raspberry pi 4',
  'e',
  'phi',
  'pi to 100000 places',
  'speed of light in water',
  'drag constant of air',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());

test.each(PHYSICAL)('$name answers to its name', async ({ name }) => {
  const { plain, subtitle } = await ask(name);
  expect(Math.abs(Number(plain))).toBeGreaterThan(0);
  expect(subtitle[0]).toContain(name);
});
