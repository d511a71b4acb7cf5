import * as mathjs from 'mathjs';
import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('constants');

test.each([
  ['what is the speed of light in a vacuum', '299,792,458'],
  ['speed of light in mph', '670,616,629.4'],
  ['planck’s constant', '6.62607015 × 10⁻³⁴'],
  ['avogadros number', '6.02214076 × 10²³'],
  ['charge of an electron', '-1.602176634 × 10⁻¹⁹'],
  ['gravitational constant', '6.6743 × 10⁻¹¹'],
  ['pi', '3.141592653589793'],
  ['pi to 4 decimal places', '3.1416'],
  ['first 5 digits of pi', '3.1415'],
  ['value of e', '2.718281828459045'],
  ['golden ratio', '1.618033988749895'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each([
  'life of pi',
  'raspberry pi 4',
  'e',
  'phi',
  'pi to 100000 places',
  'speed of light in water',
  'drag constant of air',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());

// As NIST's listing of CODATA 2022 has them, which cuts an exact value short at ten digits.
test.each([
  ['reduced planck constant', 1.054571817e-34],
  ['elementary charge', 1.602176634e-19],
  ['boltzmann constant', 1.380649e-23],
  ['molar gas constant', 8.314462618],
  ['faraday constant', 96485.33212],
  ['stefan–boltzmann constant', 5.670374419e-8],
  ['wien displacement constant', 2.897771955e-3],
  ['standard gravity', 9.80665],
  ['electron mass in mev', 0.51099895069],
  ['proton mass in mev', 938.27208943],
  ['neutron mass in mev', 939.56542194],
  ['atomic mass constant in mev', 931.49410372],
])('%s is %d', async (query, wanted) => {
  expect(Number((await ask(query)).plain) / wanted).toBeCloseTo(1, 8);
});

// It has CODATA 2018, since when none has moved by a part in a hundred million. Its neutron's mass is an older one.
test.each([
  ['speed of light', 'speedOfLight'],
  ['planck constant', 'planckConstant'],
  ['reduced planck constant', 'reducedPlanckConstant'],
  ['elementary charge', 'elementaryCharge'],
  ['avogadro constant', 'avogadro'],
  ['boltzmann constant', 'boltzmann'],
  ['molar gas constant', 'gasConstant'],
  ['faraday constant', 'faraday'],
  ['stefan-boltzmann constant', 'stefanBoltzmann'],
  ['wien displacement constant', 'wienDisplacement'],
  ['standard gravity', 'gravity'],
  ['gravitational constant', 'gravitationConstant'],
  ['electron mass', 'electronMass'],
  ['proton mass', 'protonMass'],
  ['atomic mass constant', 'atomicMass'],
  ['vacuum permittivity', 'electricConstant'],
  ['vacuum permeability', 'magneticConstant'],
  ['coulomb constant', 'coulombConstant'],
  ['fine-structure constant', 'fineStructure'],
  ['rydberg constant', 'rydberg'],
  ['bohr radius', 'bohrRadius'],
  ['bohr magneton', 'bohrMagneton'],
  ['planck length', 'planckLength'],
])('%s is as mathjs has it', async (query, name) => {
  const theirs = mathjs[name].value ?? mathjs[name];
  expect(Math.abs(Number((await ask(query)).plain) / theirs - 1)).toBeLessThan(1e-8);
});

test('a measured constant has all its digits, and says its edition', async () => {
  expect(await ask('neutron mass')).toMatchObject({
    title: '1.67492750056 × 10⁻²⁷',
    subtitle: ['Neutron mass, mₙ', 'Measured (CODATA 2022)'],
  });
});

test('the measured constants keep the laws that join them', async () => {
  const valueOf = async (query) => Number((await ask(query)).plain);
  const [c, h, e, alpha, mass, epsilon, G] = await Promise.all(
    'speed of light,planck constant,proton charge,fine-structure constant,electron mass,vacuum permittivity,gravitational constant'
      .split(',')
      .map(valueOf),
  );
  const hbar = h / (2 * Math.PI);
  const laws = {
    'vacuum permittivity': e ** 2 / (2 * alpha * h * c),
    'vacuum permeability': 1 / (epsilon * c ** 2),
    'coulomb constant': 1 / (4 * Math.PI * epsilon),
    'rydberg constant': (alpha ** 2 * mass * c) / (2 * h),
    'bohr radius': hbar / (alpha * mass * c),
    'bohr magneton': (e * hbar) / (2 * mass),
  };
  for (const [query, wanted] of Object.entries(laws))
    expect((await valueOf(query)) / wanted, query).toBeCloseTo(1, 10);
  expect((await valueOf('planck length')) / Math.sqrt((hbar * G) / c ** 3)).toBeCloseTo(1, 6);
});
