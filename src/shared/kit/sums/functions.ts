// What can be done with numbers that have no unit.
import { remember } from '../remember';
import {
  add,
  approximate,
  divide,
  floor,
  isExact,
  multiply,
  negate,
  power,
  ratio,
  signOf,
  subtract,
  toNumber,
  wholeOf,
  type Real,
} from './real';
import { refuse } from './refusal';

const LARGEST_FACTORIAL = 1000n;
const LONGEST_SHIFT = 4096n;

const bitsOf = (value: Real): bigint => wholeOf(value) ?? refuse('notWhole');
const countOf = (value: Real): bigint => (signOf(value) < 0 ? refuse('notWhole') : bitsOf(value));
const shiftOf = (value: Real): bigint =>
  countOf(value) > LONGEST_SHIFT ? refuse('tooLarge') : countOf(value);

/** The product of `count` whole numbers, from `first` down. */
function fallingProduct(first: Real, count: Real): bigint {
  const [from, steps] = [countOf(first), countOf(count)];
  if (steps > LARGEST_FACTORIAL || from > 1_000_000n) refuse('tooLarge');
  let product = 1n;
  for (let step = 0n; step < steps; step++) product *= from - step;
  return product;
}

/** One query is read several times over. */
const factorialOf = /* @__PURE__ */ remember((digits) => {
  const count = ratio(BigInt(digits));
  return ratio(fallingProduct(count, count));
}, 40);

export const factorial = (value: Real): Real => factorialOf(String(countOf(value)));
export const invertBits = (value: Real): Real => ratio(~bitsOf(value));

export function modulo(a: Real, b: Real): Real {
  // The remainder depends on the very digits that a large approximation has lost.
  if (!isExact(a) && Math.abs(a / toNumber(b)) > 1e9) refuse('tooLarge');
  return subtract(a, multiply(b, floor(divide(a, b))));
}

export function logarithm(value: Real, base: Real): Real {
  if (signOf(value) <= 0 || signOf(base) <= 0 || toNumber(base) === 1) refuse('notReal');
  return Math.log(toNumber(value)) / Math.log(toNumber(base));
}

export const OF_TWO_NUMBERS: Record<string, (a: Real, b: Real) => Real> = {
  nCr: (a, b) => ratio(fallingProduct(a, b), fallingProduct(b, b)),
  nPr: (a, b) => ratio(fallingProduct(a, b)),
  '&': (a, b) => ratio(bitsOf(a) & bitsOf(b)),
  '|': (a, b) => ratio(bitsOf(a) | bitsOf(b)),
  xor: (a, b) => ratio(bitsOf(a) ^ bitsOf(b)),
  '<<': (a, b) => ratio(bitsOf(a) << shiftOf(b)),
  '>>': (a, b) => ratio(bitsOf(a) >> shiftOf(b)),
};

const near = (compute: (x: number) => number, value: Real): number => approximate(compute(toNumber(value)));

/** As π is not exact, a sine that should be 0 comes out as a speck. */
function wave(compute: (x: number) => number, angle: number): number {
  if (Math.abs(angle) > 1e4) refuse('tooLarge');
  const height = compute(angle);
  return Math.abs(height) < Math.abs(angle) * 1e-15 ? 0 : height;
}

export const OF_ANGLES: Record<string, (radians: number) => Real> = {
  sin: (angle) => wave(Math.sin, angle),
  cos: (angle) => wave(Math.cos, angle),
  tan: (angle) => wave(Math.sin, angle) / (wave(Math.cos, angle) || refuse('notDefined')),
};

/** Each gives radians. */
export const TO_ANGLES: Record<string, (value: Real) => Real> = {
  asin: (value) => near(Math.asin, value),
  acos: (value) => near(Math.acos, value),
  atan: (value) => near(Math.atan, value),
};

export const OF_NUMBERS: Record<string, (value: Real) => Real> = {
  sinh: (value) => near(Math.sinh, value),
  cosh: (value) => near(Math.cosh, value),
  tanh: (value) => near(Math.tanh, value),
  asinh: (value) => near(Math.asinh, value),
  acosh: (value) => near(Math.acosh, value),
  atanh: (value) => near(Math.atanh, value),
  exp: (value) => power(Math.E, value),
  ln: (value) => logarithm(value, Math.E),
  log: (value) => logarithm(value, 10),
};

const round = (value: Real): Real =>
  signOf(value) < 0 ? negate(round(negate(value))) : floor(add(value, ratio(1n, 2n)));

/** These keep the unit of what they are given. */
export const OF_AMOUNTS: Record<string, (value: Real) => Real> = {
  abs: (value) => (signOf(value) < 0 ? negate(value) : value),
  floor,
  ceil: (value) => negate(floor(negate(value))),
  round,
};

export const ROOTS: Record<string, bigint> = { '√': 2n, '∛': 3n };

export const CONSTANTS: Record<string, number> = {
  π: 3.141592653589793,
  τ: 6.283185307179586,
  e: 2.718281828459045,
  φ: 1.618033988749895,
};

export const has = (table: object, name: string): boolean => Object.hasOwn(table, name);

export const FUNCTIONS: ReadonlySet<string> = /* @__PURE__ */ (() =>
  new Set([OF_ANGLES, TO_ANGLES, OF_NUMBERS, OF_AMOUNTS, ROOTS].flatMap(Object.keys)))();

export const isFunction = (name: string): boolean => FUNCTIONS.has(name);
