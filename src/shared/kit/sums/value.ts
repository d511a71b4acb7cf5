// A value is an amount with its unit. Dimensions belong to it, so kilograms cannot be added to metres.
import { gather, isCurrency, kindOf, raise, symbolOf, unitOf, type Factor, type Unit } from '../units/unit';
import {
  add,
  divide,
  multiply,
  negate,
  power,
  ratio,
  signOf,
  subtract,
  toNumber,
  ZERO,
  type Real,
} from './real';
import { refuse } from './refusal';

export interface Value {
  amount: Real;
  unit: Unit;
  /**
   * `percent`: it was written as one. `clock`: a time of day, in hours. `colon`: a duration that is written as `2:45`.
   * `difference`: between two temperatures.
   */
  form?: 'percent' | 'clock' | 'colon' | 'difference';
}

const HIGHEST_POWER = 12;

export const valueOf = (amount: Real, symbol = ''): Value => ({ amount, unit: unitOf(symbol) });
export const isNumber = ({ unit }: Value): boolean => !unit.factors.length;
export const numberIn = (value: Value): Real => (isNumber(value) ? value.amount : refuse('unlikeUnits'));

const isTemperature = ({ unit, form }: Value) => unit.dimensions === 'K' && form !== 'difference';
const isAlike = (a: Unit, b: Unit) =>
  a.dimensions === b.dimensions && (kindOf(a.symbol) === 'fuel') === (kindOf(b.symbol) === 'fuel');

/** Its amount in another unit, with no regard to where a scale has its zero. */
export function amountIn({ amount, unit }: Value, other: Unit): Real {
  if (unit.symbol === other.symbol) return amount;
  return isAlike(unit, other) ? multiply(amount, divide(unit.size, other.size)) : refuse('unlikeUnits');
}

/** Miles to the gallon and litres to 100 km say one thing, as do a speed and a pace. */
function isInverse(from: Unit, to: Unit): boolean {
  const kinds = [kindOf(from.symbol), kindOf(to.symbol)].sort().join();
  return from.dimensions !== to.dimensions && (kinds === 'fuel,fuel' || kinds === 'pace,speed');
}

export function convert(value: Value, unit: Unit): Value {
  if (value.form === 'clock') refuse('unlikeUnits');
  if (isInverse(value.unit, unit)) {
    if (signOf(value.amount) <= 0) refuse('notDefined');
    return { amount: divide(ratio(1n), multiply(value.amount, multiply(value.unit.size, unit.size))), unit };
  }
  // What happens once a second turns once a second.
  const turn = valueOf(ratio(1n), 'rev');
  if (value.unit.dimensions === 's⁻¹' && unit.dimensions === '°/s') return convert(times(value, turn), unit);
  if (value.unit.dimensions === '°/s' && unit.dimensions === 's⁻¹') return convert(over(value, turn), unit);
  if (!isTemperature(value))
    return {
      amount: amountIn(value, unit),
      unit,
      form: value.form === 'difference' ? value.form : undefined,
    };
  const absolute = add(value.amount, value.unit.offset ?? ZERO);
  if (signOf(absolute) < 0) refuse('belowAbsoluteZero');
  return { amount: subtract(amountIn({ ...value, amount: absolute }, unit), unit.offset ?? ZERO), unit };
}

function addToClock(a: Value, b: Value, sign: (amount: Real) => Real): Value {
  const hours = unitOf('h');
  const amount = add(amountIn(a, hours), sign(amountIn(b, hours)));
  if (b.form !== 'clock' || (a.form !== 'clock' && sign !== negate))
    return { amount, unit: hours, form: 'clock' };
  const isSpan = sign === negate && (a.form === 'clock' || a.form === 'colon') && signOf(amount) >= 0;
  return isSpan ? { amount, unit: hours, form: 'colon' } : refuse('notDefined');
}

/** What is added to a temperature is a difference, and so is what lies between two temperatures. */
function addDegrees(a: Value, b: Value, sign: (amount: Real) => Real): Value {
  const isStep = !isTemperature(b) || (a.unit.offset && !b.unit.offset);
  if (sign === negate && isTemperature(a) && !isStep)
    return { amount: subtract(a.amount, convert(b, a.unit).amount), unit: a.unit, form: 'difference' };
  const isScaleSecond =
    sign !== negate && !isStep && (!isTemperature(a) || (b.unit.offset && !a.unit.offset));
  const [scale, step] = isScaleSecond ? [b, a] : [a, b];
  return { ...scale, amount: add(scale.amount, sign(amountIn(step, scale.unit))) };
}

function addSigned(a: Value, b: Value, sign: (amount: Real) => Real): Value {
  if (a.form === 'clock' || b.form === 'clock') return addToClock(a, b, sign);
  if (a.unit.dimensions === 'K') return addDegrees(a, b, sign);
  const colon = [a, b].find(({ form }) => form === 'colon');
  const [smaller, larger] = [a.unit, b.unit].sort((one, other) => toNumber(one.size) - toNumber(other.size));
  const sumIn = (unit: Unit) => add(amountIn(a, unit), sign(amountIn(b, unit)));
  const isSmall = smaller !== larger && Math.abs(toNumber(sumIn(larger!))) < 1;
  const unit = colon?.unit ?? (isSmall ? smaller! : larger!);
  const form = colon?.form ?? (a.form === b.form ? a.form : undefined);
  return { amount: sumIn(unit), unit, form };
}

export const plus = (a: Value, b: Value): Value => addSigned(a, b, (amount) => amount);
export const minus = (a: Value, b: Value): Value => addSigned(a, b, negate);

function withFactors(amount: Real, factors: Factor[]): Value {
  if (factors.some(([, times]) => Math.abs(times) > HIGHEST_POWER)) refuse('tooLarge');
  const unit = unitOf(symbolOf(factors));
  // All else has cancelled, as in kilowatts times hours times a price for each kilowatt hour.
  const isPlain = !unit.dimensions || isCurrency(unit.dimensions);
  return isPlain ? valueOf(multiply(amount, unit.size), unit.dimensions) : { amount, unit };
}

/** A factor of `b` takes the unit that `a` has for the same thing, so that hours cancel minutes. */
function product(a: Value, b: Value, exponent: 1 | -1): Value {
  if (a.form === 'clock' || b.form === 'clock') refuse('notDefined');
  let amount = (exponent > 0 ? multiply : divide)(a.amount, b.amount);
  const scaled = isNumber(b) ? a : isNumber(a) && exponent > 0 ? b : undefined;
  if (scaled) return { ...scaled, amount, form: scaled.form === 'percent' ? undefined : scaled.form };

  const factors = raise(b.unit.factors, exponent).map(([symbol, times]): Factor => {
    const { dimensions, size } = unitOf(symbol);
    const alike = a.unit.factors.filter(([other]) => unitOf(other).dimensions === dimensions);
    const [taken] = alike.find(([other]) => other === symbol) ?? alike[0] ?? [symbol];
    amount = multiply(amount, power(divide(size, unitOf(taken).size), ratio(BigInt(times))));
    return [taken, times];
  });
  const value = withFactors(amount, gather([...a.unit.factors, ...factors]));
  return value.unit.dimensions === 'K' ? { ...value, form: 'difference' } : value;
}

export const times = (a: Value, b: Value): Value => product(a, b, 1);
export const over = (a: Value, b: Value): Value => product(a, b, -1);

export function toPower(base: Value, exponent: Real): Value {
  if (isNumber(base)) return valueOf(power(base.amount, exponent));
  const isWhole = (factors: Factor[]) => factors.every(([, times]) => Number.isInteger(times));
  const [own, basic] = [base.unit.factors, base.unit.bases].map((factors) =>
    raise(factors, toNumber(exponent)),
  );
  if (base.form === 'clock' || !isWhole(basic!)) refuse('unlikeUnits');
  // The root of an acre is a length, although no unit is half an acre's power.
  return isWhole(own!)
    ? withFactors(power(base.amount, exponent), gather(own!))
    : withFactors(power(multiply(base.amount, base.unit.size), exponent), gather(basic!));
}
