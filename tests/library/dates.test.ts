import { expect, test } from 'vitest';
import { fixDay, textOf } from './fixed-day';
import { asker } from './support';

const ask = await asker('dates');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['days between 2024-02-01 and 2024-03-01', '29 days'],
  ['months between march 1 and june 15 2020', '3 months, 14 days'],
  ['days between dec 20 and jan 5', '16 days'],
  ['working days between 1/1/2027 and 1/31/2027', '20 weekdays'],
  ['days until christmas', '163 days'],
  ['how many days until feb 29', 'February 29, 2028'],
  ['how long until friday', '2 days'],
  ['days since 1 jan 2026', '195 days'],
  ['90 days from today', 'Tuesday, October 13, 2026'],
  ['jan 31 2024 + 1 month', 'February 29, 2024'],
  ['two weeks from tomorrow', 'July 30, 2026'],
  ['3 business days from today', 'Monday, July 20, 2026'],
  ['10 business days before 2026-07-18', 'Monday, July 6, 2026'],
  ['30 days ago', 'June 15, 2026'],
  ['what day of the week was july 20, 1969', 'Sunday'],
  ['what day was 3/4/99', 'Thursday, March 4, 1999 | Read as March 4, 1999, not April 3, 1999'],
  ['what day is the 29th of feb 2028', 'Tuesday'],
  ['today’s date', 'Wednesday, July 15, 2026'],
  ['week number', 'Week 29'],
  ['what week is 2021-01-03', 'Week 53'],
  ['week 1 2026', 'December 29, 2025'],
  ['is 2100 a leap year', 'No'],
  ['was 2000 a leap year', 'Yes'],
  ['next leap year', '2028'],
  ['how many days in february 2028', '29 days'],
  ['how old am i if i was born on 5 may 1990', '36 years, 2 months, 10 days'],
  ['when is easter 2030', 'April 21, 2030'],
  ['easter 1954', 'April 18, 1954'],
  ['easter 1981', 'April 19, 1981'],
  ['easter 2038', 'April 25, 2038'],
  ['easter 2285', 'March 22, 2285'],
  ['orthodox easter 2024', 'May 5, 2024'],
  ['when is thanksgiving', 'November 26, 2026'],
  ['when was easter', 'April 5, 2026'],
  ['christmas next year', 'Saturday, December 25, 2027'],
  ['what day does july 4 fall on in 2030', 'Thursday, July 4, 2030'],
  ['what is the date tomorrow', 'July 16, 2026'],
  ['in two weeks, what day will it be', 'July 29, 2026'],
  ['today - 1 year and 2 days', 'July 13, 2025'],
  ['how many days are left in the year', '169 days'],
  ['days between jan 1 and today', '195 days'],
  ['days between 5th Jun 84 and 5th Jul 84', '30 days'],
  ['years between 1/1/40 and 1/1/50', '10 years'],
  ['what day was 5/8/45', 'Tuesday, May 8, 1945'],
  ['what day was march 10', 'March 10, 2026'],
  ['what day is march 10', 'March 10, 2027'],
  ['days until june 22 2026', '23 days ago'],
  ['days since august 1 2026', 'In 17 days'],
])('%s shows %s', async (query, text) => {
  expect(textOf(await ask(query, reader))).toContain(text);
});

test.each([
  '9/11',
  'what day was 9/11',
  '28 days later',
  '500 days of summer',
  'easter',
  'easter eggs',
  'halloween 1978',
  'date night',
  'what day is 29 feb 2027',
  'week 53 2027',
  'week 12',
  'seven years ago',
  'what day does feb 29 fall on in 2027',
  '999999999 years from now',
  'what day was 1 jan 1200',
])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});

test.each([
  ['en-US', 'March 4, 2030'],
  ['en-GB', '3 April 2030'],
  ['de-DE', '3. April 2030'],
])('reads and writes 3/4/2030 in the order of %s', async (lang, text) => {
  expect(textOf(await ask('what day is 3/4/2030', { lang }))).toContain(text);
});

test('starts from the reader’s today', async () => {
  expect(textOf(await ask('what day is it', { zone: 'Pacific/Auckland' }))).toContain('Thursday');
});

test('gives a day that differs by country only where it knows the rule', async () => {
  expect(textOf(await ask('mothers day 2027', { zone: 'Europe/London' }))).toContain('March 7');
  expect(await ask('mothers day 2027', { zone: 'Europe/Oslo' })).toBeUndefined();
});
