import { expect, test, vi } from 'vitest';
import { cardOf } from '../../library/time/card';
import { fixDay, textOf } from './fixed-day';
import { asker } from './support';

const ask = await asker('time');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['time in tokyo', '9:00 PM | Tokyo, Japan | Wednesday, July 15, 2026'],
  ['kathmandu time now', '5:45 PM'],
  ['What’s the time in São Paulo?', '9:00 AM'],
  ['time in portland', 'Portland, Oregon, United States'],
  ['time in portland', 'There is also Portland, Maine'],
  ['time in portland, maine', '8:00 AM'],
  ['time in cedartown ga', '8:00 AM | Cedartown, Georgia'],
  ['time in texas', 'El Paso (UTC−6): 6:00 AM'],
  ['what time is it in australia', 'Perth (UTC+8): 8:00 PM'],
  ['time in china', '8:00 PM | China |'],
  ['time in vancouver', 'British Columbia'],
  ['time in bali', 'Bali, Indonesia'],
  ['time in ciudad juarez', '6:00 AM'],
  ['time in monaco', '2:00 PM'],
  ['time in lodz', 'From your time: 6 h ahead'],
  ['time in utc+5:30', '5:30 PM'],
  ['pacific time', '5:00 AM'],
  ['what time is it', '8:00 AM | Your time'],
  ['what time zone is el paso', 'Mountain Daylight Time (UTC−6)'],
  ['what time zone is crown point, indiana in', 'Central Daylight Time'],
  ['time in san luis rio colorado', '5:00 AM'],
  ['time in odesa', '3:00 PM'],
  ['time in tenerife', '1:00 PM'],
  ['time in est', 'EST itself is UTC−5'],
  ['us time zones', 'Chicago: Central Daylight Time'],
])('%s shows %s', async (query, text) => {
  expect(textOf(await ask(query, reader))).toContain(text);
});

test.each([
  'time',
  'time in a bottle',
  'time in python',
  'time in march',
  'reading time',
  'nis time',
  'island time',
  'tea time',
  'time warner',
  'what time is the game',
  'time in constructor',
])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});

test('takes an ambiguous name to be the one in the reader’s country', async () => {
  expect(textOf(await ask('time in georgia', reader))).toContain('Georgia, United States');
  expect(textOf(await ask('time in georgia', { zone: 'Europe/Berlin', lang: 'de-DE' }))).toContain('16:00');
});

test('knows that a zone has stopped changing its clocks, though Node may not', async () => {
  vi.setSystemTime('2027-01-15T12:00:00Z');
  expect(textOf(await ask('time in vancouver', reader))).toContain('5:00 AM');
});

test('does not guess the time of a reader whose zone is unknown', async () => {
  expect(await ask('what time is it', { zone: '' })).toBeUndefined();
});

test('takes an abbreviation as typed for a reader who keeps it all year', async () => {
  expect(textOf(await ask('mst time', { zone: 'America/Phoenix' }))).toContain(
    '5:00 AM | Mountain Standard Time',
  );
});

test('an open clock follows a change of summer time', async () => {
  const { dial } = await ask('time in berlin', reader);
  const t = Object.assign((key, values) => [key, ...Object.values(values ?? {})].join(' '), {
    locale: 'en-GB',
  });
  const card = cardOf(dial, Date.parse('2026-10-25T01:30:00Z'), t);
  expect(textOf(card)).toMatch(/^02:30 .*Central European Standard Time UTC\+1.* 5 0/);
});
