// Compares the table of units, and generated sums, with Qalculate, which shares none of our code or figures.
import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { calculate } from '../../../src/node/kit';
import { DEFINITIONS } from '../../../src/shared/kit/units/table';
import { unitOf } from '../../../src/shared/kit/units/unit';
import { writeFolder } from '../../plugin-folder';

const hasQalc = !spawnSync('qalc', ['--version']).error;

/** It must fetch no exchange rates, and must write plain decimals. */
const SETTINGS = ['upxrates 0', 'prec 20', 'unicode 0', 'approx 2', 'conv 0', 'color 0', 'exp 1', 'angle 2'];

function qalc(sums: string[]): number[] {
  const { stdout } = spawnSync('qalc', ['-t', ...SETTINGS.flatMap((one) => ['-s', one]), '-f', '-'], {
    input: `${sums.join('\n')}\n`,
    encoding: 'utf8',
    env: { PATH: process.env.PATH, HOME: writeFolder(), LC_ALL: 'C.UTF-8' },
  });
  return stdout.trim().split('\n').map(Number);
}

type Pair = [ours: string, theirs: string];

function expectAgreement(pairs: Pair[], tolerance = 1e-10): void {
  const wanted = qalc(pairs.map(([, theirs]) => theirs));
  expect(wanted).toHaveLength(pairs.length);
  const differing = pairs
    .map(([ours], index) => ({
      sum: ours,
      ours: calculate(ours).result?.value ?? NaN,
      theirs: wanted[index]!,
    }))
    .filter(({ ours, theirs }) => !(Math.abs(ours - theirs) <= Math.abs(theirs) * tolerance));
  expect(differing).toEqual([]);
}

/** Its names for our units, where the symbol is not the same. */
const NAMES: Record<string, string> = {
  Å: 'angstrom',
  thou: 'mil',
  nmi: 'nautical_mile',
  ftm: 'fathom',
  fur: 'furlong',
  au: 'astronomical_unit',
  st: 'stone',
  'US ton': 'short_ton',
  'imp ton': 'long_ton',
  ozt: 'troy_ounce',
  ct: 'carat',
  Pfd: 'pfund',
  etto: 'hectogram',
  Ztr: 'zentner',
  ac: 'acre',
  'US gal': 'gallon',
  'US qt': 'liquid_quart',
  'US pt': 'liquid_pint',
  'US cup': 'cup',
  'US fl oz': 'fluid_ounce',
  'imp gal': 'imperial_gallon',
  'imp qt': 'imperial_quart',
  'imp pt': 'imperial_pint',
  'imp fl oz': 'imperial_fluid_ounce',
  'metric tbsp': 'tablespoon',
  'metric tsp': 'teaspoon',
  wk: 'week',
  kn: 'knot',
  kgf: 'kilopond',
  cal: 'cal_th',
  BTU: 'Btu',
  Wh: '(W*h)',
  Ah: '(A*h)',
  Ω: 'ohm',
  B: 'byte',
  gon: 'gradian',
  rev: 'turn',
  '°': 'deg',
};
/** It lacks these, or has the US survey's rod or a year of 365¼ days, or counts turns where we count events. */
const NOT_COMPARED =
  /\p{sc=Han}|^(?:100 km|rod|therm|dz|stick|°[CFR]|US t.?sp|metric cup|AU tbsp|mo|yr|leap year|decade|century|rpm)$/u;
const theirName = (symbol: string) => NAMES[symbol] ?? symbol;

const decimal = fc.integer({ min: 1, max: 9999 }).map((whole) => String(whole / 10));
const same = (text: string): Pair => [text, text];
const sample = <Value>(arbitrary: fc.Arbitrary<Value>, numRuns: number) =>
  fc.sample(arbitrary, { seed: 23, numRuns });

const measure = (symbols: string[]) =>
  fc
    .tuple(decimal, fc.constantFrom(...symbols))
    .map(([amount, symbol]): Pair => [`${amount} ${symbol}`, `(${amount} ${theirName(symbol)})`]);
const joined = (form: (...parts: string[]) => string, ...parts: fc.Arbitrary<Pair>[]) =>
  fc.tuple(...parts).map((pairs) => [0, 1].map((side) => form(...pairs.map((pair) => pair[side]!))) as Pair);

describe.skipIf(!hasQalc)('against qalc (skipped without it)', () => {
  test('each unit has the same size', () => {
    const pairs = Object.keys(DEFINITIONS)
      .filter((symbol) => !NOT_COMPARED.test(symbol))
      .map((symbol): Pair => {
        const over = (name: (base: string) => string) =>
          unitOf(symbol).bases.map(([base, power]) => ` / (1 ${name(base)})^(${power})`);
        return [
          `(1 ${symbol})${over(String).join('')}`,
          `(1 ${theirName(symbol)})${over(theirName).join('')}`,
        ];
      });
    // It takes a millimetre of mercury for a torr, rounds the BTU, and differs in horsepower's seventh digit.
    const isRough = ([ours]: Pair) => /Hg|BTU|hp/.test(ours);
    expectAgreement(pairs.filter(isRough), 2e-7);
    expectAgreement(pairs.filter((pair) => !isRough(pair)));
  });

  test('sums of numbers', () => {
    const signs = fc.constantFrom(' + ', ' - ', ' * ', ' / ');
    const term = fc.oneof(
      decimal,
      fc.tuple(decimal, signs, decimal).map((parts) => `(${parts.join('')} + 0.01)`),
      fc.tuple(decimal, fc.integer({ min: -3, max: 4 })).map(([base, power]) => `${base}^${power}`),
      fc
        .tuple(fc.constantFrom('sqrt', 'cbrt', 'ln', 'log10', 'sin', 'cos'), decimal)
        .map(([f, x]) => `${f}(${x}1)`),
      fc.integer({ min: 0, max: 9 }).map((whole) => `${whole}!`),
    );
    const sums = fc.tuple(term, fc.array(fc.tuple(signs, term), { minLength: 1, maxLength: 4 }));
    expectAgreement(sample(sums, 150).map((parts) => same(parts.flat(2).join(''))));
  });

  test('sums of quantities', () => {
    const length = measure(['mm', 'm', 'km', 'in', 'ft', 'yd', 'mi']);
    const weight = measure(['mg', 'g', 'kg', 'oz', 'lb', 'st']);
    const time = measure(['ms', 's', 'min', 'h', 'd', 'wk']);
    const volume = measure(['mL', 'L', 'US gal', 'imp pt', 'US fl oz']);
    const sums = fc.oneof(
      ...[length, weight, time, volume].map((kind) =>
        joined((a, b, c) => `(${a} + ${b}) / ${c}`, kind, kind, kind),
      ),
      joined((a, b, c, d) => `${a} * ${b} * ${c} / ${d}`, length, length, length, volume),
      joined((a, b, c, d) => `${a} / ${b} * ${c} / ${d}`, length, time, time, length),
      joined(
        (a, b, c) => `${a} * ${b} / ${c}`,
        measure(['W', 'kW', 'MW']),
        time,
        measure(['J', 'MJ', 'mJ', 'Wh']),
      ),
      joined(
        (a, b, c) => `${a} * ${b} / ${c}`,
        measure(['V', 'mV']),
        measure(['A', 'mA']),
        measure(['W', 'mW']),
      ),
    );
    expectAgreement(sample(sums, 150));
  });

  test('bits', () => {
    const hex = fc.integer({ min: 0, max: 0xffffff }).map((whole) => `0x${whole.toString(16)}`);
    const sign = fc.constantFrom('&', '|', 'xor', '+');
    const sums = fc.tuple(hex, sign, hex, fc.constantFrom('<<', '>>'), fc.nat(12));
    expectAgreement(
      sample(sums, 50).map(([a, first, b, shift, by]) => same(`(${a} ${first} ${b}) ${shift} ${by}`)),
    );
  });
});
