import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  formatNumber,
  formatQuantity,
  NUMBER,
  plainNumber,
  readNumber,
  splitNumbers,
} from '../../../library/_shared/numbers';
import { nameKey, subjectOf, tidy } from '../../../library/_shared/query';

test.each([
  ['1,250', 'en-US', 1250],
  ['1,250', 'de-DE', 1.25],
  ['1.250', 'de-DE', 1250],
  ['0.250', 'de-DE', 0.25],
  ['1,5', 'en-US', 1.5],
  ['1.5', 'de-DE', 1.5],
  ['1.234.567,8', 'en-US', 1234567.8],
  ['1 234,5', 'fr-FR', 1234.5],
  ["1'234.5", 'de-CH', 1234.5],
  ['12,34,567', 'en-IN', 1234567],
  ['-.5', 'en-US', -0.5],
  ['2e3', 'en-US', 2000],
  ['1 1/2', 'en-US', 1.5],
  ['-1½', 'en-US', -1.5],
  ['¾', 'en-US', 0.75],
  ['2.5 million', 'en-US', 2_500_000],
  ['twenty-one', 'en-US', 21],
  ['nineteen', 'en-US', 19],
  ['two hundred and five thousand', 'en-US', 205_000],
  ['two and a half', 'en-US', 2.5],
  ['2 and a half', 'en-US', 2.5],
  ['two and a half million', 'en-US', 2_500_000],
  ['three quarters of a', 'en-US', 0.75],
  ['half a dozen', 'en-US', 6],
  ['a hundred', 'en-US', 100],
])('%s in %s is %d', (text, locale, value) => {
  expect(text).toMatch(new RegExp(`^${NUMBER}$`));
  expect(readNumber(text, locale)).toBe(value);
});

test.each([
  '1,2,3',
  '1.2.3',
  '192.168.1.1',
  '1/0',
  '1e999',
  'nine eleven',
  'constructor',
  '5 apples',
  '',
  'a',
])('%j is no number', (text) => expect(readNumber(text, 'en-US')).toBeUndefined());

test('a number reads back in the locale that wrote it', () => {
  const locales = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN', 'sv-SE', 'ar-EG');
  const property = fc.property(fc.integer(), locales, (thousandths, locale) => {
    const value = thousandths / 1000;
    expect(readNumber(tidy(formatNumber(value, locale)), locale)).toBe(value);
  });
  fc.assert(property, { seed: 11 });
});

test('other keyboards and polite questions come to the same subject', () => {
  expect(tidy('５’４” − ٣ ？')).toBe('5\'4" - 3');
  expect(subjectOf('What’s the time in Lima, please?')).toBe('time in lima');
  expect(nameKey('São-Paulo')).toBe('sao paulo');
});

test('a space groups digits only after three at most', () => {
  expect('5000 100 and 5 000'.match(new RegExp(NUMBER, 'g'))).toEqual(['5000', '100', '5 000']);
});

test('the very large and the very small get a power of ten', () => {
  expect([6.674e-11, 1234.5, 2e21].map((value) => formatQuantity(value, 'de-DE'))).toEqual([
    '6,674 × 10⁻¹¹',
    '1.234,5',
    '2 × 10²¹',
  ]);
  expect(plainNumber(1234.5, 'de-DE')).toBe('1234,5');
});

test.each([
  ['1,2,3 and 4', 'en-US', ['1', '2', '3', '4']],
  ['1,250, 300', 'en-US', ['1,250', '300']],
  ['100,200', 'en-US', ['100', '200']],
  ['1,5; 2,5', 'de-DE', ['1,5', '2,5']],
])('the list %s in %s is %j', (list, locale, items) => expect(splitNumbers(list, locale)).toEqual(items));
