// Fills a formula's fields from a query.
import { namedUnits, type Translate } from 'spice-runtime/kit';
import { byDiameter, type Formula } from './table';
import { workOut, type FormulaCard } from './work';

const FIELD_UNITS = ['m', 'cm', 'mm', 'km', 'in', 'ft', 'yd', 'mi', 'kg', 'lb', 'st'];
/** These have a usual value, which the card shows. */
const ASSUMED = ['hours', 'weeks', 'times'];

/** `given` has the text of each field that the query fills: all of them, or none. */
export function formulaCard(
  name: string,
  usual: Formula,
  given: Record<string, string | undefined>,
  t: Translate,
): FormulaCard | undefined {
  const formula = given.diameter && 'radius' in usual.fields ? byDiameter(usual) : usual;
  const names = Object.keys(formula.fields);
  const filled = Object.keys(given).filter((field) => given[field] !== undefined);
  const isPartial =
    filled.length && names.some((field) => !filled.includes(field) && !ASSUMED.includes(field));
  if (isPartial || filled.some((field) => !names.includes(field))) return undefined;
  const fields = names.map((field) => ({
    name: field,
    label: t(`formula.${formula.labels?.[field] ?? field}`),
    text: given[field] ?? formula.fields[field]!,
  }));
  const units = namedUnits(FIELD_UNITS, t.locale).flatMap(({ symbol, one, many }) =>
    [one, many].map((word) => [word, symbol]),
  );
  return workOut({ name, formula, fields, units: { ...Object.fromEntries(units), lbs: 'lb' } }, t);
}
