// Writes a tree in signs that need no language, and that read back as the same sum.
import { decimalMarkOf, formatNumber } from '../numbers/format';
import type { Angle } from './evaluate';
import { has, OF_ANGLES, TO_ANGLES } from './functions';
import { holds, LEVELS, symbolsIn, type Binary, type Numeral, type Tree } from './tree';
import { writeValue } from './write';

/** The levels of `LEVELS` go on here. */
const PREFIX = 8;
const MEASURE = 9;
const POWER = 10;
const ATOM = 11;

const withUnit = (amount: string, symbol: string): string =>
  symbol === '°' ? `${amount}°` : `${amount} ${symbol}`.trimEnd();
const isWhole = (tree: Tree) => tree.type === 'numeral' && /^\d+$/.test(tree.digits);

/** `1/3` reads better so than as `1 ÷ 3`, in a longer sum. */
const isFraction = ({ sign, left, right, isTight }: Binary): boolean =>
  sign === '÷' &&
  Boolean(isTight) &&
  isWhole(right) &&
  isWhole(left.type === 'binary' && left.sign === '×' ? left.right : left);

class Writer {
  constructor(
    private readonly whole: Tree,
    private readonly locale: string,
    private readonly angle: Angle,
  ) {}

  /** In brackets, if it binds less tightly than `level`. */
  at(level: number, tree: Tree): string {
    const [text, own] = this.write(tree);
    return own < level ? `(${text})` : text;
  }

  private write(tree: Tree): [text: string, level: number] {
    switch (tree.type) {
      case 'numeral':
        return [this.numeral(tree), tree.form === 'fraction' ? MEASURE : ATOM];
      case 'value': {
        const { title, unit } = writeValue(tree.value, this.locale);
        const level = title.includes('×')
          ? LEVELS['×']!
          : title.startsWith('-')
            ? PREFIX
            : unit
              ? MEASURE
              : ATOM;
        return [withUnit(title.replace('-', '−'), unit), level];
      }
      case 'constant':
      case 'unknown':
        return [tree.name, ATOM];
      case 'measure':
        return [
          withUnit(this.at(PREFIX, tree.operand), tree.symbol),
          tree.operand.type === 'prefix' ? PREFIX : MEASURE,
        ];
      case 'mixed':
        return [tree.parts.map((part) => this.at(0, part)).join(' '), MEASURE];
      case 'group':
        return [`(${this.at(0, tree.operand)})`, ATOM];
      case 'prefix':
        return [tree.sign + this.at(PREFIX, tree.operand), PREFIX];
      case 'suffix':
        return [this.at(ATOM, tree.operand) + tree.sign, ATOM];
      case 'call':
        return [
          `${tree.name}${tree.base ? this.base(tree.base) : ''}(${this.argument(tree.name, tree.operand)})`,
          ATOM,
        ];
      case 'binary':
        return [this.binary(tree), LEVELS[tree.sign]!];
    }
  }

  private numeral({ digits, form }: Numeral): string {
    if (form) return digits;
    return digits
      .replace('.', decimalMarkOf(this.locale))
      .replace(/^\d+/, (whole) => formatNumber(BigInt(whole), this.locale));
  }

  private base(base: Numeral): string {
    return /^\d{1,3}$/.test(base.digits) ? base.digits : `_${this.numeral(base)}`;
  }

  /** An angle shows its unit, unless π or an unknown says that it is in radians. */
  private argument(name: string, operand: Tree): string {
    const hasUnit =
      symbolsIn(operand).length > 0 ||
      holds(operand, (node) => node.type === 'call' && has(TO_ANGLES, node.name));
    const isPlain = this.angle === 'rad' && isInRadians(operand);
    if (!has(OF_ANGLES, name) || hasUnit || isPlain) return this.at(0, operand);
    const isPercent = operand.type === 'suffix';
    return withUnit(this.at(isPercent ? ATOM + 1 : PREFIX, operand), this.angle === 'deg' ? '°' : 'rad');
  }

  private binary(tree: Binary): string {
    const { sign, left, right } = tree;
    const level = LEVELS[sign]!;
    if (sign === '^')
      return `${this.at(ATOM, left)}^${this.at(right.type === 'prefix' ? PREFIX : POWER, right)}`;
    const [before, after] = [this.at(level, left), this.at(level + 1, right)];
    if (isFraction(tree) && (tree !== this.whole || left.type === 'binary')) return `${before}/${after}`;
    const isTerm =
      tree.isTight && sign === '×' && /^−?[\d.,]+$/.test(before) && /^(?:π|[a-df-z](?![a-z]))/.test(after);
    return isTerm ? before + after : `${before} ${sign} ${after}`;
  }
}

export const isInRadians = (tree: Tree): boolean =>
  holds(tree, (node) => node.type === 'unknown' || (node.type === 'constant' && 'πτ'.includes(node.name)));

export const readingOf = (tree: Tree, locale: string, angle: Angle): string =>
  new Writer(tree, locale, angle).at(0, tree);
