import { expect, test } from 'vitest';
import { asker } from './support';

const [ask, askCountries, askMap] = await Promise.all(['places', 'countries', 'map'].map(asker));
const american = { zone: 'America/Chicago' };
const numberIn = (text) => Number(text.replace(/[^\d]/g, ''));

// Each is a census or an official estimate from 2020 to 2024.
test.each([
  ['population of hamburg', 1_850_000],
  ['how many people live in japan', 124_000_000],
  ['tulsa oklahoma population', 413_000],
])('%s is within a tenth of %d, and is dated', async (query, count) => {
  const { title, subtitle } = await ask(query);
  expect(Math.abs(numberIn(title) / count - 1)).toBeLessThan(0.1);
  expect(subtitle.at(-1)).toMatch(/^20[12]\d or earlier$/);
});

test('an area is in the reader’s unit, or the one that they name', async () => {
  expect((await ask('area of austria', { zone: 'Europe/Oslo' })).title).toMatch(/^83,8\d\d km²$/);
  expect((await ask('how big is austria', american)).title).toMatch(/^32,3\d\d sq mi$/);
  expect((await ask('size of austria in square kilometers', american)).title).toMatch(/km²$/);
});

test.each([
  ['capital of new york', 'Albany'],
  ['capital of washington', 'Olympia'],
  ['what is the capital of georgia', 'Atlanta'],
  ['capital of bavaria', 'Munich'],
  ['british columbia capital', 'Victoria'],
  ['what county is akron, oh in', 'Summit County'],
  ['which county is houma la in', 'Terrebonne Parish'],
  ['what county is roanoke va in', 'An independent city, in no county'],
  ['where is decatur, il', 'Illinois, United States'],
  ['what state is spokane in', 'Washington, United States'],
  ['where is tunisia', 'Northern Africa'],
])('%s is %s, and no other answer says so too', async (query, title) => {
  expect(await ask(query, american)).toMatchObject({ title });
  expect([await askCountries(query, american), await askMap(query, american)]).toEqual([
    undefined,
    undefined,
  ]);
});

test('places a town by a larger one, and a country by its neighbours', async () => {
  expect((await ask('where is tacoma', american)).description).toMatch(
    /^Tacoma is 2\d mi south of Seattle\./,
  );
  expect((await ask('where is oregon', american)).description).toContain('in the northwest of the country');
  expect((await ask('where is portugal')).facts).toContainEqual({ label: 'Borders', value: 'Spain' });
});

test('names a namesake that may have been meant', async () => {
  expect((await ask('population of portland', american)).description).toContain('Portland, Maine');
});

test.each([
  'capital of france',
  'capital of chicago',
  'population of georgia',
  'population of ohio',
  'population of boise',
  'population of japan in 1950',
  'area of boston',
  'what county is lyon in',
  'what county is albany mo in',
  'what state is texas in',
  'where is the white house',
])('%s gets no answer', async (query) => {
  expect(await ask(query, american)).toBeUndefined();
});
