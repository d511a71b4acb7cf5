// Arithmetic that is exact for as long as it can be, so that 0.1 + 0.2 is 0.3 and 1 ÷ 3 × 3 is 1.
import { refuse } from './refusal';

/** In lowest terms, with a positive `bottom`. */
export interface Ratio {
  top: bigint;
  bottom: bigint;
}
/** A `number` is an approximation. */
export type Real = Ratio | number;

/** Room for 1000!. The limits keep every step quick. */
const MOST_DIGITS = 2600;
const MOST_FRACTION_DIGITS = 320;
const tenTo = (exponent: number): bigint => 10n ** BigInt(exponent);
const LARGEST_TOP = /* @__PURE__ */ tenTo(MOST_DIGITS);
const LARGEST_BOTTOM = /* @__PURE__ */ tenTo(MOST_FRACTION_DIGITS);
/** What is left of a sum of approximations, below this share of its terms, is only their error. */
const NOISE = 1e-14;

export const ZERO: Ratio = { top: 0n, bottom: 1n };
export const ONE: Ratio = { top: 1n, bottom: 1n };

export const abs = (whole: bigint): bigint => (whole < 0n ? -whole : whole);
export const isExact = (value: Real): value is Ratio => typeof value !== 'number';

export function approximate(value: number): number {
  if (Number.isNaN(value)) refuse('notReal');
  return Number.isFinite(value) ? value : refuse('tooLarge');
}

/** An approximation that is known not to be zero. */
const nonZero = (value: number): number => approximate(value) || refuse('tooSmall');

/** The first `count` digits of a ratio that is not zero, cut short, and the power of ten of the first. */
export function leadingDigits(
  { top, bottom }: Ratio,
  count: number,
): { digits: string; exponent: number; isAll: boolean } {
  const shift = count - String(abs(top)).length + String(bottom).length;
  const scale = tenTo(Math.abs(shift));
  const [above, below] = shift < 0 ? [abs(top), bottom * scale] : [abs(top) * scale, bottom];
  const digits = String(above / below);
  return {
    digits: digits.slice(0, count),
    exponent: digits.length - shift - 1,
    isAll: above % below === 0n && !/[1-9]/.test(digits.slice(count)),
  };
}

export function toNumber(value: Real): number {
  if (!isExact(value)) return value;
  const [top, bottom] = [Number(value.top), Number(value.bottom)];
  if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) return top / bottom;
  const { digits, exponent } = leadingDigits(value, 20);
  return nonZero(Number(`${value.top < 0n ? '-' : ''}0.${digits}e${exponent + 1}`));
}

export function ratio(top: bigint, bottom = 1n): Real {
  if (!bottom) refuse('byZero');
  if (bottom < 0n) return ratio(-top, -bottom);
  if (bottom > LARGEST_BOTTOM && top % bottom) return toNumber({ top, bottom });
  let [divisor, rest] = [abs(top), bottom];
  while (rest) [divisor, rest] = [rest, divisor % rest];
  if (abs(top / divisor) > LARGEST_TOP) refuse('tooLarge');
  return { top: top / divisor, bottom: bottom / divisor };
}

/** From a plain decimal, such as `1.5e3`. */
export function fromDecimal(text: string): Real {
  const [mantissa = '', exponent = '0'] = text.split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  const scale = power(ratio(10n), ratio(BigInt(exponent) - BigInt(fraction.length)));
  return multiply(ratio(BigInt(whole + fraction)), scale);
}

/** A number as its digits show it, or as the simple fraction that it stands for: 0.1 and a third are both exact. */
export function fromNumber(value: number): Real {
  for (let bottom = 1; bottom <= 16 && Math.abs(value) < 1e9; bottom++) {
    const top = Math.round(value * bottom);
    if (Math.abs(top / bottom - value) <= Math.abs(value) * 1e-15) return ratio(BigInt(top), BigInt(bottom));
  }
  return fromDecimal(String(approximate(value)));
}

export const signOf = (value: Real): number => Math.sign(Number(isExact(value) ? value.top : value));

export const negate = (value: Real): Real => (isExact(value) ? { ...value, top: -value.top } : -value);

export function add(a: Real, b: Real): Real {
  if (isExact(a) && isExact(b)) return ratio(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);
  const sum = approximate(toNumber(a) + toNumber(b));
  const error = Math.abs(toNumber(a)) * NOISE;
  if (Math.abs(sum) <= error) return 0;
  // Near terms cancel their first digits, and the error must not move up into those that we show.
  const soundDigits = Math.ceil(Math.log10(Math.abs(sum) / error));
  return soundDigits < 12 ? Number(sum.toPrecision(soundDigits)) : sum;
}

export const subtract = (a: Real, b: Real): Real => add(a, negate(b));

export function multiply(a: Real, b: Real): Real {
  if (isExact(a) && isExact(b)) return ratio(a.top * b.top, a.bottom * b.bottom);
  const [x, y] = [toNumber(a), toNumber(b)];
  return x && y && nonZero(x * y);
}

export function divide(a: Real, b: Real): Real {
  if (isExact(a) && isExact(b)) return ratio(a.top * b.bottom, a.bottom * b.top);
  return multiply(a, 1 / (toNumber(b) || refuse('byZero')));
}

/** The whole number that a value exactly is. */
export const wholeOf = (value: Real): bigint | undefined =>
  isExact(value) && value.bottom === 1n ? value.top : undefined;

export function floor(value: Real): Real {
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

function exactPower(base: Ratio, { top: times, bottom: degree }: Ratio): Real | undefined {
  const [top, bottom] = [base.top, base.bottom].map((part) => (degree > 1n ? exactRoot(part, degree) : part));
  if (top === undefined || bottom === undefined) return undefined;
  const [above, below] = times < 0n ? [bottom, top] : [top, bottom];
  const digitsOf = (part: bigint) => Math.log10(Number(part)) * Number(abs(times));
  if (abs(times) > 10_000n || digitsOf(above) > MOST_DIGITS || digitsOf(below) > MOST_FRACTION_DIGITS)
    return undefined;
  return ratio(above ** abs(times), below ** abs(times));
}

/** A power multiplies the error of its base, which `log1p` avoids for a base near 1, as in compound interest. */
function nearPower(base: Real, exponent: number): number {
  const size = toNumber(base);
  if (size === Math.E) return Math.exp(exponent);
  if (!isExact(base) || Math.abs(size - 1) > 0.5) return size ** exponent;
  return Math.exp(exponent * Math.log1p(toNumber(add(base, ratio(-1n)))));
}

export function power(base: Real, exponent: Real): Real {
  if (signOf(base) < 0) {
    if (!isExact(exponent) || exponent.bottom % 2n === 0n) refuse('notReal');
    const size = power(negate(base), exponent);
    return exponent.top % 2n ? negate(size) : size;
  }
  if (!signOf(base)) return toNumber(exponent) > 0 ? base : refuse('notDefined');
  const exact = isExact(base) && isExact(exponent) ? exactPower(base, exponent) : undefined;
  return exact ?? nonZero(nearPower(base, toNumber(exponent)));
}
