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
  ['indian flag', '🇮🇳'],
])('%s shows %s', async (query, text) => {
  expect(textOf(await ask(query, reader))).toContain(text);
});

test.each([
  'capital one',
  'capital of culture 2028',
  'capital of georgia',
  'body language',
  'language of aruba',
  'country code 999',
  'population of france',
  'six flags',
])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});
