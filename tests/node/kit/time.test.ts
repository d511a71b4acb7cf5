import fc from 'fast-check';
import { expect, test } from 'vitest';
import { time } from '../../../src/node/kit';

const read = (text, locale = 'en-US') =>
  time().read(text, { language: locale.slice(0, 2), reader: { locale, country: '', zone: '' } })?.value;

test.each([
  ['en', '3pm', 15, 0],
  ['en', 'at 3.30 P.M.', 15, 30],
  ['en', '930am', 9, 30],
  ['en', '12 am', 0, 0],
  ['en', '12:15pm', 12, 15],
  ['en', '24:00', 24, 0],
  ['en', 'noon', 12, 0],
  ['en', 'three thirty pm', 15, 30],
  ['en', 'seven forty-five am', 7, 45],
  ['en', 'quarter to midnight', 23, 45],
  ['en', 'ten past six in the evening', 18, 10],
  ['en', '2 o’clock at night', 2, 0],
  ['de', 'um 15 Uhr', 15, 0],
  ['de', '15.30 Uhr', 15, 30],
  ['de', 'acht Uhr abends', 20, 0],
  ['de', 'halb eins mittags', 12, 30],
  ['de', 'Viertel vor neun', 8, 45],
  ['zh', '下午3点', 15, 0],
  ['zh', '晚上八点半', 20, 30],
  ['zh', '上午十一点二十五分', 11, 25],
  ['zh', '两点零五分', 2, 5],
  ['zh', '中午12点', 12, 0],
])('reads, in %s, %s', (locale, text, hour, minute) => {
  expect(read(text, locale)).toMatchObject({ hour, minute });
});

test.each(['3', '3.30', '1500', '15 am', '25:00', '24:30', '3:60', 'i am', 'a pm', 'spam'])(
  'does not read %s',
  (text) => expect(read(text)).toBeUndefined(),
);

test('says when the half of the day is open', () => {
  const texts = ['3:30', 'half past three', '03:30', '15:30', '3:30 am'];
  expect(texts.filter((text) => read(text).eitherHalf)).toEqual(['3:30', 'half past three']);
});

test('reads back the times that Intl writes', () => {
  const isReadBack = (locale, hourCycle, seconds) => {
    const when = new Date(seconds * 1000);
    const text = when.toLocaleTimeString(locale, { hourCycle, timeZone: 'UTC' });
    const wanted = { hour: when.getUTCHours(), minute: when.getUTCMinutes(), second: when.getUTCSeconds() };
    expect(read(text, locale), text).toMatchObject(wanted);
  };
  const clocks = fc.constantFrom(
    ['en-US', 'h12'],
    ['en-GB', 'h23'],
    ['en-CA', 'h12'],
    ['de', 'h23'],
    ['zh', 'h12'],
  );
  const property = fc.property(clocks, fc.nat(86_399), (clock, seconds) => isReadBack(...clock, seconds));
  fc.assert(property, { seed: 21, numRuns: 300 });
});
