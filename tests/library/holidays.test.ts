import { expect, test } from 'vitest';
import { fixDay, textOf } from './fixed-day';
import { asker } from './support';

const ask = await asker('holidays');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['public holidays in germany', 'October 3, 2026'],
  ['next bank holiday in scotland', 'August 3, 2026'],
  ['us federal holidays 2027', 'Public holidays in 2027 | United States'],
  ['polish public holidays', 'August 15, 2026'],
])('%s shows %s', async (query, text) => {
  expect(textOf(await ask(query, reader))).toContain(text);
});

test.each([
  'spain holidays',
  'cheap holidays 2027',
  'holiday inn',
  'public holidays in narnia',
  'public holidays 1900',
])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});

test('names the regions that keep a day, and lists each day once', async () => {
  const { general, regional } = await ask('public holidays germany 2027');
  const dates = [...general, ...regional].map(({ date }) => date);
  expect(new Set(dates).size).toBe(dates.length);
  expect(general.filter(({ regions }) => !regions)).toHaveLength(9);
  expect(regional.find(({ name }) => name === 'Epiphany').regions).toBe(
    'Baden-Württemberg, Bayern, Sachsen-Anhalt',
  );
});

test('says where a day that most of the country keeps is worked', async () => {
  const { title, description, general } = await ask('next bank holiday', { zone: 'Europe/London' });
  expect(`${title}: ${description}`).toMatch(/Summer bank holiday.*: Not in .*Scotland/i);
  expect(general.find(({ name }) => name === 'Easter Monday').regions).toBe('Not in Scotland');
});

test('counts a region’s own days among its holidays', async () => {
  const { general } = await ask('public holidays bavaria 2027');
  expect(general.map(({ name }) => name)).toContain('Epiphany');
});

const namesIn = async (query) => (await ask(query, reader)).general.map(({ name }) => name).join();

test('has the holidays that follow other calendars', async () => {
  expect(await namesIn('public holidays india 2027')).toMatch(/Eid al-Fitr.*Holi.*Diwali/);
  expect(await namesIn('public holidays singapore 2027')).toContain('Vesak');
});

test('lists no day on which people work', async () => {
  expect(await namesIn('public holidays uae 2027')).not.toMatch(/Ramadan|Mi.raj/);
  expect(await namesIn('public holidays sweden 2027')).not.toMatch(/(^|,)Sunday/);
});

test('says when a list may be partial', async () => {
  const noteOn = async (country) => (await ask(`public holidays ${country}`, reader)).description;
  expect(await noteOn('sri lanka')).toMatch(/is incomplete/);
  expect(await noteOn('bangladesh')).toMatch(/may be incomplete/);
  expect(await noteOn('france 2027')).toBeUndefined();
});
