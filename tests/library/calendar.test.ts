import { expect, test } from 'vitest';
import { fixDay } from './fixed-day';
import { asker } from './support';

const ask = await asker('calendar');
fixDay();

test.each([
  ['calendar', 'July 2026', 1],
  ['calendar for next month', 'August 2026', 1],
  ['2007 calendar may', 'May 2007', 1],
  ['calendar january', 'January 2027', 1],
  ['july calendar', 'July 2026', 1],
  ['2030 calendar', 'January 2030', 12],
])('%s starts at %s', async (query, name, length) => {
  const { months } = await ask(query);
  expect([months[0].name, months.length]).toEqual([name, length]);
});

test.each(['google calendar', 'mayan calendar', 'calendar 99999'])('%s gets no answer', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test.each([
  ['en-US', 3],
  ['de-DE', 2],
])('starts the week as %s does', async (lang, column) => {
  const { months } = await ask('calendar', { lang });
  expect(months[0].weeks[2][column]).toEqual({ date: 15, isToday: true });
});
