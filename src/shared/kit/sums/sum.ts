// A sum goes through four steps: tokens, a tree, a value, and its writing.
import { decimalMarkOf } from '../numbers/format';
import { readNumber } from '../numbers/read';
import { keyOf, unitsNamed } from '../units/names';
import { isCurrency, unitOf } from '../units/unit';
import { inChosenUnit } from './choose';
import { evaluate, type Angle, type Setting } from './evaluate';
import { has, OF_ANGLES, TO_ANGLES } from './functions';
import { treesOf } from './parse';
import { plainText } from './pieces';
import { amountOf, quantityOf, trees, type Quantity } from './quantity';
import { isInRadians, readingOf } from './reading';
import { fromNumber, type Real } from './real';
import { attempt, isDone, refuse, type Reason } from './refusal';
import { tokensOf, type Vocabulary } from './tokens';
import { holds, holdsUnknown, nodesOf, symbolsIn, type Tree } from './tree';
import { curveOf, polynomialOf } from './unknowns';
import { convert, valueOf, type Value } from './value';

export interface SumOptions {
  /** For an angle that names no unit. Default: degrees, but radians in a sum with π or an unknown. */
  angle?: Angle;
  /** The symbol of the result's unit, or those from which the first that fits is taken. Default: a handy one. */
  unit?: string | readonly string[];
  /** How much of each currency is worth the same. Without them, a sum can have only one currency. */
  rates?: Record<string, number>;
}

export interface CalculateOptions extends SumOptions {
  /** How numbers are read. Default: `en`. */
  locale?: string;
  /** What the sum's own words stand for. */
  values?: Record<string, Sum | Quantity | number>;
  /** The letter that is its unknown. */
  unknown?: string;
  /** Names for units, beside their symbols: `{ feet: 'ft' }`. */
  units?: Record<string, string>;
}

export interface Sum {
  /** As it was typed. */
  readonly text: string;
  readonly result?: Quantity;
  /** Why it has no result. */
  readonly refusal?: Reason;
  /** The signs and functions that it uses, such as `+` and `sin`. A number or a measure alone has none. */
  readonly signs: readonly string[];
  /** The symbols of the units and currencies that it names. */
  readonly units: readonly string[];
  /** How it takes angles, if it has any. */
  readonly angle?: Angle;
  readonly unknown?: string;
  /** How it was read, in signs that `calculate` reads again. */
  reading(locale: string): string;
  /** The same sum, worked out in another way. */
  with(options: SumOptions): Sum;
  /** Its value for a value of its unknown, or `NaN`. That of an equation is the left side less the right. */
  at(unknown: number | Quantity): number;
  /** From the constant up, those of the polynomial that is zero where the sum is, if there is one. */
  coefficients(): Quantity[] | undefined;
}

/** In characters. With the limits on digits, it keeps every sum quick. */
export const LONGEST = 200;

const hasAngles = (tree: Tree) =>
  holds(tree, (node) => node.type === 'call' && (has(OF_ANGLES, node.name) || has(TO_ANGLES, node.name)));

const currencyIn = (symbols: readonly string[]): string | undefined =>
  symbols.flatMap((symbol) => unitOf(symbol).factors.map(([name]) => name)).find(isCurrency);

function settingFor(tree: Tree, { angle, rates, unit = [] }: SumOptions): Setting {
  const currency = rates && currencyIn([unit, symbolsIn(tree)].flat());
  return {
    angle: angle ?? (isInRadians(tree) ? 'rad' : 'deg'),
    exchange: currency ? { currency, rates } : undefined,
  };
}

function valueFor(tree: Tree, options: SumOptions, symbol?: string): Value {
  const value = evaluate(tree, settingFor(tree, options));
  if (symbol !== undefined) return convert(value, unitOf(symbol));
  // To its own unit, which refuses only what is colder than can be.
  if (value.unit.dimensions === 'K') convert(value, value.unit);
  return tree.type === 'measure' || tree.type === 'value' ? value : inChosenUnit(value);
}

/** The first reading that has a value, or else why the likeliest has none. */
function settle(readings: Tree[], options: SumOptions): [Tree, Value | Reason] {
  let first: [Tree, Reason] | undefined;
  for (const tree of readings)
    for (const symbol of [options.unit].flat()) {
      const value = attempt(() => valueFor(tree, options, symbol));
      if (isDone(value)) return [tree, value];
      first ??= [tree, value];
      // Another meaning of a word mends only units that do not fit.
      if (value !== 'unlikeUnits') return [tree, value];
    }
  return first ?? [readings[0]!, 'unlikeUnits'];
}

export function sumOf(text: string, readings: Tree[], options: SumOptions = {}): Sum {
  const [tree, value] = settle(readings, options);
  const setting = settingFor(tree, options);
  const nodes = nodesOf(tree);
  let curve: ((x: Real) => number) | undefined;
  const sum: Sum = {
    text,
    ...(isDone(value) ? { result: quantityOf(value) } : { refusal: value }),
    signs: nodes.flatMap((node) =>
      node.type === 'call'
        ? node.name
        : node.type === 'binary' || ('sign' in node && '!~'.includes(node.sign))
          ? node.sign
          : [],
    ),
    units: [...new Set(symbolsIn(tree))],
    angle: hasAngles(tree) ? setting.angle : undefined,
    unknown: nodes.flatMap((node) => (node.type === 'unknown' ? node.name : []))[0],
    reading: (locale) => readingOf(tree, locale, setting.angle),
    with: (more) => sumOf(text, readings, { ...options, ...more }),
    at: (x) => (curve ??= curveOf(tree, setting))(typeof x === 'number' ? x : amountOf(x)),
    coefficients() {
      const terms = holdsUnknown(tree) ? attempt(() => polynomialOf(tree, setting)) : 'incomplete';
      return isDone(terms) ? terms.map((term) => quantityOf(valueOf(term))) : undefined;
    },
  };
  trees.set(sum, tree);
  return sum;
}

function unread(text: string, refusal: Reason): Sum {
  const sum: Sum = {
    text,
    refusal,
    signs: [],
    units: [],
    reading: () => text,
    with: () => sum,
    at: () => NaN,
    coefficients: () => undefined,
  };
  return sum;
}

/** `5k` is five thousand, and so is `5K` where nothing else is in degrees. */
export const isThousand = (name: string, text: string): boolean =>
  name === 'k' || (name === 'K' && /\dK/.test(text) && !text.includes('°'));

/** Each way to read a text, which is as `plainText` gives it. Only an equation has `=`. */
export function readingsOf(text: string, vocabulary: Vocabulary, names: Record<string, Tree>): Tree[] {
  if (text.length > LONGEST || /(?:[([{] ?){12}/.test(text)) refuse('tooLarge');
  const readings = treesOf(tokensOf(text, vocabulary, names));
  const [first] = readings as [Tree];
  const equals = nodesOf(first).filter((node) => node.type === 'binary' && node.sign === '=');
  return equals.length > (holdsUnknown(first) ? 1 : 0) ? refuse('incomplete') : readings;
}

/** Works out a sum that is written in signs and symbols, such as `5 km + 300 m`. What it cannot work out has a `refusal`. */
export function calculate(text: string, options: CalculateOptions = {}): Sum {
  const { locale = 'en', values = {}, unknown, units = {} } = options;
  const plain = plainText(text);
  const named = new Map(Object.entries(units).map(([name, symbol]) => [keyOf(name), [symbol]]));
  const words = { symbols: (key: string) => named.get(key) ?? [] };
  const vocabulary: Vocabulary = {
    decimalMark: decimalMarkOf(locale),
    number: (words) => readNumber(words, locale),
    units(name) {
      const symbols = isThousand(name, plain) ? [] : unitsNamed(name, words, () => '');
      return symbols.length || !isCurrency(name) ? symbols : [name];
    },
  };
  const readings = attempt(() => {
    const names: Record<string, Tree> = unknown ? { [unknown]: { type: 'unknown', name: unknown } } : {};
    for (const [name, value] of Object.entries(values))
      names[name] =
        typeof value === 'number'
          ? { type: 'value', value: valueOf(fromNumber(value)) }
          : (trees.get(value) ?? refuse('incomplete'));
    return readingsOf(plain, vocabulary, names);
  });
  return isDone(readings) ? sumOf(text, readings, options) : unread(text, readings);
}
