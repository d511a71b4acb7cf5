// Finds the units that a name may mean.
import { inSystem, REGIONAL, takeSystem, tonOf, type System } from './regions';
import { UNITS, type Unit } from './table';

export interface Reader {
  locale: string;
  region: string;
  system: System;
}

const SPELLINGS: [RegExp, string][] = [
  [/[.()]/g, ''],
  [/[-·]/g, ' '],
  [/[µμ]/g, 'u'],
  [/\^?2\b|²/g, '2'],
  [/\^?3\b|³/g, '3'],
  [/(met|lit)er/g, '$1re'],
  [/gramme/g, 'gram'],
  [/\bmili/g, 'milli'],
  [/ (?:per|an?) | ?\/ ?/g, '/'],
  [/\bfeet\b/g, 'foot'],
  [
    /(?<=inch)es\b|(?<=[a-z]{3}|\b(?:lb|kg|km|cm|ml|hr|yr|yd|oz|qt|gm|gb|mb|wk|kt))(?<!bp|iu|\bmp|\bfp)s\b/g,
    '',
  ],
  [/^(?:degree |deg |° ?)(?=[a-z])|(?<=[a-z]) degree$/g, ''],
  [/^°$/g, 'degree'],
];

const keyOf = (name: string): string =>
  SPELLINGS.reduce((key, change) => key.replace(...change), name.toLowerCase());

const hasCapital = (name: string) => name !== name.toLowerCase();

function indexBy(namesOf: (unit: Unit) => string[]): Map<string, Unit[]> {
  const index = new Map<string, Unit[]>();
  for (const unit of UNITS)
    for (const name of new Set(namesOf(unit))) index.set(name, [...(index.get(name) ?? []), unit]);
  return index;
}

/** Case tells `Mb` from `MB`, and `mW` from `MW`. */
const BY_CASE = indexBy(({ symbol, aliases }) => [symbol, ...aliases].filter(hasCapital));
const BY_KEY = indexBy(({ symbol, one, many, aliases }) =>
  [symbol, one, many, ...aliases.filter((alias) => !hasCapital(alias))].map(keyOf),
);
const BY_SHARED_KEY = indexBy(({ also }) => also?.split(',') ?? []);
const MEASURES = new Map(
  Object.entries(REGIONAL).flatMap(([measure, words]) =>
    words.split(',').map((word) => [word, measure] as const),
  ),
);

const symbolOf = (name: string) => (BY_CASE.get(name) ?? BY_KEY.get(keyOf(name)))?.[0]?.symbol;

/** `sq yards`, `feet cubed` and `km per hr` are built from other units' names. */
function builtSymbol(name: string, key: string): string | undefined {
  const [, square] = /^(?:square|sq) ?(.+)$/.exec(key) ?? /^(.+) (?:squared?|sq)$/.exec(key) ?? [];
  if (square) return `${symbolOf(square)}²`;
  const [, cube] = /^(?:cubic|cu) (.+)$/.exec(key) ?? /^(.+) cubed$/.exec(key) ?? [];
  if (cube) return `${symbolOf(cube)}³`;
  const parts = name.split(/ (?:per|an?) | ?\/ ?/i);
  return parts.length === 2 ? parts.map(symbolOf).join('/') : undefined;
}

function regionalUnit(key: string, { region, system }: Reader): Unit | undefined {
  if (key === 'ton') return tonOf(region);
  const [rest, named] = takeSystem(key);
  const measure = MEASURES.get(rest);
  return measure ? inSystem(measure, named ?? system) : undefined;
}

/** The likeliest first. The other side of the conversion then settles it. */
export function unitsNamed(name: string, reader: Reader): Unit[] {
  const key = keyOf(name);
  const built = builtSymbol(name, key);
  const found = [
    BY_CASE.get(name),
    built && UNITS.find(({ symbol }) => symbol === built),
    BY_KEY.get(key),
    regionalUnit(key, reader),
    BY_SHARED_KEY.get(key),
  ];
  return found.flatMap((units) => units || []);
}
