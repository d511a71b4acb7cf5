// A pint, a cup and a ton are not the same everywhere.
import { bySymbol, type Unit } from './table';

/** The start of the symbols that a region uses, in order of preference. */
export type System = string[];

export const US: System = ['US'];
export const IMPERIAL: System = ['imp', 'metric'];
const SYSTEMS: Record<string, System> = {
  ...Object.fromEntries(['GB', 'IE', 'CA', 'NZ', 'ZA', 'IN'].map((region) => [region, IMPERIAL])),
  AU: ['AU', ...IMPERIAL],
};

/** The words for each measure that has more than one size, by the end of its symbols. */
export const REGIONAL: Record<string, string> = {
  gal: 'gal,gallon',
  qt: 'qt,quart',
  pt: 'pt,pint',
  'fl oz': 'fl oz,floz,fluid ounce,fluid oz,fl ounce,liquid ounce,oz,ounce',
  cup: 'cup,c',
  tbsp: 'tbsp,tbs,tbl,tblsp,tablespoon,table spoon',
  tsp: 'tsp,teaspoon,tea spoon',
  ton: 'ton',
  mpg: 'mpg,mile/gallon,mi/gal',
};

export const systemOf = (region: string): System => SYSTEMS[region] ?? US;

const NAMED: [RegExp, System][] = [
  [/\b(?:us|american)\b/, US],
  [/\b(?:uk|imp|imperial|british)\b/, IMPERIAL],
  [/\bmetric\b/, ['metric']],
  [/\baustralian\b/, SYSTEMS.AU!],
];

/** Takes the name of a system out of a unit's key: `uk pint`, `mpg us`. */
export function takeSystem(key: string): [rest: string, system?: System] {
  const named = NAMED.find(([words]) => words.test(key));
  return named ? [key.replace(named[0], '').replace('/ ', '/').trim(), named[1]] : [key];
}

export const inSystem = (measure: string, system: System): Unit | undefined =>
  system.map((start) => bySymbol(`${start} ${measure}`)).find(Boolean);

/** Where it is neither the US's nor Britain's, a ton is a tonne. */
export function tonOf(region: string): Unit {
  return bySymbol(['US', 'CA', ''].includes(region) ? 'US ton' : region === 'GB' ? 'imp ton' : 't')!;
}

/** The US writes "meter" and "liter". */
export const spell = (name: string, region: string): string =>
  region === 'US' ? name.replace(/(met|lit)re/, '$1er') : name;
