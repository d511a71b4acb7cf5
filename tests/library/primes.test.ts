import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isPrime, primeFactors } from '../../library/primes/factor';
import { asker } from './support';

const ask = await asker('primes');

test.each([
  ['is 7919 prime', 'Yes'],
  ['is 2 a prime number?', 'Yes'],
  ['is 1 prime', 'No'],
  ['is 3215031751 prime', 'No'],
  ['is 9 prime or composite', 'Composite'],
  ['is 170141183460469231731687303715884105727 prime', 'Very probably'],
  ['is 1427247692705959880439315947500961989719490561 prime', 'No'],
  ['prime factors of 360', '2³ × 3² × 5'],
  ['600851475143 prime factorization', '71 × 839 × 1,471 × 6,857'],
  ['factorize 1018081', '1,009²'],
  ['what are the factors of 36', '1, 2, 3, 4, 6, 9, 12, 18, 36'],
  ['next prime after 100', '101'],
  ['primes below 13', '2, 3, 5, 7, 11'],
  ['gcd of 12 and 18', '6'],
  ['lcm(4,6,10)', '60'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each([
  'factor 8',
  'is amazon prime',
  'is 2.5 prime',
  'factors of 0',
  'gcd of 12',
  'primes up to 99999999999',
  'factorize 1427247692705959880439315947500961989719490561',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());

test('the factors of a number are primes that multiply to it', () => {
  const property = fc.property(fc.bigInt(2n, 10n ** 13n), (number) => {
    const factors = primeFactors(number);
    expect(factors.every(isPrime)).toBe(true);
    expect(factors.reduce((a, b) => a * b)).toBe(number);
  });
  fc.assert(property, { seed: 11 });
});
