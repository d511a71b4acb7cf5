import { formatNumber, superscript } from '../_shared/numbers';
import type { Result } from 'spice-runtime/kit';
import { divisorsOf, gcd, isPrime, primeFactors, PROVEN_BELOW } from './factor';

export type Answer = (numbers: [bigint, ...bigint[]], locale: string) => Result | undefined;

const MOST_LISTED = 170;
const LARGEST_LISTED = 1000n;

function writePowers(primes: bigint[], locale: string): string {
  const powers = [...new Set(primes)].map((prime) => {
    const count = primes.filter((other) => other === prime).length;
    return formatNumber(prime, locale) + (count > 1 ? superscript(count) : '');
  });
  return powers.join(' × ');
}

export const primality: Answer = ([number], locale) => {
  const written = formatNumber(number, locale);
  if (number < 2n) return { title: 'No', subtitle: `${written} is not prime: primes start at 2` };
  if (!isPrime(number)) {
    const primes = primeFactors(number);
    const facts = primes && [{ label: 'Prime factors', value: writePowers(primes, locale) }];
    return { title: 'No', subtitle: `${written} is not prime: it is composite`, facts };
  }
  return number < PROVEN_BELOW
    ? { title: 'Yes', subtitle: `${written} is a prime number` }
    : { title: 'Very probably', subtitle: `${written} passes 13 Miller–Rabin tests, which is not a proof` };
};

/** "Yes" would not do for `is 9 prime or composite`. */
export const primeOrComposite: Answer = (numbers, locale) => {
  const [answer, [number]] = [primality(numbers, locale)!, numbers];
  const titles: Record<string, string> = { Yes: 'Prime', No: number < 2n ? 'Neither' : 'Composite' };
  return { ...answer, title: titles[answer.title!] ?? 'Very probably prime' };
};

export const factorization: Answer = ([number], locale) => {
  const primes = primeFactors(number);
  if (!primes?.length) return undefined;
  const subtitle = `Prime factors of ${formatNumber(number, locale)}${primes.length > 1 ? '' : ', which is prime'}`;
  return { title: writePowers(primes, locale), subtitle, copy: true };
};

export const divisors: Answer = ([number], locale) => {
  const primes = primeFactors(number);
  const all = primes?.length ? divisorsOf(primes, MOST_LISTED) : undefined;
  if (!primes || !all) return factorization([number], locale);
  return {
    title: all.join(', '),
    subtitle: `The ${all.length} factors of ${formatNumber(number, locale)}`,
    facts: [{ label: 'Prime factors', value: writePowers(primes, locale) }],
    copy: true,
  };
};

export const nextPrime: Answer = ([number], locale) => {
  if (number > 10n ** 18n) return undefined;
  let next = number + 1n;
  while (!isPrime(next)) next++;
  return whole(next, `The first prime after ${formatNumber(number, locale)}`, locale);
};

export const primesUpTo: Answer = ([limit]) => {
  if (limit < 3n || limit > LARGEST_LISTED) return undefined;
  const primes = Array.from({ length: Number(limit) + 1 }, (_, index) => BigInt(index)).filter(isPrime);
  return { title: primes.join(', '), subtitle: `The ${primes.length} primes up to ${limit}`, copy: true };
};

export const primesBelow: Answer = ([limit], locale) => primesUpTo([limit - 1n], locale);

function whole(number: bigint, subtitle: string, locale: string): Result {
  return { title: formatNumber(number, locale), plain: String(number), subtitle, copy: true };
}

const ofAll =
  (name: string, combine: (a: bigint, b: bigint) => bigint): Answer =>
  (numbers, locale) =>
    numbers.length > 1 && !numbers.includes(0n)
      ? whole(numbers.reduce(combine), `${name} of ${numbers.join(', ')}`, locale)
      : undefined;

export const greatestDivisor = ofAll('Greatest common divisor', gcd);
export const leastMultiple = ofAll('Least common multiple', (a, b) => (a / gcd(a, b)) * b);
