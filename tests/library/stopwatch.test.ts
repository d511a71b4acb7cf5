import { expect, test } from 'vitest';
import { fixDay, textOf } from './fixed-day';
import { asker } from './support';

const ask = await asker('stopwatch');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['stopwatch', '0:00.00'],
  ['start a stop watch', '0:00.00'],
])('%s shows %s', async (query, text) => {
  expect(textOf(await ask(query, reader))).toContain(text);
});

test.each(['stopwatch python', 'best stopwatch'])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});
