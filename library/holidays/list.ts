import { partsOf, type Translate } from 'spice-runtime/kit';
import { nameOf } from './name';
import generated from './table.json';

/** The areas that keep a holiday on these days, if not all do. 0 is the country as a whole, and 1 its first region. */
type Row = [name: string, days: number[], areas?: number[]];

interface Country {
  /** The code of each, and then its names. */
  regions: string[][];
  /** The years on which a second source does not agree, or has nothing. */
  disputed: number[];
  /** The years that lack holidays whose dates are not announced yet. */
  short: number[];
  rows: Row[];
}

/** `tools/holidays/build.mjs` writes it. */
const table = generated as unknown as {
  first: number;
  last: number;
  countries: Partial<Record<string, Country>>;
};

export interface Holiday {
  day: number;
  name: string;
  /** The regions that keep it and those that do not, if there are any of the latter. */
  split?: { resting: string[]; working: string[] };
  isNational: boolean;
}

export const regionsOf = (code: string): string[][] => table.countries[code]?.regions ?? [];

/** A country's holidays from one day to another, or those of one of its `regionsOf`. Nothing if they are not known. */
export function listHolidays(
  code: string,
  region: number | undefined,
  from: number,
  to: number,
  t: Translate,
) {
  const country = table.countries[code];
  const years = [partsOf(from).year, partsOf(to).year];
  if (!country || years.some((year) => year < table.first || year > table.last)) return undefined;

  const keptIn = (area: number, rows: Row[]) => rows.filter(([, , areas]) => areas?.includes(area) ?? true);
  const rows = region === undefined ? country.rows : keptIn(region + 1, country.rows);
  const days = new Set(rows.flatMap(([, all]) => all.filter((day) => day >= from && day <= to)));
  const labels = region === undefined ? country.regions.map(([code, name]) => name ?? code!) : [];

  function describe(day: number): Holiday {
    const same = rows.filter(([, all]) => all.includes(day));
    const national = region === undefined ? keptIn(0, same) : same;
    const resting = labels.filter((_, at) => keptIn(at + 1, same).length);
    const working = labels.filter((label) => !resting.includes(label));
    // Regions may each have a name of their own for the day.
    const widest = Math.max(...same.map(([, , areas]) => areas?.length ?? 0));
    const named = national.length ? national : same.filter(([, , areas]) => areas!.length * 2 > widest);
    const name = [...new Set(named.map(([each]) => nameOf(each, code, t)))].join(' / ');
    return {
      day,
      name,
      isNational: national.length > 0,
      ...(working.length && { split: { resting, working } }),
    };
  }

  const isAny = (marked: number[]) => years.some((year) => marked.includes(year));
  const doubt = isAny(country.short) ? 'short' : isAny(country.disputed) ? 'disputed' : undefined;
  return { holidays: [...days].sort((a, b) => a - b).map(describe), doubt };
}
