import { expect, test } from 'vitest';
import backend from '../../library/currency/backend';
import { rateBetween, readRates } from '../../library/currency/rates';
import { createEngine } from '../../src/node/server';
import { requestOf } from '../../src/node/server/engine/answer';
import { textOf } from './fixed-day';
import { LIBRARY } from './support';

const engine = createEngine([{ ...backend, name: 'currency', dir: `${LIBRARY}/currency` }]);
const answerTo = async (query, { zone = 'America/New_York', lang = 'en-US' } = {}) =>
  (await engine.ask(query, { lang, loc: { time_zone: zone } }))[0];
const ask = async (query, reader = {}) => (await answerTo(query, reader))?.asked;

const row = (date, quote, rate) => ({ date, base: 'USD', quote, rate });
const LATEST = [row('2026-07-14', 'GBP', 0.75), row('2026-07-15', 'JPY', 150), row('2026-07-15', 'EUR', 0.9)];

/** The card, where `call` stands for the API's history. */
async function show(query, call: unknown = async () => undefined) {
  const answer = await answerTo(query);
  const request = Object.assign(requestOf(answer), { asked: answer.asked, call });
  return (await backend.show(LATEST, request))?.structured_answer.data;
}

test.each([
  ['100 usd to eur', { amount: 100, to: 'EUR', from: 'USD' }],
  ['$50 in yen', { amount: 50, to: 'JPY', from: 'USD' }],
  ['usd/jpy', { amount: 1, to: 'JPY', from: 'USD' }],
  ['how many pesos is 1,000 dollars?', { amount: 1000, to: 'MXN', from: 'USD' }],
  ['€2.5k to £', { amount: 2500, to: 'GBP', from: 'EUR' }],
  ['ten swiss francs to pounds', { amount: 10, to: 'GBP', from: 'CHF' }],
  ['euro exchange rate', { amount: 1, own: 'USD', from: 'EUR' }],
  ['10 pounds in dollars', { amount: 10, to: 'USD', from: 'GBP' }],
  ['100 gbp eur', { amount: 100, to: 'EUR', from: 'GBP' }],
  ['50 eur', { amount: 50, own: 'USD', from: 'EUR' }],
  ['100 php to usd', { amount: 100, to: 'USD', from: 'PHP' }],
])('%s asks for %o', async (query, asked) => {
  expect(await ask(query)).toMatchObject(asked);
});

test.each([
  '50 cent',
  '50 dollars',
  '50 usd',
  'how much is a dollar',
  'dollar won',
  '2 pounds to cups',
  'dollar tree',
  'php to css',
  'try to top',
  'btc to usd',
  'usd to usd',
  '1e99 usd to eur',
])('%s gets no answer', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test('reads a shared name and the digits as the reader means them', async () => {
  expect((await ask('$5 to euros', { zone: 'America/Toronto' })).from).toBe('CAD');
  expect((await ask('1.500 eur in usd', { lang: 'de-DE' })).amount).toBe(1500);
});

test('crosses two rates, and dates the result by the older', () => {
  const rates = readRates([...LATEST, null, row('2026-07-15', 'KPW', 0), row('soon', 'CHF', 1)]);
  expect(rateBetween(rates, 'GBP', 'JPY')).toEqual({ rate: 200, date: '2026-07-14' });
  expect(rateBetween(rates, 'USD', 'JPY')).toEqual({ rate: 150, date: '2026-07-15' });
  expect(Object.keys(rates).sort()).toEqual(['EUR', 'GBP', 'JPY', 'USD']);
  expect(readRates({})).toEqual({});
});

test('shows a sum in the currencies that were named, and nothing if the table lacks one', async () => {
  expect(textOf(await show('$20 in pounds and yen'))).toBe(
    '15.00 | GBP | 20 USD: US Dollar to British Pound | Reference rates of Jul 14, 2026 | Japanese Yen: 3,000 JPY',
  );
  expect(await show('$20 in baht')).toBeUndefined();
});

test('crosses two histories, in which a rate stands over a weekend but not for ever', async () => {
  const calls = [];
  const past = {
    GBP: [row('2026-07-10', 'GBP', 0.8), row('2026-07-13', 'GBP', 0.5), row('2026-06-14', 'GBP', 1)],
    JPY: [row('2026-07-01', 'JPY', 120), row('2026-07-10', 'JPY', 160), row('2026-06-12', 'JPY', 100)],
  };
  const card = await show('gbp to jpy', async (...args) => (calls.push(args.join('/')), past[args[1]]));
  expect(calls).toEqual(['currency_history/GBP/2025-07-15', 'currency_history/JPY/2025-07-15']);
  expect(card.history.month.slice(-6)).toEqual([null, 200, 200, 200, 320, 200]);
  expect(card.past.change).toBe('GBP to JPY: +100%');
});

test.each([
  ['fails', async () => undefined],
  ['is no list', async () => ({ message: 'not found' })],
  ['never comes', () => new Promise(() => {})],
])('a history that %s costs only the chart', async (_, call) => {
  expect(await show('100 usd to eur', call)).toMatchObject({ title: '90.00', past: undefined });
});
