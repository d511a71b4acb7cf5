// Linear and quadratic equations.
import { calculate, type Quantity, type Result, type Sum, type Translate } from 'spice-runtime/kit';

const DIGITS = 6;
/** Beyond this, a root's exact form helps nobody, and its square factors are slow to find. */
const LARGEST = 1e9;

const work = (text: string, values: Record<string, Quantity>) => calculate(text, { values }).result;
const gcd = (a: number, b: number): number => (b ? gcd(b, a % b) : Math.abs(a));

function partsOf(number: Quantity): [top: number, bottom: number] | undefined {
  const [top, bottom = 1] = (number.whole()?.toString() ?? number.fraction())?.split('/').map(Number) ?? [];
  return top === undefined || Math.abs(top) * bottom > LARGEST ? undefined : [top, bottom];
}

/** `centre ± √square`, as a textbook writes it: `(1 ± √5)/2`, `−1 ± 2i`. */
function writeSurd(centre: Quantity, square: Quantity): string | undefined {
  const [middle, under] = [partsOf(centre), partsOf(square)];
  if (!middle || !under) return undefined;
  let [outside, inside] = [1, Math.abs(under[0]) * under[1]];
  for (let factor = 2; factor * factor <= inside; factor++)
    while (inside % (factor * factor) === 0)
      [outside, inside] = [outside * factor, inside / (factor * factor)];
  const terms = [middle[0] * under[1], outside * middle[1], middle[1] * under[1]];
  const [whole, times, bottom] = terms.map((term) => term / terms.reduce(gcd));
  const root =
    `${times === 1 ? '' : times}${under[0] < 0 ? 'i' : ''}${inside === 1 ? '' : `√${inside}`}` || '1';
  const top = whole ? `${whole} ± ${root}`.replace('-', '−') : `±${root}`;
  return bottom === 1 ? top : whole ? `(${top})/${bottom}` : `${top}/${bottom}`;
}

interface Solution {
  roots: (Quantity | undefined)[];
  surd?: string;
}

function solveQuadratic(c: Quantity, b: Quantity, a: Quantity): Solution | undefined {
  const centre = work('−b ÷ (2 × a)', { a, b });
  const square = centre && work('centre^2 − c ÷ a', { centre, a, c });
  if (!square) return undefined;
  if (square.value < 0) return { roots: [], surd: writeSurd(centre, square) };
  if (!square.value) return { roots: [centre] };
  // The nearer root comes from the further, as the difference of two near numbers would lose its digits.
  const far = work(`centre ${centre.value < 0 ? '−' : '+'} √square`, { centre, square });
  const isRational = far && (far.whole() !== undefined || far.fraction());
  return {
    roots: [far, far && work('c ÷ a ÷ far', { a, c, far })],
    surd: isRational ? undefined : writeSurd(centre, square),
  };
}

export function solve(equation: Sum, t: Translate): Result | undefined {
  const [c, b, a, ...higher] = equation.coefficients() ?? [];
  if (!c || !b || higher.length) return undefined;
  const solution = a ? solveQuadratic(c, b, a) : { roots: [work('−c ÷ b', { b, c })] };
  if (!solution || solution.roots.includes(undefined)) return undefined;
  const { unknown } = equation;
  const reading = equation.reading(t.locale);
  const surd = solution.surd && `${unknown} = ${solution.surd}`;
  if (!solution.roots.length)
    return {
      title: t('noRealRoot'),
      subtitle: [reading, ...(surd ? [t('complexRoots', { roots: surd })] : [])],
    };

  // Clearing a fraction may have brought a root at which it divides by zero.
  const roots = (solution.roots as Quantity[])
    .filter((root) => !Number.isNaN(equation.at(root)))
    .sort((one, other) => one.value - other.value);
  if (!roots.length) return undefined;
  const list = (write: (root: Quantity) => string) =>
    new Intl.ListFormat(t.locale, { type: 'disjunction' }).format(roots.map(write));
  const endsSoon = (root: Quantity) => root.write('en', DIGITS).plain === root.write('en').plain;
  const decimals = list(
    (root) => `${unknown} ${endsSoon(root) ? '=' : '≈'} ${root.write(t.locale, DIGITS).title}`,
  );
  const hasFractions = !roots.every(endsSoon) && roots.every((root) => endsSoon(root) || root.fraction());
  const exact =
    surd ?? (hasFractions && list((root) => `${unknown} = ${root.fraction() ?? root.write(t.locale).title}`));
  return {
    title: exact || decimals,
    plain: roots.map((root) => root.write(t.locale).plain).join('; '),
    subtitle: exact ? [reading, decimals] : reading,
    copy: true,
  };
}
