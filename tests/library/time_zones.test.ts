import { expect, test } from 'vitest';
import { fixDay, textOf } from './fixed-day';
import { asker } from './support';

const ask = await asker('time_zones');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['3pm utc to jst', '12:00 AM | the next day'],
  ['14:00 tokyo time in singapore', '1:00 PM'],
  ['9am est to utc', '1:00 PM | 9:00 AM Eastern Daylight Time'],
  ['9am est to utc on jan 5 2027', '2:00 PM'],
  ['what time is 10 a.m. pst in india', '10:30 PM'],
  ['when it is 9am in london what time is it in sydney', '6:00 PM'],
  ['12 am gmt+8 to utc', '4:00 PM | the day before'],
  ['noon in trinidad and tobago to utc', '4:00 PM'],
  ['3pm pst', '6:00 PM'],
  ['2:30am new york to london on march 14 2027', 'No such time'],
  ['1:30am et to utc nov 7 2027', 'twice'],
  ['est to ist', '9 h 30 min | ahead'],
  ['time difference between london and new york', '5 h | behind'],
])('%s shows %s', async (query, text) => {
  expect(textOf(await ask(query, reader))).toContain(text);
});

test.each([
  'john 3:16',
  '3:10 to yuma',
  'midnight in paris',
  '13pm utc to jst',
  '25:00 utc to jst',
  '5pm to 9pm',
  'london to paris',
  'cost to utc',
])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});
