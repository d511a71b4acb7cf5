import { CronExpressionParser } from 'cron-parser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextRuns, readSchedule } from '../../library/cron/schedule';
import { fixDay } from './fixed-day';
import { asker } from './support';

const ask = await asker('cron');
fixDay();

test.each([
  ['cron */15 9-17 * * 1-5', 'Every 15 minutes, between 09:00 AM and 05:59 PM, Monday through Friday'],
  ['* * * * *', 'Every minute'],
  ['0 3 * * sun', 'At 03:00 AM, only on Sunday'],
  ['what does 30 4 1 * * mean', 'At 04:30 AM, on day 1 of the month'],
  ['crontab @daily', 'At 12:00 AM'],
  ['cron every 5 minutes', '*/5 * * * *'],
  ['cron job every six hours', '0 */6 * * *'],
  ['crontab every monday', '0 0 * * 1'],
  ['cron every weekday at 9:30am', '30 9 * * 1-5'],
  ['cron daily', '0 0 * * *'],
  ['0 0 1 1 *', 'At 12:00 AM, on day 1 of the month, only in January'],
  ['cron */90 * * * *', 'Every hour'],
  ['cron 0 6 */45 * *', 'At 06:00 AM, on day 1 of the month'],
  ['cron 0 22-2 * * *', 'It never runs'],
  ['cron 0 22-2,5 * * *', 'At 05:00 AM'],
  ['cron 0 0 30 2 *', 'It never runs'],
  ['cron 0 0 1-31 * 1', 'At 12:00 AM'],
  ['cron 20 9 * * 4#3', 'At 09:20 AM, on the third Thursday of the month'],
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

test('uses the reader’s language and clock', async () => {
  expect((await ask('cron 0 17 * * *', { lang: 'de-DE' })).title).toBe('Um 17:00');
});

test('warns of what the words hide', async () => {
  expect((await ask('cron 0 0 13 * 5')).description).toMatch(/either the day or the weekday/);
  expect((await ask('cron */7 * * * *')).description).toMatch(/starts again each hour/);
});

const runsOf = (text) =>
  nextRuns(readSchedule(text), Date.now(), 3).map((run) => new Date(run).toISOString().slice(0, 16));

// By cronie's entry.c and cron.c. Libraries read these in other ways.
test.each([
  ['0 0 */2 * 1', ['2026-07-27T00:00', '2026-08-03T00:00', '2026-08-17T00:00']],
  ['0 0 * * 6-0', ['2026-07-18T00:00', '2026-07-19T00:00', '2026-07-25T00:00']],
  ['0 0 29 2 */7', ['2032-02-29T00:00', '2060-02-29T00:00']],
])('runs %s as cronie does', (text, runs) => expect(runsOf(text)).toEqual(runs));

test('shows the next runs', async () => {
  expect((await ask('0 0 1 1 *', { lang: 'en-GB' })).runs[0]).toMatch(/^Fri,? 1 Jan 2027,? 0?0:00$/);
});

test('finds the runs that cron-parser does', () => {
  const listed = (min, max) => {
    const value = fc.integer({ min, max });
    const range = fc
      .uniqueArray(value, { minLength: 2, maxLength: 2 })
      .map((ends) => ends.sort((a, b) => a - b).join('-'));
    const list = fc.uniqueArray(value, { minLength: 1, maxLength: 4 }).map(String);
    return fc.oneof(
      list,
      range,
      fc.tuple(range, fc.integer({ min: 1, max: 9 })).map((parts) => parts.join('/')),
    );
  };
  const star = fc.constant('*');
  const any = (min, max) =>
    fc.oneof(
      star,
      listed(min, max),
      fc.integer({ min: 1, max }).map((step) => `*/${step}`),
    );
  const days = fc.oneof(
    fc.tuple(fc.oneof(any(1, 28), fc.constant('L')), star),
    fc.tuple(star, fc.oneof(any(0, 6), fc.constantFrom('MON-FRI', '7', '2#2', '5L'))),
    fc.tuple(listed(1, 28), listed(0, 6)),
  );
  const agrees = (minute, hour, month, [day, weekday]) => {
    const text = [minute, hour, day, month, weekday].join(' ');
    const theirs = CronExpressionParser.parse(text, { currentDate: new Date(), tz: 'UTC' }).take(3);
    expect(runsOf(text), text).toEqual(theirs.map((run) => run.toISOString().slice(0, 16)));
  };
  fc.assert(fc.property(any(0, 59), any(0, 23), any(1, 12), days, agrees), { seed: 22, numRuns: 150 });
});
