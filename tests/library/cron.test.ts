import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('cron');

test.each([
  ['cron */15 9-17 * * 1-5', 'Every 15 minutes, between 09:00 AM and 05:59 PM, Monday through Friday'],
  ['* * * * *', 'Every minute'],
  ['0 3 * * sun', 'At 03:00 AM, only on Sunday'],
  ['what does 30 4 1 * * mean', 'At 04:30 AM, on day 1 of the month'],
  ['crontab @daily', 'At 12:00 AM'],
  ['cron every 5 minutes', '*/5 * * * *'],
  ['cron job every six hours', '0 */6 * * *'],
  ['crontab every monday', '0 0 * * 1'],
])('%s gives %s', async (query, wanted) => {
  expect((await ask(query))?.title).toBe(wanted);
});

test.each([
  'cron',
  'cron job not running',
  '2 * 3 * 4',
  '2 * 3',
  'cron 61 * * * *',
  'cron */0 * * * *',
  'cron 0 0 * * abc',
  'cron 0 0 12 * * ?',
  'cron every 7 minutes',
  'cron @reboot',
  'micron stock',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('uses the reader’s clock', async () => {
  expect((await ask('cron 0 17 * * *', { lang: 'de-DE' })).title).toBe('At 17:00');
});

test('warns of what the words hide', async () => {
  expect((await ask('cron 0 0 13 * 5')).description).toMatch(/either the day or the weekday/);
  expect((await ask('cron */7 * * * *')).description).toMatch(/starts again each hour/);
});
