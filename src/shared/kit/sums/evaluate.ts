// Works out a tree's value.
import { isCurrency, gather, symbolOf, unitOf, type Factor } from '../units/unit';
import {
  CONSTANTS,
  factorial,
  has,
  invertBits,
  logarithm,
  modulo,
  OF_AMOUNTS,
  OF_ANGLES,
  OF_NUMBERS,
  OF_TWO_NUMBERS,
  ROOTS,
  TO_ANGLES,
} from './functions';
import {
  divide,
  fromNumber,
  isExact,
  multiply,
  negate,
  ONE,
  power,
  ratio,
  toNumber,
  type Real,
} from './real';
import { refuse } from './refusal';
import type { Binary, Measure, Tree } from './tree';
import {
  amountIn,
  isNumber,
  minus,
  numberIn,
  over,
  plus,
  times,
  toPower,
  valueOf,
  type Value,
} from './value';

export type Angle = 'deg' | 'rad';

export interface Setting {
  /** The unit of an angle that names none. */
  angle: Angle;
  /** Every currency is changed into `currency`, by `rates`. */
  exchange?: { currency: string; rates: Record<string, number> };
  unknown?: Real;
}

function exchanged(value: Value, { exchange }: Setting): Value {
  if (!exchange) return value;
  const { currency, rates } = exchange;
  const rateOf = (code: string) => fromNumber(rates[code] || refuse('unlikeUnits'));
  let { amount } = value;
  const factors = value.unit.factors.map(([symbol, exponent]): Factor => {
    if (!isCurrency(symbol)) return [symbol, exponent];
    amount = multiply(amount, power(divide(rateOf(currency), rateOf(symbol)), ratio(BigInt(exponent))));
    return [currency, exponent];
  });
  return { ...value, amount, unit: unitOf(symbolOf(gather(factors))) };
}

function measured({ operand, symbol }: Measure, setting: Setting): Value {
  const amount = evaluate(operand, setting);
  if (amount.form === 'percent') refuse('incomplete');
  const form = operand.type === 'numeral' && operand.form === 'colon' ? 'colon' : undefined;
  return exchanged({ amount: numberIn(amount), unit: unitOf(symbol), form }, setting);
}

function combine({ sign }: Binary, left: Value, right: Value): Value {
  if (sign === '+' || sign === '−' || sign === '=') {
    // As on a desk calculator, `120 + 15%` adds 15% of 120.
    const isShare = sign !== '=' && right.form === 'percent' && left.form !== 'percent';
    if (isShare) return times(left, (sign === '+' ? plus : minus)(valueOf(ONE), right));
    return (sign === '+' ? plus : minus)(left, right);
  }
  if (sign === '×') return times(left, right);
  if (sign === '÷') return over(left, right);
  if (sign === '^') return toPower(left, numberIn(right));
  if (sign === 'mod') return { amount: modulo(left.amount, amountIn(right, left.unit)), unit: left.unit };
  return valueOf(OF_TWO_NUMBERS[sign]!(numberIn(left), numberIn(right)));
}

function radiansOf(value: Value, angle: Angle): number {
  const { amount, unit } = isNumber(value) ? valueOf(value.amount, angle === 'deg' ? '°' : 'rad') : value;
  if (unit.symbol === 'rad') return toNumber(amount);
  const degrees = amountIn({ amount, unit }, unitOf('°'));
  // Whole turns go before the angle becomes an approximation.
  const isMany = isExact(degrees) && Math.abs(toNumber(degrees)) > 360;
  return (toNumber(isMany ? modulo(degrees, ratio(360n)) : degrees) * Math.PI) / 180;
}

function call(name: string, value: Value, { angle }: Setting): Value {
  if (value.form === 'clock') refuse('notDefined');
  if (has(ROOTS, name)) return toPower(value, ratio(1n, ROOTS[name]!));
  if (has(OF_AMOUNTS, name)) return { amount: OF_AMOUNTS[name]!(value.amount), unit: value.unit };
  if (has(OF_ANGLES, name)) return valueOf(OF_ANGLES[name]!(radiansOf(value, angle)));
  if (!has(TO_ANGLES, name)) return valueOf(OF_NUMBERS[name]!(numberIn(value)));
  const radians = TO_ANGLES[name]!(numberIn(value));
  return angle === 'rad' ? valueOf(radians) : valueOf(multiply(radians, 180 / Math.PI), '°');
}

export function evaluate(tree: Tree, setting: Setting): Value {
  const of = (operand: Tree) => evaluate(operand, setting);
  switch (tree.type) {
    case 'numeral':
      return valueOf(tree.amount);
    case 'value':
      return exchanged(tree.value, setting);
    case 'constant':
      return valueOf(CONSTANTS[tree.name]!);
    case 'unknown':
      return valueOf(setting.unknown ?? refuse('incomplete'));
    case 'measure':
      return measured(tree, setting);
    case 'mixed':
      return tree.parts.map(of).reduce(plus);
    case 'group':
      return of(tree.operand);
    case 'binary':
      return combine(tree, of(tree.left), of(tree.right));
    case 'call':
      return tree.base
        ? valueOf(logarithm(numberIn(of(tree.operand)), tree.base.amount))
        : call(tree.name, of(tree.operand), setting);
    case 'prefix': {
      const value = of(tree.operand);
      if (value.form === 'clock') refuse('notDefined');
      return tree.sign === '~'
        ? valueOf(invertBits(numberIn(value)))
        : { ...value, amount: negate(value.amount) };
    }
    case 'suffix': {
      const amount = numberIn(of(tree.operand));
      return tree.sign === '!'
        ? valueOf(factorial(amount))
        : { ...valueOf(divide(amount, ratio(100n))), form: 'percent' };
    }
  }
}
