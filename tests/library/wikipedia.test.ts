import { expect, test } from 'vitest';
import backend from '../../library/wikipedia/backend';
import * as script from '../../library/wikipedia/wikipedia';
import { asker } from './support';

const ask = await asker('wikipedia');

test.each([
  ['wiki douglas adams', '/js/spice/wikipedia/douglas%20adams'],
  ['Ed Harris Wikipedia', '/js/spice/wikipedia/Ed%20Harris'],
  ['wikipedia article on AC/DC', '/js/spice/wikipedia/AC%2FDC'],
])('%s gives %s', async (query, wanted) => {
  expect(await ask(query)).toBe(wanted);
});

test.each([
  'wiki',
  'wikipedia search',
  'what is a wiki',
  'purpose of wikipedia',
  'wiki.js',
  'wikianswers',
  'is wikipedia reliable',
  'who owns wikipedia',
  'wiki blowjob',
])('keeps quiet for %s', async (query) => {
  expect(await ask(query)).toBeUndefined();
});

test.each([
  ['de-AT', '/js/spice/wikipedia_de/K%C3%B6ln'],
  ['nb-NO', '/js/spice/wikipedia_no/K%C3%B6ln'],
  ['cy-GB', '/js/spice/wikipedia/K%C3%B6ln'],
])('a reader of %s gets %s', async (lang, call) => {
  expect(await ask('wiki Köln', { lang })).toBe(call);
});

test('the script has a callback for each edition', () => {
  const endpoints = ['wikipedia', ...Object.keys(backend.alt_to)];
  expect(Object.keys(script).sort()).toEqual(endpoints.map((name) => `ddg_spice_${name}`).sort());
});

test('an error with the status 200 is an outage, and no match is not', () => {
  expect(backend.accept({ error: { code: 'ratelimited' } })).toBe(false);
  expect(backend.accept({ batchcomplete: true })).toBe(true);
});
