import { formatNumber, number, optional, result, type Result, type Translate } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { digitsOf, MATHEMATICAL, MOST_PLACES } from './mathematical';
import { PHYSICAL } from './physical';

type PhysicalName = keyof typeof PHYSICAL;
type MathematicalName = keyof typeof MATHEMATICAL;

const USUAL_PLACES = 15;
const DIGITS = 10;
/** Enough for all that was measured of any of them. */
const MEASURED_DIGITS = 14;
const UNITS = Object.values(PHYSICAL).flatMap(({ unit, inOtherUnits = {} }) => [
  unit,
  ...Object.keys(inOtherUnits),
]);

function physical(name: PhysicalName, unitAsked: string | undefined, t: Translate): Result | undefined {
  const { symbol, value, unit: ownUnit, isExact, inOtherUnits } = PHYSICAL[name];
  const sizes: Record<string, number> = { [ownUnit]: 1, ...inOtherUnits };
  const unit = unitAsked ?? ownUnit;
  if (!sizes[unit]) return undefined;
  const write = (unit: string, plain = false) =>
    formatNumber(value / sizes[unit]!, t.locale, {
      maximumSignificantDigits: !isExact && unit === ownUnit ? MEASURED_DIGITS : DIGITS,
      plain,
    });
  const isAll = Number((value / sizes[unit]).toPrecision(DIGITS)) === value / sizes[unit];
  return {
    title: write(unit),
    plain: write(unit, true),
    unit,
    subtitle: [`${t(`names.${name}`)}, ${symbol}`, t(isExact ? (isAll ? 'exact' : 'rounded') : 'measured')],
    facts: Object.keys(sizes)
      .filter((other) => other !== unit)
      .map((unit) => ({ label: t('inUnit', { unit }), value: write(unit) })),
  };
}

/** `pi to 5 places` is rounded, and the `first 5 digits of pi` begin with the 3. */
async function mathematical(name: MathematicalName, count: number, isDigits: boolean, t: Translate) {
  const places = count - Number(isDigits);
  if (places < 1 || places > MOST_PLACES) return undefined;
  const digits = await digitsOf(MATHEMATICAL[name], places, isDigits);
  return {
    title: digits.replace('.', formatNumber(1.5, t.locale)[1]!),
    subtitle: [
      `${t(`names.${name}`)}, ${MATHEMATICAL[name].symbol}`,
      t(isDigits ? 'digits' : 'places', { count }),
    ],
  };
}

export default defineGoodie({
  slots: {
    physical: optional(Object.keys(PHYSICAL) as PhysicalName[]),
    unit: optional([...new Set(UNITS.filter(Boolean))]),
    mathematical: optional(Object.keys(MATHEMATICAL) as MathematicalName[]),
    // Alone, these are no request for a constant.
    letter: optional(['e', 'phi', 'tau']),
    places: optional(number({ whole: true })),
    digits: optional(number({ whole: true })),
  },
  async handle({ slots, t }) {
    const { digits, places = USUAL_PLACES } = slots;
    const data = slots.physical
      ? physical(slots.physical, slots.unit, t)
      : await mathematical((slots.mathematical ?? slots.letter)!, digits ?? places, digits !== undefined, t);
    return data && result(t('name'), { ...data, copy: true });
  },
});
