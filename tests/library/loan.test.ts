import { expect, test } from 'vitest';
import { scheduleOf } from '../../library/loan/repay';
import { asker } from './support';

const ask = await asker('loan');

test.each([
  ['$300k mortgage at 6.5% for 30 years', '$1,896.20'],
  ['monthly payment on a $25,000 car loan at 5.9% for 5 years', '$482.16'],
  ['loan 20000 at 7% over 60 months', '396.02'],
  ['30-year mortgage 400000 7% with 20% down', '2,128.97'],
  ['mortgage 200000 5%', '1,073.64'],
  ['10000 loan at 1% monthly for 12 months', '888.49'],
  ['loan 10000 for 12 months at 12% monthly payment', '888.49'],
  ['30 year fixed mortgage 300k at 6.5%', '1,896.20'],
  ['2 year fixed mortgage £250,000 at 4.5% over 25 years', '£1,389.58'],
  ['5 year car loan $25,000 5.9% apr', '$482.16'],
  ['loan 1200 120 months 0%', '10.00'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each([
  '30 year mortgage rates',
  '2 year fixed mortgage £250,000 at 4.5%',
  'mortgage 250000 at 4.5% fixed for 5 years',
  '5 year mortgage 250000 4.5%',
  'loan 5000',
  'loan 5000 at 5%',
  'interest only mortgage 200000 5% 30 years',
  'loan 5000 5% 9999 years',
  'payday loan calculator',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());

test('in de-DE, a mortgage of 300,000 is not one of 300', async () => {
  expect((await ask('mortgage 300,000 at 6.5% for 30 years', { lang: 'de-DE' })).title).toBe('1.896,20');
});

test('the chart has what a statement would, month by month', () => {
  const years = scheduleOf({ amount: 25_000, percent: 5.9, years: 4.5 }, 12);
  const payment = (25_000 * (0.059 / 12)) / (1 - (1 + 0.059 / 12) ** -54);
  const interest = [0, 0, 0, 0, 0];
  for (let [month, owed] = [0, 25_000]; month < 54; month++) {
    interest[Math.floor(month / 12)] += (owed * 0.059) / 12;
    owed += (owed * 0.059) / 12 - payment;
  }
  expect(years.map((year) => year.interest)).toEqual(interest.map((sum) => expect.closeTo(sum, 4)));
  expect(years.reduce((sum, { principal }) => sum + principal, 0)).toBeCloseTo(25_000, 4);
});
