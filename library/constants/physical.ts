import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

export interface Physical {
  name: string;
  symbol: string;
  unit: string;
  /** The name of its factory in mathjs, less `create`. */
  source: string;
  /** Fixed by definition, where the others are measured. */
  isExact: boolean;
  isNegative?: boolean;
  /** Further names, as `keyOf` gives them. */
  aliases?: string[];
  /** Other units, each with its size in `unit`. */
  inOtherUnits?: Record<string, number>;
}

const ELECTRONVOLT = 1.602176634e-19;
const PARTICLE = { 'MeV/c²': (1e6 * ELECTRONVOLT) / 299_792_458 ** 2 };

type Row = [
  name: string,
  symbol: string,
  unit: string,
  source: string,
  aliases?: string,
  inOtherUnits?: Record<string, number>,
];

const EXACT: Row[] = [
  [
    'Speed of light in a vacuum',
    'c',
    'm/s',
    'SpeedOfLight',
    'speed light,velocity light',
    { 'km/s': 1000, 'mi/s': 1609.344, 'km/h': 1 / 3.6, mph: 0.44704 },
  ],
  ['Planck constant', 'h', 'J·s', 'PlanckConstant', 'plank constant', { 'eV·s': ELECTRONVOLT }],
  [
    'Reduced Planck constant',
    'ħ',
    'J·s',
    'ReducedPlanckConstant',
    'hbar,dirac constant',
    { 'eV·s': ELECTRONVOLT },
  ],
  ['Elementary charge', 'e', 'C', 'ElementaryCharge', 'charge proton,proton charge'],
  ['Avogadro constant', 'Nᴀ', 'mol⁻¹', 'Avogadro', 'avogadro number,avagadro number'],
  ['Boltzmann constant', 'k', 'J/K', 'Boltzmann', 'boltzman constant', { 'eV/K': ELECTRONVOLT }],
  [
    'Molar gas constant',
    'R',
    'J/(mol·K)',
    'GasConstant',
    'gas constant,ideal gas constant,universal gas constant',
    { 'L·atm/(mol·K)': 101.325 },
  ],
  ['Faraday constant', 'F', 'C/mol', 'Faraday'],
  ['Stefan–Boltzmann constant', 'σ', 'W/(m²·K⁴)', 'StefanBoltzmann'],
  ['Wien displacement constant', 'b', 'm·K', 'WienDisplacement', 'wien constant'],
  [
    'Standard gravity',
    'g',
    'm/s²',
    'Gravity',
    'acceleration due to gravity,acceleration gravity,gravitational acceleration,gravity acceleration',
    { 'ft/s²': 0.3048 },
  ],
];

const MEASURED: Row[] = [
  [
    'Gravitational constant',
    'G',
    'm³/(kg·s²)',
    'GravitationConstant',
    'universal gravitational constant,gravity constant,newton constant',
  ],
  ['Electron mass', 'mₑ', 'kg', 'ElectronMass', 'mass electron', PARTICLE],
  ['Proton mass', 'mₚ', 'kg', 'ProtonMass', 'mass proton', PARTICLE],
  ['Neutron mass', 'mₙ', 'kg', 'NeutronMass', 'mass neutron', PARTICLE],
  ['Atomic mass constant', 'mᵤ', 'kg', 'AtomicMass', 'atomic mass unit', PARTICLE],
  [
    'Vacuum permittivity',
    'ε₀',
    'F/m',
    'ElectricConstant',
    'electric constant,permittivity free space,epsilon naught,epsilon 0',
  ],
  [
    'Vacuum permeability',
    'μ₀',
    'N/A²',
    'MagneticConstant',
    'magnetic constant,permeability free space,mu naught',
  ],
  ['Coulomb constant', 'k', 'N·m²/C²', 'CoulombConstant'],
  ['Fine-structure constant', 'α', '', 'FineStructure'],
  ['Rydberg constant', 'R∞', 'm⁻¹', 'Rydberg'],
  ['Bohr radius', 'a₀', 'm', 'BohrRadius'],
  ['Bohr magneton', 'μʙ', 'J/T', 'BohrMagneton'],
  ['Planck length', 'ℓₚ', 'm', 'PlanckLength'],
];

const rowsOf = (rows: Row[], isExact: boolean): Physical[] =>
  rows.map(([name, symbol, unit, source, aliases, inOtherUnits]) => ({
    name,
    symbol,
    unit,
    source,
    isExact,
    aliases: aliases?.split(','),
    inOtherUnits,
  }));

const ELECTRON_CHARGE: Physical = {
  name: 'Electron charge',
  symbol: '−e',
  unit: 'C',
  source: 'ElementaryCharge',
  isExact: true,
  isNegative: true,
  aliases: ['charge electron', 'charge on electron'],
};

export const PHYSICAL = [...rowsOf(EXACT, true), ELECTRON_CHARGE, ...rowsOf(MEASURED, false)];

/** All of mathjs takes a second to load, so this loads its file of constants alone, and asks for bare numbers. */
export async function valueOf({ source, isNegative }: Physical): Promise<number> {
  const manifest = pathToFileURL(createRequire(import.meta.url).resolve('mathjs/package.json'));
  const factories = await import(new URL('lib/esm/type/unit/physicalConstants.js', manifest).href);
  const size = Number(factories[`create${source}`]({ config: {}, Unit: Number, BigNumber: Number }));
  return isNegative ? -size : size;
}
