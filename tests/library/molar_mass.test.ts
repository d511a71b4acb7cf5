import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { asker, LIBRARY } from './support';

const ask = await asker('molar_mass');

test.each([
  ['molar mass of H2SO4', '98.07'],
  ['nacl molar mass', '58.44'],
  ['molar mass Ca(OH)2', '74.092'],
  ['CuSO4·5H2O molar mass', '249.68'],
  ['molar mass of K4[Fe(CN)6]', '368.35'],
  ['molar mass of (NH4)2SO4?', '132.13'],
  ['molar mass of H₂O', '18.015'],
  ['molar mass of h20', '18.015'],
  ['molar mass of c02', '44.009'],
  ['molar mass of Co', '58.933'],
  ['molar mass of CO', '28.01'],
  ['molar mass of CUSO4', '159.6'],
  ['molar mass of C20H42', '282.56'],
  ['what is the molecular weight of glucose?', '180.16'],
  ['molar mass of oxygen gas', '31.998'],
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

test('every compound has a formula that can be read', async () => {
  const { lists } = parse(readFileSync(`${LIBRARY}/molar_mass/lang/en.yaml`, 'utf8'));
  for (const formula of Object.keys(lists.compound))
    expect(await ask(`molar mass of ${formula}`), formula).toBeDefined();
});
