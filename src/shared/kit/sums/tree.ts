import type { Real } from './real';
import type { Value } from './value';

export interface Numeral {
  type: 'numeral';
  amount: Real;
  /** As it is shown, with `.` for its decimal mark. */
  digits: string;
  /** `1 1/2`, `2:45` or `0xff`. */
  form?: 'fraction' | 'colon' | 'radix';
}

export interface Measure {
  type: 'measure';
  operand: Tree;
  symbol: string;
}

export interface Binary {
  type: 'binary';
  sign: string;
  left: Tree;
  right: Tree;
  /** Nothing stood between its sides, as in `2π`, or no space did, as in `1/3`. */
  isTight?: boolean;
}

export type Tree =
  | Numeral
  | Measure
  | Binary
  /** A time of day, or a result from before. */
  | { type: 'value'; value: Value }
  | { type: 'constant' | 'unknown'; name: string }
  /** `5 ft 11 in` */
  | { type: 'mixed'; parts: Measure[] }
  | { type: 'group'; operand: Tree }
  | { type: 'prefix' | 'suffix'; sign: string; operand: Tree }
  /** `base` is that of a logarithm. */
  | { type: 'call'; name: string; operand: Tree; base?: Numeral };

/** A tree's nodes, itself among them. */
export function nodesOf(tree: Tree): Tree[] {
  if (tree.type === 'binary') return [tree, ...nodesOf(tree.left), ...nodesOf(tree.right)];
  if (tree.type === 'mixed') return [tree, ...tree.parts.flatMap(nodesOf)];
  return 'operand' in tree ? [tree, ...nodesOf(tree.operand)] : [tree];
}

export const holds = (tree: Tree, test: (node: Tree) => boolean): boolean => nodesOf(tree).some(test);
export const holdsUnknown = (tree: Tree): boolean => holds(tree, ({ type }) => type === 'unknown');

/** The symbols of the units that it names. */
export const symbolsIn = (tree: Tree): string[] =>
  nodesOf(tree).flatMap((node) =>
    node.type === 'measure' ? node.symbol : (node.type === 'value' && node.value.unit.symbol) || [],
  );

/** How tightly each sign binds its two sides. */
export const LEVELS: Record<string, number> = {
  '=': 1,
  '|': 2,
  xor: 3,
  '&': 4,
  '<<': 5,
  '>>': 5,
  '+': 6,
  '−': 6,
  '×': 7,
  '÷': 7,
  mod: 7,
  nCr: 7,
  nPr: 7,
  '^': 10,
};
