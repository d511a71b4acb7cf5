import { orderOf, readDate, type KnownDate } from './dates';
import { bestOf, END, isPlain, POINT_IN_TIME, qualifierOf, valueOf, type Item } from './statements';

const FOOT = 0.3048;
const INCH = 0.0254;
const MILE = 1609.344;

/** What each of Wikidata's units is in metres, square metres or people. */
export const UNITS = {
  length: {
    Q11573: 1,
    Q174728: 0.01,
    Q174789: 0.001,
    Q828224: 1000,
    Q3710: FOOT,
    Q218593: INCH,
    Q253276: MILE,
  },
  area: { Q25343: 1, Q712226: 1e6, Q35852: 1e4, Q232291: MILE ** 2, Q81292: 4046.8564224 },
  count: { 1: 1 },
};

/** Two sources, or two units, seldom give quite the same figure. */
const TOLERANCE = 0.01;

export interface Amount {
  size: number;
  date?: KnownDate;
}

/** The latest of a property's amounts, unless another of the same date differs from it. */
export function amountOf(item: Item, property: string, units: Record<string, number>): Amount | undefined {
  const amounts = bestOf(item, property)
    .filter((statement) => isPlain(statement) && !qualifierOf(statement, END))
    .map((statement) => {
      const value = valueOf<{ amount: string; unit: string }>(statement.mainsnak);
      const date = readDate(qualifierOf(statement, POINT_IN_TIME));
      const size = Number(value?.amount) * (units[value?.unit.split('/').at(-1) ?? ''] ?? NaN);
      return { size, date, order: date ? orderOf(date) : -Number.MAX_SAFE_INTEGER };
    })
    .sort((a, b) => b.order - a.order);
  const [latest] = amounts;
  if (!latest) return undefined;
  const agrees = ({ size }: Amount) => Math.abs(size - latest.size) <= Math.abs(latest.size) * TOLERANCE;
  return amounts.filter(({ order }) => order === latest.order).every(agrees) ? latest : undefined;
}

const inUnit = (size: number, unit: string, locale: string, maximumFractionDigits = 0) =>
  size.toLocaleString(locale, { style: 'unit', unit, maximumFractionDigits });

export type Written = [metric: string, imperial: string];

export function writeHeight(metres: number, locale: string): Written {
  const inches = Math.round(metres / INCH);
  const imperial =
    metres > 0 && metres < 3
      ? `${inUnit(Math.floor(inches / 12), 'foot', locale)} ${inUnit(inches % 12, 'inch', locale)}`
      : inUnit(metres / FOOT, 'foot', locale);
  return [inUnit(metres, 'meter', locale, 2), imperial];
}

export const writeLength = (metres: number, locale: string): Written =>
  metres < 5000
    ? writeHeight(metres, locale)
    : [inUnit(metres / 1000, 'kilometer', locale, 1), inUnit(metres / MILE, 'mile', locale, 1)];

export function writeArea(squareMetres: number, locale: string): Written {
  const write = (side: number, symbol: string) => {
    const size = squareMetres / side ** 2;
    const digits = size < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
    return `${size.toLocaleString(locale, digits)} ${symbol}`;
  };
  return squareMetres < 1e5 ? [write(1, 'm²'), write(FOOT, 'ft²')] : [write(1000, 'km²'), write(MILE, 'mi²')];
}
