// What can be said of a tree that holds an unknown.
import { evaluate, type Setting } from './evaluate';
import { add, multiply, negate, ONE, signOf, toNumber, wholeOf, ZERO, type Real } from './real';
import { attempt, isDone, refuse } from './refusal';
import { holdsUnknown, type Tree } from './tree';
import { numberIn, valueOf } from './value';

/** Its coefficients, from the constant up. The last is not zero. */
type Polynomial = Real[];
type Quotient = [top: Polynomial, bottom: Polynomial];

const HIGHEST_DEGREE = 8;

function trimmed(terms: Polynomial): Polynomial {
  while (terms.length && !signOf(terms.at(-1)!)) terms.pop();
  return terms.length > HIGHEST_DEGREE + 1 ? refuse('tooLarge') : terms;
}

const sumOf = (a: Polynomial, b: Polynomial): Polynomial =>
  trimmed((a.length > b.length ? a : b).map((_, degree) => add(a[degree] ?? ZERO, b[degree] ?? ZERO)));

const productOf = (a: Polynomial, b: Polynomial): Polynomial =>
  a.reduce<Polynomial>(
    (total, term, degree) =>
      sumOf(total, [...Array<Real>(degree).fill(ZERO), ...b.map((other) => multiply(term, other))]),
    [],
  );

const times = ([a, b]: Quotient, [c, d]: Quotient): Quotient => [productOf(a, c), productOf(b, d)];
const negated = ([top, bottom]: Quotient): Quotient => [top.map(negate), bottom];
const inverted = ([top, bottom]: Quotient): Quotient => (top.length ? [bottom, top] : refuse('byZero'));

function plus([a, b]: Quotient, [c, d]: Quotient): Quotient {
  const isShared = !sumOf(b, d.map(negate)).length;
  return isShared ? [sumOf(a, c), b] : [sumOf(productOf(a, d), productOf(c, b)), productOf(b, d)];
}

function quotientOf(tree: Tree, setting: Setting): Quotient {
  const of = (operand: Tree) => quotientOf(operand, setting);
  if (!holdsUnknown(tree)) return [trimmed([numberIn(evaluate(tree, setting))]), [ONE]];
  if (tree.type === 'unknown') return [[ZERO, ONE], [ONE]];
  if (tree.type === 'group') return of(tree.operand);
  if (tree.type === 'prefix' && tree.sign === '−') return negated(of(tree.operand));
  if (tree.type === 'suffix' && tree.sign === '%')
    return times(of(tree.operand), [[ONE], [{ top: 100n, bottom: 1n }]]);
  if (tree.type !== 'binary') return refuse('notDefined');

  const { sign, left, right } = tree;
  if (sign === '×') return times(of(left), of(right));
  if (sign === '÷') return times(of(left), inverted(of(right)));
  if (sign === '=') return plus(of(left), negated(of(right)));
  if (sign === '+' || sign === '−') {
    // `x + 15%` adds 15% of x, as it would of a number.
    const term = right.type === 'suffix' && right.sign === '%' ? times(of(left), of(right)) : of(right);
    return plus(of(left), sign === '+' ? term : negated(term));
  }
  const exponent = sign === '^' ? Number(wholeOf(numberIn(evaluate(right, setting)))) : NaN;
  if (!(Math.abs(exponent) <= HIGHEST_DEGREE)) refuse('notDefined');
  const base = exponent < 0 ? inverted(of(left)) : of(left);
  return Array<Quotient>(Math.abs(exponent))
    .fill(base)
    .reduce(times, [[ONE], [ONE]]);
}

/** The polynomial that is zero wherever the tree is, once its fractions are cleared. */
export const polynomialOf = (tree: Tree, setting: Setting): Real[] => quotientOf(tree, setting)[0];

/** Works out once all that does not change with the unknown. */
function folded(tree: Tree, setting: Setting): Tree {
  if (!holdsUnknown(tree)) return { type: 'value', value: evaluate(tree, setting) };
  if (tree.type === 'binary')
    return { ...tree, left: folded(tree.left, setting), right: folded(tree.right, setting) };
  if (!('operand' in tree)) return tree;
  // Whole numbers that change with the unknown would make each of a graph's points as slow as a large sum.
  const operand = folded(tree.operand, setting);
  const inexact: Tree = { type: 'value', value: valueOf(1) };
  const isWhole = tree.type === 'call' && /^(?:floor|ceil|round)$/.test(tree.name);
  return isWhole
    ? { type: 'binary', sign: '×', left: { ...tree, operand }, right: inexact }
    : { ...tree, operand };
}

/** The tree as a quick function of its unknown, which gives `NaN` where it has no value. */
export function curveOf(tree: Tree, setting: Setting): (x: Real) => number {
  const quick = attempt(() => folded(tree, setting));
  return (unknown) => {
    const height =
      isDone(quick) && attempt(() => [toNumber(numberIn(evaluate(quick, { ...setting, unknown })))]);
    return height && isDone(height) ? height[0]! : NaN;
  };
}
