// CODATA 2022, in SI units. What is exact is worked out from the constants that define the SI.

/** Other units, each with its size in the constant's own. */
type Sizes = Record<string, number>;

export interface Physical {
  symbol: string;
  value: number;
  unit: string;
  /** Fixed by definition, where the others are measured. */
  isExact: boolean;
  inOtherUnits?: Sizes;
}

const [c, h, e, k, NA] = [299_792_458, 6.62607015e-34, 1.602176634e-19, 1.380649e-23, 6.02214076e23];
/** The root of `x = 5(1 − e⁻ˣ)`. */
const WIEN_ROOT = 4.965114231744276;
const PARTICLE = { 'MeV/c²': (1e6 * e) / c ** 2 };

const kind =
  (isExact: boolean) =>
  (symbol: string, value: number, unit: string, inOtherUnits?: Sizes): Physical => ({
    symbol,
    value,
    unit,
    isExact,
    inOtherUnits,
  });
const [exact, measured] = [kind(true), kind(false)];

export const PHYSICAL = {
  light: exact('c', c, 'm/s', { 'km/s': 1000, 'mi/s': 1609.344, 'km/h': 1 / 3.6, mph: 0.44704 }),
  planck: exact('h', h, 'J·s', { 'eV·s': e }),
  reducedPlanck: exact('ħ', h / (2 * Math.PI), 'J·s', { 'eV·s': e }),
  elementaryCharge: exact('e', e, 'C'),
  electronCharge: exact('−e', -e, 'C'),
  avogadro: exact('Nᴀ', NA, 'mol⁻¹'),
  boltzmann: exact('k', k, 'J/K', { 'eV/K': e }),
  gas: exact('R', NA * k, 'J/(mol·K)', { 'L·atm/(mol·K)': 101.325 }),
  faraday: exact('F', NA * e, 'C/mol'),
  stefanBoltzmann: exact('σ', (2 * Math.PI ** 5 * k ** 4) / (15 * h ** 3 * c ** 2), 'W/(m²·K⁴)'),
  wien: exact('b', (h * c) / (k * WIEN_ROOT), 'm·K'),
  gravity: exact('g', 9.80665, 'm/s²', { 'ft/s²': 0.3048 }),
  gravitation: measured('G', 6.6743e-11, 'm³/(kg·s²)'),
  electronMass: measured('mₑ', 9.1093837139e-31, 'kg', PARTICLE),
  protonMass: measured('mₚ', 1.67262192595e-27, 'kg', PARTICLE),
  neutronMass: measured('mₙ', 1.67492750056e-27, 'kg', PARTICLE),
  atomicMass: measured('mᵤ', 1.66053906892e-27, 'kg', PARTICLE),
  permittivity: measured('ε₀', 8.8541878188e-12, 'F/m'),
  permeability: measured('μ₀', 1.25663706127e-6, 'N/A²'),
  coulomb: measured('k', 8.9875517862e9, 'N·m²/C²'),
  fineStructure: measured('α', 7.2973525643e-3, ''),
  rydberg: measured('R∞', 10_973_731.568157, 'm⁻¹'),
  bohrRadius: measured('a₀', 5.29177210544e-11, 'm'),
  bohrMagneton: measured('μʙ', 9.2740100657e-24, 'J/T'),
  planckLength: measured('ℓₚ', 1.616255e-35, 'm'),
};
