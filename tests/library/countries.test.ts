import { countries } from 'countries-list';
import { expect, test } from 'vitest';
import { fixDay, textOf } from './fixed-day';
import { asker } from './support';

const ask = await asker('countries');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['capital of türkiye', 'Ankara'],
  ['what is the capital city of the netherlands?', 'Amsterdam'],
  ['capital of south africa', 'Cape Town (legislative)'],
  ['what currency does switzerland use', 'Swiss Franc (CHF) | Currency'],
  ['currency of bulgaria', 'Euro'],
  ['what language do they speak in brazil', 'Portuguese'],
  ['calling code for jamaica', '+1 876'],
  ['kosovo dialing code', '+383 |'],
  ['+44 country code', 'United Kingdom'],
  ['what continent is peru in', 'South America'],
  ['languages of switzerland', 'German, French, Italian, and Romansh'],
  ['what do they speak in montenegro', 'Montenegrin'],
  ['language of aruba', 'Papiamento'],
  ['official languages of india', 'Hindi, English, and others'],
  ['vatican calling code', '+39 |'],
  ['country code +39', 'Italy | Calling code +39 | Also Vatican City.'],
  ['country code 1', 'United States and Canada |'],
  ['currency of georgia', 'Georgian Lari'],
  ['indian flag', '🇮🇳'],
])('%s shows %s', async (query, text) => {
  expect(textOf(await ask(query, reader))).toContain(text);
});

test.each([
  'capital one',
  'capital of culture 2028',
  'capital of georgia',
  'body language',
  'language of mali',
  'country code 379',
  'country code 999',
  'population of france',
  'six flags',
])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});

test('a name gives its own country or none, and each of its languages has a name', async () => {
  const unknown = [];
  for (const [code, { name }] of Object.entries(countries)) {
    const data = await ask(`continent of ${name}`, { zone: 'Europe/London' });
    if (!data) unknown.push(code);
    const languages = data?.facts.find(({ label }) => label === 'Languages')?.value ?? '';
    expect(languages.replace(/\band\b/, ''), name).not.toMatch(/(?:^| )[a-z]{2,3}(?:,| |$)/);
    const iso = await ask(`iso code of ${name}`, { zone: 'Europe/London' });
    if (iso) expect(iso.title, name).toBe(code);
  }
  // These have no town in the table of places.
  expect(unknown).toEqual('AC AQ BV GS HM IO TA TK UM'.split(' '));
});
