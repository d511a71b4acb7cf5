// What the card says of a conversion. The search and the fields both use it.
import {
  calculate,
  formatNumber,
  type NamedUnit,
  type Quantity,
  type Result,
  type Translate,
} from 'spice-runtime/kit';

/** An ingredient, by which volumes and weights meet. */
export interface Food {
  name: string;
  gramsPerLitre: number;
  /** Its number in the USDA's tables. */
  usda: string;
}

export interface Converter {
  /** What its pickers offer. */
  units: NamedUnit[];
  food?: Food;
  /** The unit that is shown with its smaller one, as the reader asked for `feet and inches`. */
  splitUnit?: string;
}

export interface Side {
  label: 'from' | 'to';
  text: string;
  symbol: string;
}

export type Card = Result & { converter: Converter; sides: Side[] };

export interface Conversion {
  from: Quantity & { parts?: string };
  to: Quantity;
}

const DIGITS = 6;
const FORMULAS: Record<string, string> = { '°C°F': '°F = °C × 9/5 + 32', '°F°C': '°C = (°F − 32) × 5/9' };

/** Nothing, if there is no such amount, as below absolute zero. */
export function convert(amount: Quantity, symbol: string, food?: Food): Quantity | undefined {
  const values = { amount, density: food?.gramsPerLitre ?? 0 };
  const sign = food && { volume: '×', weight: '÷' }[amount.kind];
  const converted =
    amount.in(symbol) ??
    (sign ? calculate(`amount ${sign} density g/L`, { values, unit: symbol }).result : undefined);
  return converted && Number.isFinite(converted.value) ? converted : undefined;
}

const isWeighed = ({ from, to }: Conversion, { food }: Converter) => Boolean(food) && from.kind !== to.kind;

/** No cup of flour is known to more than two digits, but a weight keeps those before its decimal mark. */
export function write(conversion: Conversion, converter: Converter, locale: string) {
  const { to } = conversion;
  const split = to.unit === converter.splitUnit && to.split(locale);
  if (split) return { title: split, plain: split, isSplit: true };
  if (!isWeighed(conversion, converter)) return to.write(locale, DIGITS);
  const options = to.value < 10 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 };
  return {
    title: `≈ ${formatNumber(to.value, locale, options)}`,
    plain: formatNumber(to.value, locale, { ...options, plain: true }),
  };
}

/** As on a ruler or a measuring cup, `1 3/8 in`, or as a height is said, `5 ft 10.9 in`. */
function otherForm(to: Quantity, locale: string): string | undefined {
  const fraction = /^in$|cup|tb?sp/.test(to.unit) && to.fraction(true);
  if (fraction && /\/(?:[2348]|16|32)$/.test(fraction)) return `${fraction} ${to.unit}`;
  return to.value > 1 && to.value < 100 && !Number.isInteger(to.value) ? to.split(locale) : undefined;
}

/** Much software counts 1,024 bytes to the kilobyte. */
function inBinary({ from, to }: Conversion, t: Translate): string | undefined {
  if (![from, to].every(({ unit }) => /^[kMGTP]?B$/.test(unit))) return undefined;
  const [source, unit] = [from, to].map(({ unit }) => unit.toUpperCase().replace(/(?<=.)B/, 'iB'));
  const { result } = calculate(`amount ${source}`, { values: { amount: from.value }, unit });
  return result && t('binary', { result: `${result.write(t.locale, DIGITS).title} ${unit}` });
}

/** Between months and years, their length in days does not matter. */
function noteOn({ from, to }: Conversion): string | undefined {
  const [first, second] = [from, to].map(({ unit }) => /(?:^|\/)(mo|yr|decade|century)$/.exec(unit)?.[1]);
  if (Boolean(first) !== Boolean(second)) return (first ?? second) === 'mo' ? 'month' : 'year';
  return from.unit === 'cal' || to.unit === 'cal' ? 'calorie' : undefined;
}

export function nameOf(amount: Quantity, { units }: Converter): string {
  const { one, many } = units.find(({ symbol }) => symbol === amount.unit)!;
  return amount.write('en', DIGITS).plain === '1' ? one : many;
}

/** `kg to lbs` may have been meant either way round. */
export function otherWayRound(
  { from, to }: Conversion,
  converter: Converter,
  locale: string,
): string | undefined {
  const one = calculate('1').result!.in(to.unit)!;
  const back = convert(one, from.unit, converter.food);
  const written =
    back && write({ from: one, to: back }, { ...converter, splitUnit: undefined }, locale).title;
  return (
    FORMULAS[from.unit + to.unit] ?? (written && `1 ${to.unit} = ${written} ${from.unit}`.replace('= ≈', '≈'))
  );
}

export function describe(
  conversion: Conversion,
  converter: Converter,
  t: Translate,
): Result & { subtitle: string[] } {
  const { from, to } = conversion;
  const written = write(conversion, converter, t.locale);
  const isRough = isWeighed(conversion, converter);
  const { one, many } = converter.units.find(({ symbol }) => symbol === to.unit)!;
  const amount = from.parts ?? `${from.write(t.locale, 10).title} ${nameOf(from, converter)}`;
  const note = noteOn(conversion);
  return {
    title: written.title,
    plain: written.plain,
    unit: 'isSplit' in written ? undefined : written.plain === '1' ? one : many,
    subtitle: [
      converter.food
        ? t('readingOfFood', { amount, food: converter.food.name, to: many })
        : t('reading', { amount, to: many }),
      note && t(`note.${note}`),
      !('isSplit' in written || isRough) && otherForm(to, t.locale),
      inBinary(conversion, t),
    ].filter((part) => typeof part === 'string'),
    description: isRough
      ? t('density', { ...converter.food, density: Math.round(converter.food!.gramsPerLitre) })
      : undefined,
    copy: true,
  };
}
