import { expect, test } from 'vitest';
import { rateBetween } from '../../library/currency/rates';
import { askedIn, fixDay } from './fixed-day';
import { asker } from './support';

const ask = await asker('currency');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['100 usd to eur', { amount: 100, to: 'EUR', from: 'USD' }],
  ['$50 in yen', { amount: 50, to: 'JPY', from: 'USD' }],
  ['usd/jpy', { amount: 1, to: 'JPY', from: 'USD' }],
  ['how many pesos is 1,000 dollars?', { amount: 1000, to: 'MXN', from: 'USD' }],
  ['€2.5k to £', { amount: 2500, to: 'GBP', from: 'EUR' }],
  ['ten swiss francs to pounds', { amount: 10, to: 'GBP', from: 'CHF' }],
  ['euro exchange rate', { amount: 1, to: 'USD', from: 'EUR' }],
  ['100 php to usd', { amount: 100, to: 'USD', from: 'PHP' }],
])('%s asks for %o', async (query, asked) => {
  expect(askedIn(await ask(query, reader))).toMatchObject(asked);
});

test.each([
  '50 cent',
  '50 dollars',
  '2 pounds to cups',
  'dollar tree',
  'php to css',
  'try to top',
  'btc to usd',
  'usd to usd',
  '1e99 usd to eur',
])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});

test('reads a shared name and the digits as the reader means them', async () => {
  expect(askedIn(await ask('$5 to euros', { zone: 'America/Toronto' })).from).toBe('CAD');
  expect(askedIn(await ask('1.500 eur in usd', { lang: 'de-DE' })).amount).toBe(1500);
});

test('crosses two rates, and dates the result by the older', () => {
  const rows = [
    { date: '2026-07-14', base: 'USD', quote: 'GBP', rate: 0.75 },
    { date: '2026-07-15', base: 'USD', quote: 'JPY', rate: 150 },
  ];
  expect(rateBetween(rows, 'GBP', 'JPY')).toEqual({ rate: 200, date: '2026-07-14' });
  expect(rateBetween(rows, 'USD', 'JPY')).toEqual({ rate: 150, date: '2026-07-15' });
  expect(rateBetween(rows, 'USD', 'KPW')).toBeUndefined();
  expect(rateBetween({}, 'USD', 'JPY')).toBeUndefined();
});
