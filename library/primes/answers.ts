import { formatNumber, type Result, type Translate } from 'spice-runtime/kit';
import { divisorsOf, gcd, isPrime, primeFactors, PROVEN_BELOW } from './factor';

type Answer = (numbers: [bigint, ...bigint[]], locale: string, t: Translate) => Result | undefined;

const MOST_LISTED = 170;
const LARGEST_LISTED = 1000n;

const superscript = (count: number): string =>
  String(count).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]!);

function writePowers(primes: bigint[], locale: string): string {
  const powers = [...new Set(primes)].map((prime) => {
    const count = primes.filter((other) => other === prime).length;
    return formatNumber(prime, locale) + (count > 1 ? superscript(count) : '');
  });
  return powers.join(' × ');
}

function kindOf(number: bigint): 'neither' | 'composite' | 'prime' | 'probable' {
  if (number < 2n) return 'neither';
  if (!isPrime(number)) return 'composite';
  return number < PROVEN_BELOW ? 'prime' : 'probable';
}

/** `titles` is the group of texts that holds the title for each kind. */
const judge =
  (titles: string): Answer =>
  ([number], locale, t) => {
    const kind = kindOf(number);
    const primes = kind === 'composite' ? primeFactors(number) : undefined;
    return {
      title: t(`${titles}.${kind}`),
      subtitle: t(`reasons.${kind}`, { number: formatNumber(number, locale) }),
      facts: primes && [{ label: t('primeFactors'), value: writePowers(primes, locale) }],
    };
  };

export const primality = judge('verdicts');
/** "Yes" would not do for `is 9 prime or composite`. */
export const primeOrComposite = judge('kinds');

export const factorization: Answer = ([number], locale, t) => {
  const primes = primeFactors(number);
  if (!primes?.length) return undefined;
  const subtitle = t(primes.length > 1 ? 'primeFactorsOf' : 'ownFactor', {
    number: formatNumber(number, locale),
  });
  return { title: writePowers(primes, locale), subtitle, copy: true };
};

export const divisors: Answer = ([number], locale, t) => {
  const primes = primeFactors(number);
  const all = primes?.length ? divisorsOf(primes, MOST_LISTED) : undefined;
  if (!primes || !all) return factorization([number], locale, t);
  return {
    title: all.join(', '),
    subtitle: t('factorsOf', { count: all.length, number: formatNumber(number, locale) }),
    facts: [{ label: t('primeFactors'), value: writePowers(primes, locale) }],
    copy: true,
  };
};

export const nextPrime: Answer = ([number], locale, t) => {
  if (number > 10n ** 18n) return undefined;
  let next = number + 1n;
  while (!isPrime(next)) next++;
  return whole(next, t('nextPrime', { number: formatNumber(number, locale) }), locale);
};

export const primesUpTo: Answer = ([limit], _, t) => {
  if (limit < 3n || limit > LARGEST_LISTED) return undefined;
  const primes = Array.from({ length: Number(limit) + 1 }, (_, index) => BigInt(index)).filter(isPrime);
  return {
    title: primes.join(', '),
    subtitle: t('primesUpTo', { count: primes.length, number: limit }),
    copy: true,
  };
};

export const primesBelow: Answer = ([limit], locale, t) => primesUpTo([limit - 1n], locale, t);

function whole(number: bigint, subtitle: string, locale: string): Result {
  return { title: formatNumber(number, locale), plain: String(number), subtitle, copy: true };
}

const ofAll =
  (text: string, combine: (a: bigint, b: bigint) => bigint): Answer =>
  (numbers, locale, t) =>
    numbers.includes(0n)
      ? undefined
      : whole(numbers.reduce(combine), t(text, { numbers: numbers.join(', ') }), locale);

export const greatestDivisor = ofAll('greatestDivisor', gcd);
export const leastMultiple = ofAll('leastMultiple', (a, b) => (a / gcd(a, b)) * b);
