// Works a formula out from what its fields hold. The search and the fields both use it.
import {
  calculate,
  formatNumber,
  type Quantity,
  type Result,
  type Sum,
  type Translate,
} from 'spice-runtime/kit';
import { withUnit, write } from '../describe';
import type { Formula } from './table';

export interface Worksheet {
  /** The text that names the result. */
  name: string;
  formula: Formula;
  fields: { name: string; label: string; text: string }[];
  /** Words that a field may have for its unit. */
  units: Record<string, string>;
}

export type FormulaCard = Result & { sheet: Worksheet };

/** The WHO's classes for adults, by where each ends. */
const BMI_CLASSES = { underweight: 18.5, healthy: 25, overweight: 30, obese: 100 };
const LOWEST_BMI = 8;

/** A number alone takes the unit that its field began with, or that of the shape's other sides, or the feet of `ft²`. */
function valuesOf({ formula, fields, units }: Worksheet, locale: string): Record<string, Sum> | undefined {
  const read = (text: string) => calculate(text, { locale, units });
  const sums = fields.map(({ text }) => read(text));
  const shared = formula.isShape
    ? (sums.findLast(({ result }) => result?.unit)?.result!.unit ??
      /^.+(?=[²³])/.exec(formula.unit ?? '')?.[0])
    : undefined;
  const values = fields.map(({ name }, index): [string, Sum] => {
    const [sum, usual] = [sums[index]!, read(formula.fields[name]!).result];
    const unit = usual?.kind === 'percent' ? '%' : (shared ?? usual?.unit);
    return [
      name,
      sum.result?.kind === 'number' && unit ? calculate(`a ${unit}`, { values: { a: sum } }) : sum,
    ];
  });
  const fits = ({ result }: Sum) =>
    result && result.value >= 0 && (!formula.isShape || result.kind === (shared ? 'length' : 'number'));
  return values.every(([, sum]) => fits(sum)) ? Object.fromEntries(values) : undefined;
}

function written(result: Quantity, decimals: number | undefined, locale: string) {
  if (decimals === undefined || result.kind === 'money' || !(Math.abs(result.value) < 1e12))
    return result.unit ? write(result, locale) : result.write(locale, 8);
  const options = {
    minimumFractionDigits: Number.isInteger(result.value) ? 0 : decimals,
    maximumFractionDigits: decimals,
  };
  const [title, plain] = [false, true].map((plain) =>
    formatNumber(result.value, locale, { ...options, plain }),
  );
  return { title: title!, plain: plain!, unit: result.unit };
}

/** What only some formulas say. Nothing, if the result cannot be right. */
function particulars(name: string, result: Quantity, t: Translate): Result | undefined {
  if (name === 'bmi') {
    const shown = Math.round(result.value * 10) / 10;
    const [group] = Object.entries(BMI_CLASSES).find(([, end]) => shown < end) ?? [];
    return group && shown >= LOWEST_BMI ? { description: t('bmiClass', { group }) } : undefined;
  }
  if (name !== 'aspectRatio') return {};
  const [top = '', bottom = '1'] = (result.whole()?.toString() ?? result.fraction() ?? '').split('/');
  const decimal = `${formatNumber(result.value, t.locale, { maximumFractionDigits: 2 })}:1`;
  return top && Number(bottom) <= 50
    ? { title: `${top}:${bottom}`, plain: undefined }
    : { title: decimal, plain: undefined };
}

export function workOut(sheet: Worksheet, t: Translate): FormulaCard | undefined {
  const { name, formula } = sheet;
  const values = valuesOf(sheet, t.locale);
  const sum = values && calculate(formula.sum, { values, unit: formula.unit });
  const result = sum?.result;
  const more = result && particulars(name, result, t);
  if (!sum || !more) return undefined;
  const facts = Object.entries(formula.facts ?? {}).flatMap(([label, text]) => {
    const other = calculate(text, { values: { ...values, it: result } }).result;
    const shown = other && written(other, formula.decimals, t.locale);
    return shown ? { label: t(`formula.${label}`), value: withUnit(shown.title, shown.unit) } : [];
  });
  const subtitle = [t(`formula.${name}`), sum.reading(t.locale)];
  return {
    ...written(result, formula.decimals, t.locale),
    subtitle,
    ...(facts.length && { facts }),
    copy: true,
    ...more,
    sheet,
  };
}
