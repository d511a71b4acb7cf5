import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('elements');

test.each([
  ['element Sb', 'Antimony'],
  ['element 79', 'Gold'],
  ['what element is fe', 'Iron'],
  ['na on the periodic table', 'Sodium'],
  ['what element has atomic number 8', 'Oxygen'],
  ['atomic number of aluminium', '13'],
  ['iron atomic mass', '55.845 u'],
  ['atomic mass of technetium', 'About 98 u'],
  ['symbol for potassium', 'K'],
  ['how many protons does carbon have', '6'],
  ['melting point of iron', '1,538 °C'],
  ['melting point of gold in fahrenheit', '1,064 °C'],
  ['density of oxygen', '1.429 g/L'],
  ['electron configuration of copper', '[Ar] 3d¹⁰ 4s¹'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each([
  'gold',
  'gold symbol',
  'honda element',
  '5th element',
  'element 119',
  'density of water',
  'melting point of helium',
  'boiling point of arsenic',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());
