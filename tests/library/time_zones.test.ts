import { expect, test, vi } from 'vitest';
import { fixDay, textOf } from './fixed-day';
import { asker } from './support';

const ask = await asker('time_zones');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['3pm utc to jst', '12:00 AM | the next day'],
  ['14:00 tokyo time in singapore', '1:00 PM'],
  ['9am est to london', '2:00 PM | 9:00 AM Eastern Daylight Time'],
  ['9am est to london', 'By EST itself: 3:00 PM'],
  ['9am est to utc', '2:00 PM | 9:00 AM EST'],
  ['9am est to utc', 'By Eastern Daylight Time, which the region keeps that day: 1:00 PM'],
  ['9am aest to brisbane on jan 12 2028', '9:00 AM | 9:00 AM AEST'],
  ['3pm est to bogota', '2:00 PM'],
  ['bst to gmt on jan 12 2028', '1 h | behind'],
  ['9:30 am cet tomorrow', '3:30 AM'],
  ['noon pacific time', '3:00 PM'],
  ['9am est to utc on jan 5 2027', '2:00 PM'],
  ['what time is 10 a.m. pst in india', '10:30 PM'],
  ['when it is 9am in london what time is it in sydney', '6:00 PM'],
  ['12 am gmt+8 to utc', '4:00 PM | the day before'],
  ['noon in trinidad and tobago to utc', '4:00 PM'],
  ['3pm pst', '6:00 PM'],
  ['3pm ct', '4:00 PM'],
  ['2:30am new york to london on march 14 2027', 'No such time'],
  ['1:30am et to utc nov 7 2027', 'twice'],
  ['est to ist', '10 h 30 min | ahead'],
  ['eastern time to ist', '9 h 30 min | ahead'],
  ['time difference between london and new york', '5 h | behind'],
])('%s shows %s', async (query, text) => {
  expect(textOf(await ask(query, reader))).toContain(text);
});

test.each([
  'john 3:16',
  '3:10 to yuma',
  'midnight in paris',
  '13am utc to jst',
  '25:00 utc to jst',
  '5pm to 9pm',
  '3pm local',
  '3am cat',
  'london to paris',
  'cost to utc',
])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});

test('takes an abbreviation as typed for a reader who keeps it all year', async () => {
  vi.setSystemTime('2027-01-12T00:00:00Z');
  expect(textOf(await ask('9am aest', { zone: 'Australia/Brisbane' }))).toBe(
    '9:00 AM | 9:00 AM AEST → Your time',
  );
});

test('takes a date with no year to be the next, or the last after `was`, and shows the year', async () => {
  vi.setSystemTime('2026-12-15T12:00:00Z');
  const sideOf = async (query) => (await ask(query, reader)).rows[1];
  expect(await sideOf('3pm new york to london march 10')).toMatchObject({
    date: 'Wed, Mar 10, 2027',
    time: expect.stringMatching(/^8:00/),
  });
  expect(await sideOf('what time was 3pm new york in london on march 10')).toMatchObject({
    date: 'Tue, Mar 10, 2026',
    time: expect.stringMatching(/^7:00/),
  });
});

test('shows the hours of a day on which the clocks change, and those in which both sides work', async () => {
  const { rows, shared } = await ask('3pm new york to london on march 14 2027', reader);
  expect(rows.map(({ hours }) => hours.slice(0, 4).map(({ label }) => label))).toEqual([
    ['Sun', '1', '3', '4'],
    ['5', '6', '7', '8'],
  ]);
  expect(shared.replace(/\s/g, ' ')).toContain('9:00 AM – 1:00 PM, which is 1:00 – 5:00 PM');
});
