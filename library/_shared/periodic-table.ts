import { createRequire } from 'node:module';

/** A row of the package `periodic-table`. What is not known is `''`. */
interface Row {
  atomicNumber: number;
  symbol: string;
  name: string;
  /** `'1.00794(4)'`, or `[98]` for the mass number of an element with no stable isotope. */
  atomicMass: string | [number];
  electronicConfiguration: string;
  electronegativity: number | '';
  standardState: string;
  /** In kelvins. */
  meltingPoint: number | '';
  boilingPoint: number | '';
  /** In g/cm³. */
  density: number | '';
  groupBlock: string;
}

export interface Element extends Row {
  mass: number;
  isMassNumber: boolean;
}

const OTHER_SPELLINGS = { aluminium: 'al', caesium: 'cs', sulphur: 's', phosphorous: 'p', flourine: 'f' };

function load(): Map<string, Element> {
  const rows: Row[] = createRequire(import.meta.url)('periodic-table/data.json');
  const index = new Map<string, Element>();
  for (const row of rows) {
    const element = {
      ...row,
      mass: parseFloat(String(row.atomicMass)),
      isMassNumber: Array.isArray(row.atomicMass),
    };
    for (const key of [row.name, row.symbol, row.atomicNumber]) index.set(String(key).toLowerCase(), element);
  }
  for (const [name, symbol] of Object.entries(OTHER_SPELLINGS)) index.set(name, index.get(symbol)!);
  return index;
}

let elements: Map<string, Element> | undefined;

/** By name, symbol or atomic number, in any case. */
export const findElement = (key: string): Element | undefined => (elements ??= load()).get(key.toLowerCase());
