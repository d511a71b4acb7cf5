import { expect, test } from 'vitest';
import { greatCircle } from '../../src/node/kit';
import { asker } from './support';

const ask = await asker('distance');
const american = { zone: 'America/Chicago' };

test('a quarter of the equator is 10,008 km, due east, over the date line too', () => {
  expect(greatCircle({ latitude: 0, longitude: 135 }, { latitude: 0, longitude: -135 })).toEqual({
    kilometres: expect.closeTo(10_007.6, 0),
    bearing: expect.closeTo(90),
  });
});

test.each([
  ['distance from paris to berlin in km', /^87\d km$/],
  ['how far is los angeles from new york', /^2,4[45]0 mi$/],
  ['how many miles between sydney and perth', /^2,0[45]0 mi$/],
])('%s', async (query, title) => {
  const found = await ask(query, american);
  expect(found.title).toMatch(title);
  expect(found.description).toContain('straight line');
});

test.each([
  ['distance between cordoba and seville', 'Córdoba, Andalusia, Spain to'],
  ['distance from cadiz to cordoba', 'Spain to Córdoba, Andalusia'],
  ['distance from bozeman to belgrade', 'to Belgrade, Montana'],
  ['distance from bozeman to belgrade serbia', 'to Belgrade, Serbia'],
  ['distance from dallas to paris', 'to Paris, France'],
  ['distance from japan to peru', 'Tokyo, Japan to Lima, Peru'],
])('%s is read as "%s"', async (query, words) => {
  expect((await ask(query, american)).subtitle).toContain(words);
});

test('starts from the reader’s town, if the host knows it', async () => {
  const loc = { city: 'Leeds', country_code: 'GB' };
  expect((await ask('how far is glasgow', { loc })).subtitle).toMatch(/^Leeds.* to Glasgow/);
  expect(await ask('how far is glasgow')).toBeUndefined();
});

test.each([
  'distance from texas to oklahoma',
  'how far is denver from colorado',
  'distance from lima to lima',
  'how far is lake como from milan',
])('%s gets no answer', async (query) => {
  expect(await ask(query, american)).toBeUndefined();
});
