import { expect, test } from 'vitest';
import { fixDay, textOf } from './fixed-day';
import { asker } from './support';

const ask = await asker('unix_time');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['1234567890 epoch', 'February 13, 2009 at 11:31:30 PM | UTC'],
  ['epoch 1700000000000', 'in milliseconds'],
  ['convert 1700000000 unix time to date', 'Your time (UTC−5): November 14, 2023 at 5:13:20 PM'],
  ['unix time', '1784116800'],
  ['unix timestamp 2024-01-01T12:00:30Z', '1704110430'],
  ['2024-01-01T12:00:00+02:00 to unix time', '1704103200'],
  ['unix time of jan 1 2024 at 3pm utc', '1704121200'],
  ['unix time now', '1784116800'],
  ['-86400 unix time', 'December 31, 1969'],
  ['2024-01-01 to epoch', '1704067200'],
])('%s shows %s', async (query, text) => {
  expect(textOf(await ask(query, reader))).toContain(text);
});

test.each([
  'unix',
  'unix 101',
  'epoch times',
  'epoch 2024',
  'timestamp',
  '2023-02-30T10:00 to epoch',
  'epoch 99999999999999999999',
])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});
