import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { date, dateFrom } from '../../../src/node/kit';

// A Wednesday.
beforeEach(() => void vi.setSystemTime('2026-07-15T12:00:00Z'));

function read(text, { locale = 'en-US', country = locale.slice(-2), zone = '', ...options } = {}) {
  return date(options).read(text, { language: locale.slice(0, 2), reader: { locale, country, zone } });
}
const isoOf = (text, options?) => read(text, options)?.value.iso;
const dayOf = (iso) => Date.parse(iso) / 86_400_000;

test.each([
  ['July 20, 1969', '1969-07-20'],
  ['the 29th of Feb. 2028', '2028-02-29'],
  ['on the fourth of july', '2027-07-04'],
  ['march twenty-first next year', '2027-03-21'],
  ['Mon Jan 4 2027', '2027-01-04'],
  ['4-Jan-2027', '2027-01-04'],
  ['5th Jun 84', '1984-06-05'],
  ['friday march 13', '2026-03-13'],
  ['2024-02-01', '2024-02-01'],
  ['25/12/2030', '2030-12-25'],
  ['feb 29', '2028-02-29'],
  ['july 15', '2026-07-15'],
  ['next july 15', '2027-07-15'],
  ['Tomorrow', '2026-07-16'],
  ['the day after tomorrow', '2026-07-17'],
  ['wednesday', '2026-07-15'],
  ['next wednesday', '2026-07-22'],
  ['last monday', '2026-07-13'],
  ['friday next week', '2026-07-24'],
  ['in 3 days', '2026-07-18'],
  ['in a fortnight', '2026-07-29'],
  ['twenty-one days from now', '2026-08-05'],
  ['3 days ago', '2026-07-12'],
  ['a year and a half ago', '2025-01-15'],
  ['easter 2038', '2038-04-25'],
  ['2024 orthodox easter', '2024-05-05'],
  ['last christmas', '2025-12-25'],
  ['new year’s eve', '2026-12-31'],
  ['thanksgiving', '2026-11-26'],
  ['black friday 2024', '2024-11-29'],
])('reads %s', (text, iso) => expect(isoOf(text)).toBe(iso));

test.each([
  ['de-DE', 'übermorgen', '2026-07-17'],
  ['de-DE', 'am 3. Oktober', '2026-10-03'],
  ['de-DE', 'dem ersten Mai 2030', '2030-05-01'],
  ['de-DE', '24.12.', '2026-12-24'],
  ['de-DE', 'nächsten Montag', '2026-07-20'],
  ['de-DE', 'vor drei Tagen', '2026-07-12'],
  ['de-DE', 'in einer Woche', '2026-07-22'],
  ['de-DE', 'Vatertag 2026', '2026-05-14'],
  ['de-DE', '1. Advent 2023', '2023-12-03'],
  ['zh-CN', '后天', '2026-07-17'],
  ['zh-CN', '下周五', '2026-07-24'],
  ['zh-CN', '上个星期天', '2026-07-12'],
  ['zh-CN', '十一月二十五号', '2026-11-25'],
  ['zh-CN', '明年03月05日', '2027-03-05'],
  ['zh-CN', '三天后', '2026-07-18'],
  ['zh-CN', '两个月以前', '2026-05-15'],
  ['zh-CN', '春节', '2027-02-06'],
  ['zh-CN', '2024年中秋', '2024-09-17'],
  ['zh-CN', '2030年圣诞节', '2030-12-25'],
])('reads, in %s, %s', (locale, text, iso) => expect(isoOf(text, { locale })).toBe(iso));

test.each([
  'may',
  'may 2020',
  '2020',
  'sun valley',
  'feb 29 2027',
  'Tue Jan 4 2027',
  '13/13/2020',
  '1/2-2020',
  '1.2.3',
  '1 jan 1200',
  'in 3 hours',
  'in 1.5 months',
  'in 99999999999 years',
  'india',
  '- today',
])('does not read %s', (text) => expect(read(text)).toBeUndefined());

test.each([
  ['march 10', '2026-03-10', '2027-03-10', '2027-03-10'],
  ['friday', '2026-07-10', '2026-07-17', '2026-07-17'],
  ['5/8/45', '1945-05-08', '2045-05-08', '2045-05-08'],
  ['5/8/84', '1984-05-08', '2084-05-08', '1984-05-08'],
  ['5/8/26', '2026-05-08', '2026-05-08', '2026-05-08'],
])('lets the tense decide %s', (text, ...wanted) => {
  expect(['back', 'ahead', undefined].map((look) => isoOf(text, { look }))).toEqual(wanted);
  expect(read(text).value.guessed).toBeDefined();
});

test('reads figures by the reader’s country, and gives the other reading', () => {
  expect(read('3/4/2030').value).toMatchObject({ iso: '2030-03-04', other: dayOf('2030-04-03') });
  expect(isoOf('3/4/2030', { country: 'GB' })).toBe('2030-04-03');
  expect(isoOf('3.4.2030')).toBe('2030-04-03');
  expect(read('3/14/2030').value.other).toBeUndefined();
  expect(read('next friday').value).toMatchObject({ iso: '2026-07-17', other: dayOf('2026-07-24') });
});

test('has a feast that differs by country only where it knows the rule', () => {
  const wanted = { iso: '2027-03-07', feast: 'Mother’s Day', country: 'GB' };
  expect(read('mothers day 2027', { country: 'GB' }).value).toMatchObject(wanted);
  expect(read('mothers day 2027', { country: 'NO' })).toBeUndefined();
});

test('reads months and years when it is asked to', () => {
  const months = ['january', 'july', 'next month', 'last july', '2007 may', '03/2030'];
  expect(months.map((text) => isoOf(text, { unit: 'month' }).slice(0, 7)).join(' ')).toBe(
    '2027-01 2026-07 2026-08 2025-07 2007-05 2030-03',
  );
  expect(isoOf('next year', { unit: 'year' })).toBe('2027-01-01');
});

test('doubts what is also an ordinary word or a number', () => {
  const doubted = [read('sun'), read('3/4'), read('easter'), read('may', { unit: 'month' })];
  expect(doubted.map(({ doubtful }) => doubtful)).toEqual([true, true, true, true]);
  expect([read('sunday').doubtful, read('may 5').doubtful]).toEqual([undefined, undefined]);
});

test('starts from the reader’s today, and can start again from another', () => {
  expect(isoOf('today', { zone: 'Pacific/Auckland' })).toBe('2026-07-16');
  const again = (text, look?) =>
    dateFrom(JSON.parse(JSON.stringify(read(text).value)), dayOf('2020-06-01'), look).iso;
  expect([again('tomorrow'), again('march 1', 'back'), again('1 may 2030')]).toEqual([
    '2020-06-02',
    '2020-03-01',
    '2030-05-01',
  ]);
});

const locales = fc.constantFrom('en-US', 'en-GB', 'en-AU', 'en-IN', 'de-DE', 'de-AT', 'de-CH', 'zh-CN');
const seeded = { seed: 21, numRuns: 300 };

test('reads back the dates that Intl writes', () => {
  const styles = fc.constantFrom('full', 'long', 'medium', 'short');
  const days = fc.integer({ min: dayOf('1950-01-01'), max: dayOf('2045-12-31') });
  const isReadBack = (locale, dateStyle, day) => {
    const text = new Date(day * 86_400_000).toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' });
    expect(read(text, { locale })?.value.day, text).toBe(day);
  };
  fc.assert(fc.property(locales, styles, days, isReadBack), seeded);
});

test('reads back the distances that Intl writes', () => {
  const isReadBack = (locale, [unit, size], away) => {
    const text = new Intl.RelativeTimeFormat(locale).format(away, unit);
    expect(read(text, { locale })?.value.day, text).toBe(dayOf('2026-07-15') + size * away);
  };
  const units = fc.constantFrom(['day', 1], ['week', 7]);
  fc.assert(fc.property(locales, units, fc.integer({ min: -999, max: 999 }), isReadBack), seeded);
});
