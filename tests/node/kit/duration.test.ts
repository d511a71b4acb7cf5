import fc from 'fast-check';
import { expect, test } from 'vitest';
import { duration } from '../../../src/node/kit';

const read = (text, locale = 'en-US') =>
  duration().read(text, { language: locale.slice(0, 2), reader: { locale, country: '', zone: '' } })?.value;

test.each([
  ['en', '7 minutes', 420],
  ['en', 'seven minute', 420],
  ['en', 'twenty-five-minute', 1500],
  ['en', '1h30', 5400],
  ['en', '1h 30m', 5400],
  ['en', '1 hour, 2 mins and 3 secs', 3723],
  ['en', 'an hour and a half', 5400],
  ['en', 'hour and a half', 5400],
  ['en', 'two and a half hours', 9000],
  ['en', 'half an hour', 1800],
  ['en', '1.1 hours', 3960],
  ['en', '1:30', 90],
  ['en', '1:30 hours', 5400],
  ['en', '1:30:15', 5415],
  ['en', 'a fortnight', 1_209_600],
  ['de', 'eine halbe Stunde', 1800],
  ['de', 'anderthalb Stunden', 5400],
  ['de', 'zweieinhalb Minuten', 150],
  ['de', 'eine Viertelstunde', 900],
  ['de', '1,5 Std.', 5400],
  ['zh', '十分钟', 600],
  ['zh', '半个小时', 1800],
  ['zh', '一个半小时', 5400],
  ['zh', '两分半', 150],
  ['zh', '1小时零5分钟', 3900],
])('reads, in %s, %s', (locale, text, seconds) => {
  expect(read(text, locale)).toMatchObject({ seconds, months: 0 });
});

test('keeps months apart', () => {
  expect(read('2 years 3 months and a day')).toEqual({
    months: 27,
    seconds: 86_400,
    parts: { years: 2, months: 3, days: 1 },
  });
});

test.each([
  '7',
  'minutes',
  '5 miles',
  '5 ms',
  '30 minutes 1 hour',
  '-5 minutes',
  '2 days 3',
  '1:75',
  'best days',
])('does not read %s', (text) => expect(read(text)).toBeUndefined());

test('reads back the lengths that Intl writes', () => {
  const amount = fc.integer({ min: 1, max: 5000 });
  const units = ['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'];
  const lengths = fc
    .tuple(fc.subarray(units, { minLength: 1, maxLength: 3 }), fc.array(amount, { minLength: 3 }))
    .map(([some, amounts]) => Object.fromEntries(some.map((unit, at) => [unit, amounts[at]])));
  const isReadBack = (locale, unitDisplay, parts) => {
    const written = Object.entries(parts).map(([unit, count]) =>
      count.toLocaleString(locale, { style: 'unit', unit: unit.slice(0, -1), unitDisplay }),
    );
    const text = new Intl.ListFormat(locale, { type: 'unit' }).format(written);
    expect(read(text, locale)?.parts, text).toEqual(parts);
  };
  const locales = fc.constantFrom('en-US', 'en-GB', 'de-DE', 'zh-CN');
  fc.assert(fc.property(locales, fc.constantFrom('long', 'short'), lengths, isReadBack), {
    seed: 21,
    numRuns: 300,
  });
});
