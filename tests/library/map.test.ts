import { expect, test } from 'vitest';
import { boundsOf, choose } from '../../library/map/places';
import { askedIn, fixDay } from './fixed-day';
import { asker } from './support';

const ask = await asker('map');
const reader = { zone: 'America/New_York' };
fixDay();

test.each([
  ['map of lima', { name: 'Lima, Peru' }],
  ['lima map', { name: 'Lima, Peru' }],
  ['where is decatur, il', { name: 'Decatur, Illinois, United States' }],
  ['map of the Eiffel Tower', { name: 'eiffel tower' }],
])('%s asks for %o', async (query, asked) => {
  expect(askedIn(await ask(query, reader))).toMatchObject(asked);
});

test.each([
  'google maps',
  'mind map',
  'metro map',
  'weather map',
  'map of europe in 1914',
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
  expect(choose(rows, { name: 'mount fuji' })).toBe(rows[2]);
  expect(choose({}, { name: 'mount fuji' })).toBeUndefined();
});

test('refuses a namesake far from the place that was meant', async () => {
  expect(choose([row('Lima, France', 0.9)], askedIn(await ask('map of lima')))).toBeUndefined();
});

test('fits the place’s bounds, unless far islands stretch them', async () => {
  const asked = askedIn(await ask('map of france'));
  expect(boundsOf(row('France', 1, ['41', '51', '-5', '10']), asked)).toEqual([
    [41, -5],
    [51, 10],
  ]);
  expect(boundsOf(row('France', 1, ['-50', '51', '-178', '172']), asked)).toEqual(asked.around);
});
