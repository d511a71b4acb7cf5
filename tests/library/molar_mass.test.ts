import { expect, test } from 'vitest';
import { COMPOUNDS } from '../../library/molar_mass/compounds';
import { atomsOf } from '../../library/molar_mass/formula';
import { asker } from './support';

const ask = await asker('molar_mass');

test.each([
  ['molar mass of H2SO4', '98.078'],
  ['nacl molar mass', '58.443'],
  ['molar mass Ca(OH)2', '74.093'],
  ['CuSO4·5H2O molar mass', '249.68'],
  ['molar mass of K4[Fe(CN)6]', '368.34'],
  ['molar mass of H₂O', '18.015'],
  ['molar mass of h20', '18.015'],
  ['molar mass of c02', '44.01'],
  ['molar mass of Co', '58.933'],
  ['molar mass of CO', '28.01'],
  ['molar mass of CUSO4', '159.61'],
  ['molar mass of C20H42', '282.55'],
  ['what is the molecular weight of glucose?', '180.16'],
  ['molar mass of oxygen gas', '31.999'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each([
  'molar mass of bacon',
  'molecular weight of PVC',
  'molar mass of air',
  'molar mass cocl2',
  'molar mass Ca(OH',
  'molar mass Xx2',
  'molar mass Fe0.95O',
  'molar pregnancy',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());

test('every compound has a formula that can be read', () => {
  for (const [name, formula] of COMPOUNDS) expect(atomsOf(formula), name).toBeDefined();
});
