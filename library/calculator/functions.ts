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
  refuse,
  toNumber,
  type Value,
} from './value';

const LARGEST_FACTORIAL = 1000n;
const HALF = ratio(1n, 2n);

function countOf(value: Value): bigint {
  if (!isExact(value) || value.bottom > 1n || value.top < 0n) refuse('Needs a whole number');
  return value.top;
}

/** The product of `count` whole numbers, from `first` down. */
function fallingProduct(first: bigint, count: bigint): bigint {
  if (count > LARGEST_FACTORIAL || first > 1_000_000n) refuse('Too large');
  let product = 1n;
  for (let step = 0n; step < count; step++) product *= first - step;
  return product;
}

export const factorial = (value: Value): Value => ratio(fallingProduct(countOf(value), countOf(value)));

const subtract = (a: Value, b: Value) => add(a, negate(b));
const isNegative = (value: Value) => (isExact(value) ? value.top : value) < 0;
const round = (value: Value): Value =>
  isNegative(value) ? negate(round(negate(value))) : floor(add(value, HALF));

function modulo(a: Value, b: Value): Value {
  // The remainder depends on the very digits that a large approximation has lost.
  if (!isExact(a) && Math.abs(a / toNumber(b)) > 1e9) refuse('Too large');
  return subtract(a, multiply(b, floor(divide(a, b))));
}

export const OPERATORS = {
  '+': add,
  '−': subtract,
  '×': multiply,
  '÷': divide,
  '^': power,
  of: multiply,
  mod: modulo,
  choose: (a: Value, b: Value) =>
    ratio(fallingProduct(countOf(a), countOf(b)), fallingProduct(countOf(b), countOf(b))),
};

const near = (compute: (x: number) => number) => (value: Value) => approximate(compute(toNumber(value)));

export function logarithm(value: Value, base = Math.E): Value {
  if (toNumber(value) <= 0 || base <= 0 || base === 1) refuse('No real number');
  return Math.log(toNumber(value)) / Math.log(base);
}

/** As π is not exact, a sine that should be 0 comes out as a speck. */
function wave(compute: (x: number) => number, angle: number): number {
  if (Math.abs(angle) > 1e4) refuse('Too large');
  const height = compute(angle);
  return Math.abs(height) < Math.abs(angle) * 1e-15 ? 0 : height;
}

export const OF_ANGLES: Record<string, (radians: Value) => Value> = {
  sin: near((angle) => wave(Math.sin, angle)),
  cos: near((angle) => wave(Math.cos, angle)),
  tan: near((angle) => wave(Math.sin, angle) / (wave(Math.cos, angle) || refuse('Not defined'))),
};

export const FUNCTIONS: Record<string, (value: Value) => Value> = {
  ...OF_ANGLES,
  '√': (value) => power(value, HALF),
  '∛': (value) => power(value, ratio(1n, 3n)),
  asin: near(Math.asin),
  acos: near(Math.acos),
  atan: near(Math.atan),
  sinh: near(Math.sinh),
  cosh: near(Math.cosh),
  tanh: near(Math.tanh),
  exp: (value) => power(Math.E, value),
  ln: (value) => logarithm(value),
  log: (value) => logarithm(value, 10),
  abs: (value) => (isNegative(value) ? negate(value) : value),
  floor,
  ceil: (value) => negate(floor(negate(value))),
  round,
};

export const CONSTANTS: Record<string, Value> = {
  π: Math.PI,
  τ: 2 * Math.PI,
  e: Math.E,
  φ: (1 + Math.sqrt(5)) / 2,
};
