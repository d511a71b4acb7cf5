/** Miller and Rabin's test with these bases is a proof below `PROVEN_BELOW`. */
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
export const PROVEN_BELOW = 3_317_044_064_679_887_385_961_981n;
const LARGEST_TRIAL = 1000n;
/** Steps of Pollard's rho for one number: enough for most of 16 digits, and few enough not to hold up the server. */
const STEPS = 20_000;
const BATCH = 50;

export const gcd = (a: bigint, b: bigint): bigint => (b ? gcd(b, a % b) : a);

function powerMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let power = 1n;
  for (const bit of exponent.toString(2)) power = (power * power * (bit === '1' ? base : 1n)) % modulus;
  return power;
}

export function isPrime(number: bigint): boolean {
  if (number < 2n || WITNESSES.some((prime) => number % prime === 0n)) return WITNESSES.includes(number);
  let [odd, halvings] = [number - 1n, 0];
  while (odd % 2n === 0n) [odd, halvings] = [odd / 2n, halvings + 1];
  return WITNESSES.every((witness) => {
    let power = powerMod(witness, odd, number);
    if (power === 1n) return true;
    for (let step = 1; step < halvings && power !== number - 1n; step++) power = (power * power) % number;
    return power === number - 1n;
  });
}

/** Brent's form of Pollard's rho, on one sequence. It gives `number` itself if that sequence fails. */
function searchDivisor(number: bigint, shift: bigint, budget: { steps: number }): bigint | undefined {
  let [fixed, moving, product] = [2n, 2n, 1n];
  for (let step = 1; budget.steps-- > 0; step++) {
    moving = (moving * moving + shift) % number;
    const gap = moving > fixed ? moving - fixed : fixed - moving;
    const next = (product * gap) % number;
    // A product of zero holds every factor at once, so look at its two halves.
    if (!next) return [gcd(product, number), gcd(gap, number)].find((divisor) => divisor > 1n);
    product = next;
    if (step % BATCH === 0 && gcd(product, number) > 1n) return gcd(product, number);
    if ((step & (step - 1)) === 0) fixed = moving;
  }
  return undefined;
}

function largeFactors(number: bigint, budget: { steps: number }): bigint[] | undefined {
  if (isPrime(number)) return [number];
  let divisor: bigint | undefined = number;
  for (let shift = 1n; divisor === number; shift++) divisor = searchDivisor(number, shift, budget);
  if (!divisor) return undefined;
  const [some, others] = [largeFactors(divisor, budget), largeFactors(number / divisor, budget)];
  return some && others && [...some, ...others];
}

export const ascending = (a: bigint, b: bigint): number => Number(a - b);

/** With repeats, in order. Nothing, if they would take long to find. */
export function primeFactors(number: bigint): bigint[] | undefined {
  const small: bigint[] = [];
  let rest = number;
  for (let trial = 2n; trial <= LARGEST_TRIAL && rest > 1n; trial++)
    for (; rest % trial === 0n; rest /= trial) small.push(trial);
  if (rest <= 1n) return small;
  const large = largeFactors(rest, { steps: rest < PROVEN_BELOW ? STEPS : STEPS / 10 });
  return large?.every((factor) => factor < PROVEN_BELOW) ? [...small, ...large.sort(ascending)] : undefined;
}

/** Nothing, if there are more than `most`. */
export function divisorsOf(primes: bigint[], most: number): bigint[] | undefined {
  const divisors = new Set([1n]);
  for (const prime of primes) {
    for (const divisor of [...divisors]) divisors.add(divisor * prime);
    if (divisors.size > most) return undefined;
  }
  return [...divisors].sort(ascending);
}
