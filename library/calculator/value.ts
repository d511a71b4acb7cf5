// Arithmetic that is exact for as long as it can be, so that 0.1 + 0.2 is 0.3 and 1 ÷ 3 × 3 is 1.

/** In lowest terms, with a positive `bottom`. */
export interface Ratio {
  top: bigint;
  bottom: bigint;
}
/** A `number` is an approximation. */
export type Value = Ratio | number;

/** Its message is for the reader. It is no `Error`: most queries with a digit end here, and a stack trace is slow. */
export class Refusal {
  constructor(readonly message: string) {}
}

export function refuse(message: string): never {
  throw new Refusal(message);
}

/** Room for 1000!. The limits keep every step quick. */
export const MOST_DIGITS = 2600;
const MOST_FRACTION_DIGITS = 320;
const LARGEST_TOP = 10n ** BigInt(MOST_DIGITS);
const LARGEST_BOTTOM = 10n ** BigInt(MOST_FRACTION_DIGITS);
/** What is left of a sum of approximations, below this share of its terms, is only their error. */
const NOISE = 1e-14;

export const abs = (whole: bigint): bigint => (whole < 0n ? -whole : whole);
export const isExact = (value: Value): value is Ratio => typeof value !== 'number';

export function approximate(value: number): number {
  if (Number.isNaN(value)) refuse('No real number');
  return Number.isFinite(value) ? value : refuse('Too large');
}

/** An approximation that is known not to be zero. */
const nonZero = (value: number): number => approximate(value) || refuse('Too small');

/** The first `count` digits of a ratio that is not zero, cut short, and the power of ten of the first. */
export function leadingDigits({ top, bottom }: Ratio, count: number) {
  const shift = count - String(abs(top)).length + String(bottom).length;
  const scale = 10n ** BigInt(Math.abs(shift));
  const [above, below] = shift < 0 ? [abs(top), bottom * scale] : [abs(top) * scale, bottom];
  const digits = String(above / below);
  return {
    digits: digits.slice(0, count),
    exponent: digits.length - shift - 1,
    isAll: above % below === 0n && !/[1-9]/.test(digits.slice(count)),
  };
}

export function toNumber(value: Value): number {
  if (!isExact(value)) return value;
  if (!value.top) return 0;
  const { digits, exponent } = leadingDigits(value, 20);
  return nonZero(Number(`${value.top < 0n ? '-' : ''}0.${digits}e${exponent + 1}`));
}

export function ratio(top: bigint, bottom = 1n): Value {
  if (!bottom) refuse('Cannot divide by zero');
  if (bottom < 0n) return ratio(-top, -bottom);
  if (bottom > LARGEST_BOTTOM && top % bottom) return toNumber({ top, bottom });
  let [divisor, rest] = [abs(top), bottom];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  if (abs(top / divisor) > LARGEST_TOP) refuse('Too large');
  return { top: top / divisor, bottom: bottom / divisor };
}

/** From a plain decimal, such as `1.5e3`. */
export function fromDecimal(text: string): Value {
  const [mantissa = '', exponent = '0'] = text.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const scale = power(ratio(10n), ratio(BigInt(exponent) - BigInt(fraction.length)));
  return multiply(ratio(BigInt(whole + fraction)), scale);
}

export const negate = (value: Value): Value => (isExact(value) ? { ...value, top: -value.top } : -value);

export function add(a: Value, b: Value): Value {
  if (isExact(a) && isExact(b)) return ratio(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);
  const sum = approximate(toNumber(a) + toNumber(b));
  const error = Math.abs(toNumber(a)) * NOISE;
  if (Math.abs(sum) <= error) return 0;
  // Near terms cancel their first digits, and the error must not move up into those that we show.
  const soundDigits = Math.ceil(Math.log10(Math.abs(sum) / error));
  return soundDigits < 12 ? Number(sum.toPrecision(soundDigits)) : sum;
}

export function multiply(a: Value, b: Value): Value {
  if (isExact(a) && isExact(b)) return ratio(a.top * b.top, a.bottom * b.bottom);
  const [x, y] = [toNumber(a), toNumber(b)];
  return x && y && nonZero(x * y);
}

export function divide(a: Value, b: Value): Value {
  if (isExact(a) && isExact(b)) return ratio(a.top * b.bottom, a.bottom * b.top);
  return multiply(a, 1 / (toNumber(b) || refuse('Cannot divide by zero')));
}

export function floor(value: Value): Value {
  // A large approximation must not pass for a whole number whose every digit is known.
  if (!isExact(value))
    return Math.abs(value) < 1e12 ? ratio(BigInt(Math.floor(Number(value.toPrecision(14))))) : value;
  const { top, bottom } = value;
  return ratio(top / bottom - (top % bottom < 0n ? 1n : 0n));
}

function exactRoot(whole: bigint, degree: bigint): bigint | undefined {
  const guess = Math.round(Number(whole) ** (1 / Number(degree)));
  return degree <= 64n && Number.isFinite(guess) && BigInt(guess) ** degree === whole
    ? BigInt(guess)
    : undefined;
}

function exactPower(base: Ratio, { top: times, bottom: degree }: Ratio): Value | undefined {
  const [top, bottom] = [base.top, base.bottom].map((part) => (degree > 1n ? exactRoot(part, degree) : part));
  if (top === undefined || bottom === undefined) return undefined;
  const [above, below] = times < 0n ? [bottom, top] : [top, bottom];
  const digitsOf = (part: bigint) => Math.log10(Number(part)) * Number(abs(times));
  if (abs(times) > 10_000n || digitsOf(above) > MOST_DIGITS || digitsOf(below) > MOST_FRACTION_DIGITS)
    return undefined;
  return ratio(above ** abs(times), below ** abs(times));
}

/** A power multiplies the error of its base, which `log1p` avoids for a base near 1, as in compound interest. */
function nearPower(base: Value, exponent: number): number {
  const size = toNumber(base);
  if (size === Math.E) return Math.exp(exponent);
  if (!isExact(base) || Math.abs(size - 1) > 0.5) return size ** exponent;
  return Math.exp(exponent * Math.log1p(toNumber(add(base, ratio(-1n)))));
}

export function power(base: Value, exponent: Value): Value {
  if (isExact(base) ? base.top < 0n : base < 0) {
    if (!isExact(exponent) || exponent.bottom % 2n === 0n) refuse('No real number');
    const size = power(negate(base), exponent);
    return exponent.top % 2n ? negate(size) : size;
  }
  if (!(isExact(base) ? base.top : base)) return toNumber(exponent) > 0 ? base : refuse('Not defined');
  const exact = isExact(base) && isExact(exponent) ? exactPower(base, exponent) : undefined;
  return exact ?? nonZero(nearPower(base, toNumber(exponent)));
}
