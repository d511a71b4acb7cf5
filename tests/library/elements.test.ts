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
  ['boiling point of copper', '2,560 °C'],
  ['at what temperature does silicon boil', '3,265 °C'],
  ['atomic mass of selenium', '78.971 u'],
  ['zirconium atomic weight', '91.222 u'],
  ['electronegativity of thallium', '1.62'],
  ['chemical symbol fe', 'Iron'],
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
  'melting point of carbon',
  'density of francium',
  'li element',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());

test('every element has a card', async () => {
  for (let number = 1; number <= 118; number++)
    expect((await ask(`element ${number}`)).facts[0].value).toMatch(/\d u$/);
});
