// The one evaluator, for the back end and the keypad. It works out a value, and spells out how it read the text.
import { decimalMarkOf, formatNumber } from '../_shared/numbers';
import { CONSTANTS, factorial, FUNCTIONS, logarithm, OF_ANGLES, OPERATORS } from './functions';
import { isNumeral, tokensOf, type Token } from './tokens';
import { divide, fromDecimal, multiply, negate, ratio, Refusal, refuse, toNumber, type Value } from './value';

export const LONGEST = 200;

type Operator = keyof typeof OPERATORS;

export interface Term {
  value: Value;
  reading: string;
  /** Its outermost step, where that changes what may be done with it. */
  kind?: Operator | 'numeral' | 'percent' | 'angle';
}

const has = (table: object, token: Token = '') => Object.hasOwn(table, token);
const isFunction = (token: Token = '') => has(FUNCTIONS, token) || /^log\d+$/.test(token);
const unreadable = () => refuse('Not a complete sum');
const inDegrees = (value: Value) => multiply(value, Math.PI / 180);

function combine(left: Term, operator: Operator, right: Term): Term {
  // As on a desk calculator, `120 + 15%` adds 15% of 120.
  const isShare = '+−'.includes(operator) && right.kind === 'percent' && left.kind !== 'percent';
  const isOfWhole = operator === 'of' && left.kind === 'numeral' && toNumber(left.value) >= 1;
  if (isOfWhole) unreadable();
  const isPercent = '+−'.includes(operator) && right.kind === 'percent' && !isShare;
  return {
    value: OPERATORS[operator](left.value, isShare ? multiply(left.value, right.value) : right.value),
    reading: [left.reading, operator, right.reading].join(operator === '^' ? '' : ' '),
    kind: isPercent ? 'percent' : operator,
  };
}

/** Nobody means 30 radians by `sin 30`: a bare number beyond a full turn is in degrees, and the reading says so. */
function asAngle(term: Term): Term {
  if (term.kind === 'angle' || /°|π|rad/.test(term.reading)) return term;
  return term.kind === 'numeral' && Math.abs(toNumber(term.value)) > 2 * Math.PI
    ? { value: inDegrees(term.value), reading: `${term.reading}°` }
    : { value: term.value, reading: `${term.reading} rad` };
}

/** Recursive descent: each method reads one level of precedence, the loosest first. */
class Parser {
  constructor(
    private readonly tokens: Token[],
    private readonly locale: string,
    private readonly constants: Record<string, Value>,
  ) {}

  whole(): Term {
    const term = this.sum();
    return this.tokens.length ? unreadable() : term;
  }

  private take<Wanted extends Token>(...wanted: Wanted[]): Wanted | undefined {
    return wanted.includes(this.tokens[0] as Wanted) ? (this.tokens.shift() as Wanted) : undefined;
  }

  private sum(): Term {
    let term = this.product();
    for (let sign; (sign = this.take('+', '−'));) term = combine(term, sign, this.product());
    return term;
  }

  private product(): Term {
    let term = this.signed();
    for (;;) {
      const [next] = this.tokens;
      const isImplied = next === '(' || isFunction(next) || has(this.constants, next);
      const operator = isImplied ? '×' : this.take('×', '÷', 'of', 'mod', 'choose');
      if (!operator) return term;
      term = combine(term, operator, this.signed());
    }
  }

  private signed(): Term {
    if (!this.take('−')) return this.power();
    const { value, reading, kind } = this.signed();
    return { value: negate(value), reading: `−${reading}`, kind };
  }

  private power(): Term {
    const base = this.suffixed();
    return this.take('^') ? combine(base, '^', this.signed()) : base;
  }

  private suffixed(): Term {
    const { value, reading, kind } = this.operand();
    if (this.take('!')) return { value: factorial(value), reading: `${reading}!` };
    if (this.take('%')) return { value: divide(value, ratio(100n)), reading: `${reading}%`, kind: 'percent' };
    if (this.take('°')) return { value: inDegrees(value), reading: `${reading}°`, kind: 'angle' };
    if (this.take('rad')) return { value, reading: `${reading} rad`, kind: 'angle' };
    return { value, reading, kind };
  }

  private operand(): Term {
    const token = this.tokens.shift() ?? unreadable();
    if (isNumeral(token)) return { value: fromDecimal(token), reading: this.write(token), kind: 'numeral' };
    if (has(this.constants, token)) return { value: this.constants[token]!, reading: token };
    if (isFunction(token)) return this.call(token);
    if (token !== '(') return unreadable();
    const inner = this.bracketed();
    return { ...inner, reading: `(${inner.reading})` };
  }

  /** Brackets that are still open at the end close by themselves. */
  private bracketed(): Term {
    const inner = this.sum();
    return this.take(')') || !this.tokens.length ? inner : unreadable();
  }

  private call(name: string): Term {
    const given = this.take('(') ? this.bracketed() : this.bareArgument(name);
    const argument = has(OF_ANGLES, name) ? asAngle(given) : given;
    const value = FUNCTIONS[name]?.(argument.value) ?? logarithm(argument.value, Number(name.slice(3)));
    return { value, reading: `${name}(${argument.reading})` };
  }

  /** `sin 2π` and `cos π/3` each have one angle. */
  private bareArgument(name: string): Term {
    let term = this.signed();
    if (!has(OF_ANGLES, name)) return term;
    if (this.tokens[0] === 'π') term = combine(term, '×', this.signed());
    return term.reading.endsWith('π') && this.take('÷') ? combine(term, '÷', this.signed()) : term;
  }

  private write(decimal: string): string {
    return decimal
      .replace('.', decimalMarkOf(this.locale))
      .replace(/^\d+/, (whole) => formatNumber(BigInt(whole), this.locale));
  }
}

/** `last` is the value of `Ans`. */
export function evaluate(expression: string, locale: string, last?: Value): Term | Refusal {
  try {
    if (expression.length > LONGEST) refuse('Too long');
    const constants = last === undefined ? CONSTANTS : { ...CONSTANTS, Ans: last };
    return new Parser(tokensOf(expression, locale), locale, constants).whole();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}
