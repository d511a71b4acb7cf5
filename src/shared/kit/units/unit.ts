// A unit is a product of powers of the table's units. Its symbol says which: `kg·m/s²`.
import { superscript } from '../numbers/format';
import { remember } from '../remember';
import { divide, fromDecimal, multiply, ONE, power, ratio, type Real } from '../sums/real';
import { BASES, DEFINITIONS, KINDS, OFFSETS, PREFIXED, PREFIXES } from './table';

export type Factor = readonly [symbol: string, power: number];

export interface Unit {
  symbol: string;
  factors: readonly Factor[];
  /** How many base units it is. */
  size: Real;
  /** The base units, with their powers. Each currency is one. */
  bases: readonly Factor[];
  /** The same for all units that measure the same thing, and `''` for a number. */
  dimensions: string;
  offset?: Real;
}

const isDefined = (symbol: string) => Object.hasOwn(DEFINITIONS, symbol);
export const isCurrency = (symbol: string): boolean => /^[A-Z]{3}$/.test(symbol) && !isDefined(symbol);

/** The prefix and the unit of `km`. Nobody counts in millibytes, or uses `c`, `d` and `h` but by habit. */
export function prefixOf(symbol: string): [prefix: string, unit: string] | undefined {
  const [prefix, unit] = [symbol.charAt(0), symbol.slice(1)];
  if (isDefined(symbol) || !Object.hasOwn(PREFIXED, unit) || !Object.hasOwn(PREFIXES, prefix))
    return undefined;
  const isRegular = PREFIXES[prefix]! % 3 === 0 && !(/^(?:B|bit)$/.test(unit) && PREFIXES[prefix]! < 0);
  return isRegular || PREFIXED[unit]!.includes(prefix) ? [prefix, unit] : undefined;
}

/** Adds up the powers of each symbol, and leaves out those that cancel. */
export function gather(factors: readonly Factor[]): Factor[] {
  const powers = new Map<string, number>();
  for (const [symbol, times] of factors) powers.set(symbol, (powers.get(symbol) ?? 0) + times);
  return [...powers].filter(([, times]) => times);
}

export const raise = (factors: readonly Factor[], exponent: number): Factor[] =>
  factors.map(([symbol, times]) => [symbol, times * exponent]);

export function symbolOf(factors: readonly Factor[]): string {
  const write = ([symbol, times]: Factor) => symbol + (times === 1 ? '' : superscript(times));
  const [above, below] = [1, -1].map((sign) => factors.filter(([, times]) => times * sign > 0));
  return above!.length
    ? [above!.map(write).join('·'), ...raise(below!, -1).map(write)].join('/')
    : below!.map(write).join('·');
}

export const readRaised = (raised: string): number => Number(raised.normalize('NFKC').replace('−', '-'));

const factorsOf = (symbol: string): Factor[] =>
  symbol.split('/').flatMap((part, index) =>
    part
      .split('·')
      .filter(Boolean)
      .map((factor): Factor => {
        const [, name = '', raised] = /^(.*?)(⁻?[⁰¹²³⁴-⁹]+)?$/s.exec(factor)!;
        return [name, (raised ? readRaised(raised) : 1) * (index ? -1 : 1)];
      }),
  );

function readSize(text: string): Real {
  const [top = '', bottom = '1'] = text.split('/');
  return text.startsWith('~') ? Number(text.slice(1)) : divide(fromDecimal(top), fromDecimal(bottom));
}

/** One of the table's units, as so many of another. */
function definitionOf(symbol: string): [times: Real, of: Pick<Unit, 'size' | 'bases'>] {
  if (BASES.includes(symbol) || isCurrency(symbol)) return [ONE, { size: ONE, bases: [[symbol, 1]] }];
  const prefixed = prefixOf(symbol);
  if (prefixed) return [fromDecimal(`1e${PREFIXES[prefixed[0]]}`), unitOf(prefixed[1])];
  if (!isDefined(symbol))
    throw new Error(`there is no unit "${symbol}". Give a symbol as the kit writes it, such as "km/h".`);
  const [, times, other] = /^(\S+) (.+)$/.exec(DEFINITIONS[symbol]!)!;
  return [readSize(times!), unitOf(other!)];
}

/** `''` is the unit of a number. */
export const unitOf: (symbol: string) => Unit = /* @__PURE__ */ remember((symbol) => {
  const factors = factorsOf(symbol);
  let size: Real = ONE;
  const all: Factor[] = [];
  for (const [name, exponent] of factors) {
    const [times, other] = definitionOf(name);
    size = multiply(size, power(multiply(times, other.size), ratio(BigInt(exponent))));
    all.push(...raise(other.bases, exponent));
  }
  const bases = gather(all).sort(([a], [b]) => (a < b ? -1 : 1));
  const offset = Object.hasOwn(OFFSETS, symbol) ? fromDecimal(OFFSETS[symbol]!) : undefined;
  return { symbol, factors, size, bases, dimensions: symbolOf(bases), offset };
}, 1000);

export const symbolsOf = (kind: string): string[] =>
  Object.hasOwn(KINDS, kind) ? KINDS[kind]!.split(',') : [];

/** What a unit measures: a key of `KINDS`, `money`, `number`, or `other`. */
export const kindOf: (symbol: string) => string = /* @__PURE__ */ remember((symbol) => {
  const { dimensions, factors } = unitOf(symbol);
  if (!dimensions) return 'number';
  if (isCurrency(dimensions)) return 'money';
  // Litres to the kilometre have the dimensions of an area, but nobody fills a tank in acres.
  const isFuel = /^m⁻?²$/.test(dimensions) && factors.some(([name]) => unitOf(name).dimensions === 'm³');
  if (isFuel) return 'fuel';
  const kinds = Object.keys(KINDS);
  return (
    kinds.find((kind) => symbolsOf(kind).includes(symbol)) ??
    kinds.find((kind) => kind !== 'fuel' && unitOf(symbolsOf(kind)[0]!).dimensions === dimensions) ??
    'other'
  );
}, 1000);
