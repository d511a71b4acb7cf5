import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  formatNumber,
  number,
  numbers,
  randomBelow,
  readNumber,
  type NumberOptions,
} from '../../../src/node/kit';

const read = (text: string, language = 'en', locale = 'en-US', options?: NumberOptions) =>
  number(options).read(text, { language, reader: { locale, country: '', zone: '' } })?.value;

const FIGURES: [string, string, number][] = [
  ['1,250', 'en-US', 1250],
  ['1,250', 'de-DE', 1.25],
  ['300,000', 'de-DE', 300_000],
  ['2.000', 'en-US', 2],
  ['1.250', 'de-DE', 1250],
  ['0.250', 'de-DE', 0.25],
  ['1,5', 'en-US', 1.5],
  ['1.5', 'de-DE', 1.5],
  ['1.234.567,8', 'en-US', 1234567.8],
  ['1\u202f234,5', 'fr-FR', 1234.5],
  ['1’234.5', 'de-CH', 1234.5],
  ['12,34,567', 'en-IN', 1234567],
  ['−.5', 'en-US', -0.5],
  ['2e3', 'en-US', 2000],
  ['1 1/2', 'en-US', 1.5],
  ['-1½', 'en-US', -1.5],
  ['¾', 'en-US', 0.75],
  ['１２．５', 'zh-CN', 12.5],
  ['٣٫٥', 'ar-EG', 3.5],
  ['250k', 'en-US', 250_000],
  ['1,1K', 'de-DE', 1100],
  ['2.5 million', 'en-US', 2_500_000],
];
const NO_NUMBERS = [
  '1,2,3',
  '192.168.1.1',
  '1/0',
  '1e999',
  '2²',
  '5 apples',
  '1-2',
  '5..',
  '-',
  'k',
  '',
  'constructor',
];

describe('the slot', () => {
  test.each(FIGURES)('reads %s in %s as %d', (text, locale, value) =>
    expect(read(text, 'en', locale)).toBe(value),
  );

  test.each(
    Object.entries({
      en: {
        'Twenty-one': 21,
        nineteen: 19,
        'two hundred and five thousand': 205_000,
        'nineteen hundred': 1900,
        'a thousand and one': 1001,
        'two and a half': 2.5,
        '2 and a half': 2.5,
        '1 and 1/2': 1.5,
        'two and a half million': 2.5e6,
        'a million and a half': 1.5e6,
        'three quarters of a': 0.75,
        'half an': 0.5,
        '1/2 a': 0.5,
        'half a dozen': 6,
        'minus forty': -40,
        'three point one four': 3.14,
        'one point one million': 1.1e6,
        '5 lakh': 500_000,
      },
      de: {
        einundzwanzig: 21,
        Zweihundertdreiundvierzigtausendeins: 243_001,
        'eine Million': 1e6,
        '2,5 Mio.': 2.5e6,
        zweieinhalb: 2.5,
        dreiviertel: 0.75,
        'eine halbe Million': 500_000,
        'null Komma fünf': 0.5,
        '300.000': 300_000,
        'eine Billion': 1e12,
      },
      zh: {
        十五: 15,
        二十一: 21,
        一百五: 150,
        一百零五: 105,
        一百一十: 110,
        两万三千零四十: 23_040,
        一万五: 15_000,
        '3万5千': 35_000,
        '1.5亿': 1.5e8,
        三千万: 3e7,
        一亿零五万: 100_050_000,
        三点一四: 3.14,
        四分之三: 0.75,
        负五: -5,
        一半: 0.5,
      },
    }).flatMap(([language, values]) => Object.entries(values).map((row) => [language, ...row] as const)),
  )('reads the %s words %s as %d', (language, text, value) => expect(read(text, language)).toBe(value));

  test.each([
    ...NO_NUMBERS,
    'a',
    'nine eleven',
    'twenty twenty',
    'twenty and five',
    'twenty-third',
    'third',
    'often',
    'one and',
    'point',
    'minus',
    'grand',
    '5m',
    '6%',
    'two thousand three thousand',
    'zwei',
  ])('takes %j for no number', (text) => expect(read(text)).toBeUndefined());

  test('keeps to its options', () => {
    const within = (text: string) =>
      read(text, 'en', 'de-DE', { whole: true, min: 1, max: 2000, article: true });
    expect(['an', '1,250', '2k'].map(within)).toEqual([1, 1250, 2000]);
    expect(['0', '2001', '1,5', 'half'].map(within)).toEqual(Array(4).fill(undefined));
    expect(read('9007199254740993', 'en', 'en-US', { whole: true })).toBeUndefined();
  });

  test('reads digits in a language that has no words yet', () => expect(read('1,5', 'fi', 'fi')).toBe(1.5));
});

describe('a field', () => {
  test.each([
    ...FIGURES,
    ['6%', 'en-US', 6],
    ['6,5 %', 'de-DE', 6.5],
    ['$1.2m', 'en-US', 1.2e6],
    ['2 Mio.', 'de-DE', 2e6],
    ['30万', 'zh-CN', 300_000],
    [' 12. ', 'en-US', 12],
  ])('reads %s in %s as %d', (text, locale, value) => expect(readNumber(text, locale)).toBe(value));

  test.each(NO_NUMBERS)('takes %j for no number', (text) =>
    expect(readNumber(text, 'en-US')).toBeUndefined(),
  );

  test('reads back what was written for its locale', () => {
    const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'ar-EG');
    const powers = fc.integer({ min: -20, max: 20 });
    const property = fc.property(
      fc.integer(),
      powers,
      locales,
      fc.boolean(),
      (digits, power, locale, plain) => {
        const value = Number(`${digits}e${power}`);
        expect(readNumber(formatNumber(value, locale, { plain }), locale)).toBe(value);
      },
    );
    fc.assert(property, { seed: 11 });
  });
});

test.each([
  [0.1 + 0.2, {}, '0,3'],
  [-0, {}, '0'],
  [1234.5, {}, '1.234,5'],
  [1234.5, { plain: true }, '1234,5'],
  [123456789012345, {}, '123.456.789.012.345'],
  [6.674e-11, {}, '6,674 × 10⁻¹¹'],
  [2.5e21, { plain: true }, '2,5e21'],
  [10n ** 18n, {}, '1.000.000.000.000.000.000'],
  [2 / 3, { maximumSignificantDigits: 3 }, '0,667'],
  [5, { style: 'currency', currency: 'EUR' } as const, '5,00\u00a0€'],
])('%s with %j is written %s in German', (value, format, text) =>
  expect(formatNumber(value, 'de-DE', format)).toBe(text),
);

test('randomBelow reaches each number under its count, and refuses a count that has none', () => {
  expect(new Set(Array.from({ length: 200 }, () => randomBelow(3)))).toEqual(new Set([0, 1, 2]));
  expect(() => randomBelow(0)).toThrow('randomBelow got 0');
});

test.each([
  ['1,2,3 and 4', 'en-US', [1, 2, 3, 4]],
  ['1,250, 300', 'en-US', [1250, 300]],
  ['(100,200)', 'en-US', [100, 200]],
  ['2 million -1/2', 'en-US', [2e6, -0.5]],
  ['1,5; 2,5 und 3', 'de-DE', [1.5, 2.5, 3]],
  ['1、2和3万', 'zh-CN', [1, 2, 30_000]],
  ['1,000', 'en-US', undefined],
  ['1 2 and', 'en-US', undefined],
  ['1 or 2', 'en-US', undefined],
])('the list %s in %s is %j', (text, locale, values) => {
  const context = { language: locale.slice(0, 2), reader: { locale, country: '', zone: '' } };
  expect(numbers(number()).read(text, context)?.value).toEqual(values);
});
