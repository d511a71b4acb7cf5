import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as numbers from '../../src/shared/text/numbers';
import * as text from '../../src/shared/text/text';
import { condense, ellipsis } from '../../src/shared/text/truncate';
import { getProperty } from '../../src/shared/values';
import { sprintf } from '../../src/shared/strings';

const table = (run, rows) =>
  describe(run.name, () =>
    test.each(rows.map((row) => [row.slice(0, -1), row.at(-1)]))('%j gives %j', (args, result) =>
      expect(run(...args)).toEqual(result),
    ),
  );

table(numbers.commifyNumber, [
  [9876543.2109, '9,876,543.2109'],
  [-2000, '-2,000'],
  ['4000', '4,000'],
  [7, '7'],
  [null, null],
  ['n/a', 'n/a'],
]);
table(numbers.groupDigits, [
  ['2000 to 30000', '2,000 to 30,000'],
  ['04321', '04321'],
  ['5000', '.', '5.000'],
  ['0', '0'],
]);
table(numbers.abbrevNumber, [
  [998, 998],
  [1000, '1K'],
  [2640, '2.6K'],
  [9990, '10K'],
  [20500, '21K'],
  [999_950, '1M'],
  [3.2e10, '32B'],
  [4e12, '4000B'],
  [-7000, -7000],
]);
table(numbers.getOrdinal, [
  [1, '1st'],
  ['32', '32nd'],
  [43, '43rd'],
  [12, '12th'],
  [113, '113th'],
  [0, '0th'],
  [null, ''],
]);
table(numbers.pluralize, [
  [0, 'tide', 'tides'],
  ['1', 'tide', 'tide'],
  [2, 'buoy', 'floats', 'floats'],
  ['some', 'tide', ''],
]);
table(numbers.formatDuration, [
  [0, '0:00'],
  [95_000, '1:35'],
  [59_700, '1:00'],
  [3_599_900, '1:00:00'],
  [90_061_000, '25:01:01'],
  [undefined, ''],
]);
table(numbers.isNumber, [
  ['2e2', true],
  [0, true],
  ['2em', false],
  [' ', false],
  [null, false],
  [true, false],
  [Infinity, false],
]);
table(numbers.scaleToFit, [
  [600, 300, 200, { width: 200, height: 100 }],
  [6, 3, 20, 20, { width: 6, height: 3 }],
]);
table(text.stripHtml, [
  ['<i>salt</i> &amp; sea', 'salt &amp; sea'],
  ['3 < 4', '3 < 4'],
  ['3 < 4 or 5 > 4', '3  4'],
  [0, '0'],
  [null, ''],
]);
table(text.capitalize, [
  ['émile zOLA', 'Émile zOLA'],
  [null, ''],
]);
table(text.capitalizeWords, [
  ['the call of the wild', 'The Call of the Wild'],
  ["d'arc (maid) x-ray", "D'arc (Maid) X-ray"],
  ['portland OR', 'Portland OR'],
]);
table(text.stripHref, [['<img src="a"><a href=\'b\'>', '<img _src="a"><a _href=\'b\'>']]);
table(text.stripNonAlpha, [['x-y_z 9ü', 'xy_z9']]);
table(text.toHTTPS, [
  ['http://a.example', 'https://a.example'],
  ['//a.example', '//a.example'],
  [null, null],
]);
table(sprintf, [
  ['%s: %.1f%%', 'Rain', 12.34, 'Rain: 12.3%'],
  ['%2$s, %1$s', 'a', 'b', 'b, a'],
  ['%s', '$&', '$&'],
]);
table(getProperty, [
  [{ a: { b: [7] } }, 'a.b.0', 7],
  [{ a: {} }, 'a.b', undefined],
  [{ a: {} }, 'a.b.c', null],
  [{ a: 'abc' }, 'a.length', 3],
  [{}, '', null],
  [{}, '__proto__', undefined],
  [{}, 'constructor.prototype', null],
]);
table(ellipsis, [
  ['red clay pot', 12, 'red clay pot'],
  ['red clay pot', 11, 'red clay...'],
  ['red clay pot', 8, 'red...'],
  ['terracotta pot', 4, 'terracotta pot'],
  ['Dry. Water it well', 7, 'Dry.'],
  ['<b>red clay pot</b>', 13, '<b>red clay</b>...'],
  ['see <a href="x">this</a> pot', 9, 'see...'],
  [0, 5, '0'],
  [['a', 'b'], 5, 'a,b'],
]);
table(condense, [
  ['A sturdy clay flower pot', 11, 'A sturdy cl...'],
  ['A sturdy clay flower pot', 11, 4, 'A sturdy...'],
  ['Dry out. Then water well', 12, 4, '…', 'Dry out. The…'],
  ['salt &amp; pepper', 7, 'salt ...'],
  ['ab👨‍👩‍👧cd', 5, 'ab...'],
  ['pot', NaN, 'pot'],
]);

describe('getDateFromString', () => {
  test.each([
    ['2021-06-07T08:09:10Z', '2021-06-07T08:09:10.000Z'],
    ['at 2021-06-07 08:09:10 UTC', '2021-06-07T08:09:10.000Z'],
    ['2021-06-07T08:09:10.250Z', '2021-06-07T08:09:10.250Z'],
    ['2021-06-07T08:09:10+02:00', '2021-06-07T06:09:10.000Z'],
    ['2021-06-07T08:09:10-0130', '2021-06-07T09:39:10.000Z'],
  ])('%s', (given, instant) => expect(text.getDateFromString(given).toISOString()).toBe(instant));

  test('a bare date is local midnight', () =>
    expect(text.getDateFromString('2021-06-07')).toEqual(new Date(2021, 5, 7)));
  test('no date gives nothing', () => expect(text.getDateFromString('soon')).toBeUndefined());
});

test('no cut falls inside an entity or an emoji', () => {
  const pieces = fc.array(fc.constantFrom('a', ' ', '&amp;', '&#39;', '🌿', '🇸🇪', '👩🏽‍🌾'), { minLength: 1 });
  const property = fc.property(pieces, fc.integer({ min: 1, max: 30 }), (parts, limit) => {
    const wholePrefixes = ['', ...parts.map((_, index) => parts.slice(0, index + 1).join(''))];
    for (const cut of [ellipsis, condense])
      expect(wholePrefixes).toContain(cut(parts.join(''), limit).replace(/\.{3}$/, ''));
  });
  fc.assert(property, { seed: 7 });
});

test.each([
  ['LED ', '東京の夜景'],
  ['', '東京の夜景'],
  ['ok ', 'สวัสดี'],
])('ellipsis cuts %j and a text without spaces near the limit', (start, word) => {
  const cut = ellipsis(start + word.repeat(40), 100);
  expect(cut.length).toBeGreaterThan(95);
  expect(cut.length).toBeLessThanOrEqual(103);
  expect((start + word.repeat(40)).startsWith(cut.slice(0, -3))).toBe(true);
});
