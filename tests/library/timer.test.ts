import { expect, test } from 'vitest';
import { fixDay, textOf } from './fixed-day';
import { asker } from './support';

const ask = await asker('timer');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['timer', '5:00'],
  ['10 min timer', '10:00'],
  ['set a timer for 1h 30m', '1:30:00'],
  ['timer for half an hour', '30:00'],
  ['timer for an hour and a half', '1:30:00'],
  ['twenty-five minute timer', '25:00'],
  ['timer 90 seconds', '1:30'],
  ['timer 2:15', '2:15'],
])('%s shows %s', async (query, text) => {
  expect(textOf(await ask(query, reader))).toContain(text);
});

test.each([
  'timer 555',
  'timer switch',
  'countdown',
  'timer 0 minutes',
  'timer 999 hours',
  'timer 5 minutes youtube',
])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});
