import { expect, test } from 'vitest';
import { boundsOf, choose } from '../../library/map/geocoder';
import { asker } from './support';

const ask = await asker('map');
const reader = { zone: 'America/New_York' };

test.each([
  ['map of lima', 'Lima', 'Peru', [-12.05, -77.04]],
  ['lima map', 'Lima', 'Peru', [-12.05, -77.04]],
  ['where is decatur, il on a map', 'Decatur', 'Illinois, United States', [39.84, -88.95]],
  ['wyoming map', 'Wyoming', 'The pin is on Cheyenne.', [41.14, -104.82]],
])('%s needs no geocoder', async (query, name, line, [lat, lon]) => {
  expect(await ask(query, reader)).toMatchObject({
    name,
    address_lines: expect.arrayContaining([line]),
    lat: expect.closeTo(lat, 1),
    lon: expect.closeTo(lon, 1),
  });
});

test('asks the geocoder for a name that the table lacks', async () => {
  expect(await ask('map of the Eiffel Tower', reader)).toBe('/js/spice/map/eiffel%20tower');
});

test.each([
  'google maps',
  'mind map',
  'metro map',
  'weather map',
  'map of europe in 1914',
  'map of ancient greece',
  'where is waldo',
  'where is the white house',
  'map of ..',
])('%s gets no answer', async (query) => {
  expect(await ask(query, reader)).toBeUndefined();
});

const row = (display_name, importance, boundingbox) => ({
  lat: '46.6',
  lon: '1.9',
  display_name,
  importance,
  boundingbox,
});

test('takes only a notable place that bears the name', () => {
  const rows = [
    row('Fuji Sushi, Mount Street', 0.1),
    row('Gotemba, Mount Fuji', 0.5),
    row('Mount Fuji, Japan', 0.6),
  ];
  expect(choose(rows, 'mount fuji')).toBe(rows[2]);
  expect(choose({}, 'mount fuji')).toBeUndefined();
});

test('fits the place’s bounds, unless far islands stretch them', () => {
  expect(boundsOf(row('Alps', 1, ['43', '48', '5', '16']))).toEqual([43, 5, 48, 16]);
  expect(boundsOf(row('Oceania', 1, ['-50', '20', '-178', '172']))).toBeUndefined();
});
