// Makes a tree of tokens. From the loosest to the tightest:
//
//   sum      = signed { sign signed }            the signs bind by `LEVELS`; before `(` or a name, × is understood
//   signed   = ("−" | "+" | "~") signed | measured
//   measured = currency power | power [ unit { ["and"] numeral [unit] } ]
//   power    = suffixed [ ("^" | "root") exponent ]
//   suffixed = operand { "!" | "%" }
//   operand  = numeral | name | "(" sum ")" | function operand
import { SMALLER } from '../units/table';
import { gather, isCurrency, kindOf, raise, symbolOf, unitOf } from '../units/unit';
import { has, isFunction, OF_ANGLES } from './functions';
import { numeralOf } from './pieces';
import { toNumber } from './real';
import { attempt, isDone, refuse } from './refusal';
import type { Token } from './tokens';
import { holds, LEVELS, symbolsIn, type Measure, type Numeral, type Tree } from './tree';

/** In all of a sum's readings together, as each is worked out: a long sum has few. */
const MOST_TOKENS = 200;

const binary = (left: Tree, sign: string, right: Tree, isTight?: boolean): Tree => ({
  type: 'binary',
  sign,
  left,
  right,
  isTight,
});
const measure = (operand: Tree, symbol: string): Measure => ({ type: 'measure', operand, symbol });
const numeral = (digits: string) => numeralOf(digits, '.');
const isRadix = (tree: Tree) => tree.type === 'numeral' && tree.form === 'radix';
const isName = (tree?: Tree) => tree?.type === 'constant' || tree?.type === 'unknown';

/** What can stand before "of": `15%`, `2/3`. `1 of 5` is no sum. */
const isShare = (tree: Tree): boolean =>
  holds(
    tree,
    (node) =>
      (node.type === 'suffix' && node.sign === '%') ||
      (node.type === 'binary' && node.sign === '÷') ||
      (node.type === 'numeral' && toNumber(node.amount) < 1),
  );

/** Each of its units has one symbol. */
class Parser {
  private readonly hasRadix: boolean;
  private readonly hasLength: boolean;

  constructor(private readonly tokens: Token[]) {
    this.hasRadix = tokens.some((token) => token.type === 'operand' && isRadix(token.tree));
    this.hasLength = tokens.some(
      (token) => token.type === 'unit' && unitOf(token.symbols[0]!).bases.some(([base]) => base === 'm'),
    );
  }

  whole(): Tree {
    const tree = this.sum(LEVELS['=']);
    return this.tokens.length ? refuse('incomplete') : tree;
  }

  private signAt(index = 0): string {
    const token = this.tokens[index];
    return token?.type === 'sign' ? token.sign : '';
  }

  private unitAt(index = 0): string | undefined {
    const token = this.tokens[index];
    return token?.type === 'unit' ? token.symbols[0] : undefined;
  }

  private operandAt(index = 0): Tree | undefined {
    const token = this.tokens[index];
    return token?.type === 'operand' ? token.tree : undefined;
  }

  private take(...wanted: string[]): string | undefined {
    const sign = this.signAt();
    return wanted.includes(sign) && this.tokens.shift() ? sign : undefined;
  }

  private takeNumeral(): Numeral {
    const tree = this.operandAt();
    return tree?.type === 'numeral' && this.tokens.shift() ? tree : refuse('incomplete');
  }

  /** The sign that joins `left` to what follows. Among hexadecimals, `and` and `^` are what a programmer means. */
  private joint(left: Tree): string {
    const [sign, right] = [this.signAt(), this.operandAt(1)];
    if (sign === 'of') return '×';
    if (sign === '^') return right && isRadix(right) && holds(left, isRadix) ? 'xor' : '';
    return this.hasRadix && sign === 'and' ? '&' : this.hasRadix && sign === 'or' ? '|' : sign;
  }

  private sum(loosest = LEVELS['|']!): Tree {
    let left = this.signed();
    for (;;) {
      const [token, written] = [this.tokens[0], this.signAt()];
      const isImplied = written === '(' || isFunction(written) || isName(this.operandAt());
      const sign = isImplied ? '×' : this.joint(left);
      const level = has(LEVELS, sign) ? LEVELS[sign]! : 0;
      if (level < loosest) return left;
      if (!isImplied) this.tokens.shift();
      const right = this.sum(level + 1);
      const isTight = isImplied || (sign === '÷' && token?.type === 'sign' && token.isTight);
      if (written === 'of' && !isShare(left) && !isShare(right)) refuse('incomplete');
      // The unit of `π/2 rad` is that of the whole fraction.
      const isFraction = sign === '÷' && isTight && right.type === 'measure' && holds(left, isName);
      left =
        isFraction && !symbolsIn(left).length
          ? measure(binary(left, sign, right.operand), right.symbol)
          : binary(left, sign, right, isTight);
    }
  }

  private signed(then = () => this.measured()): Tree {
    const sign = this.take('−', '+', '~');
    if (!sign) return then();
    const operand = this.signed(then);
    if (sign === '+') return operand;
    // Ten below zero is a temperature, and not the opposite of one.
    const isCold = operand.type === 'measure' && unitOf(operand.symbol).offset;
    return isCold
      ? measure({ type: 'prefix', sign, operand: operand.operand }, operand.symbol)
      : { type: 'prefix', sign, operand };
  }

  /** `USD ÷ h`, with no number between them, is one unit. */
  private withRate(symbol: string): string {
    const below = this.signAt() === '÷' && this.unitAt(1);
    if (!below || isCurrency(below)) return symbol;
    this.tokens.splice(0, 2);
    return this.withRate(symbolOf(gather([...unitOf(symbol).factors, ...raise(unitOf(below).factors, -1)])));
  }

  private measured(): Tree {
    const before = this.unitAt();
    if (before && isCurrency(before)) {
      this.tokens.shift();
      const amount = this.power();
      // `$20 CAD`
      const after = isCurrency(this.unitAt() ?? '') && this.unitAt();
      if (after) this.tokens.shift();
      return measure(amount, this.withRate(after || before));
    }
    const amount = this.power();
    const isColon = amount.type === 'numeral' && amount.form === 'colon';
    const symbol = this.unitAt();
    if (isColon && !symbol) return this.duration(amount);
    if (!symbol) return this.signAt() === '÷' && this.unitAt(1) ? measure(amount, this.withRate('')) : amount;
    if (isColon && !/^(?:h|min)(?:$|\/)/.test(symbol)) refuse('incomplete');
    if (isColon && amount.digits.split(':').length > 2 && !symbol.startsWith('h')) refuse('incomplete');
    this.tokens.shift();
    return this.mixed(measure(amount, this.withRate(symbol)));
  }

  /** `2:45` is in hours, and `5:30/km` in minutes. Beside a distance, `25:00` could be either. */
  private duration(amount: Numeral): Tree {
    const hasSeconds = amount.digits.split(':').length > 2;
    if (this.signAt() === '÷' && kindOf(this.unitAt(1) ?? '') === 'length' && !hasSeconds)
      return measure(amount, this.withRate('min'));
    return this.hasLength && !hasSeconds ? refuse('incomplete') : measure(amount, 'h');
  }

  private mixed(first: Measure): Tree {
    const parts = [first];
    for (let larger = unitOf(first.symbol); first.operand.type === 'numeral' && !larger.offset;) {
      const skipped = ['and', ','].includes(this.signAt()) ? 1 : 0;
      const [amount, named] = [this.operandAt(skipped), this.unitAt(skipped + 1)];
      if (amount?.type !== 'numeral') break;
      const unit = unitOf(named ?? SMALLER[larger.symbol] ?? refuse('incomplete'));
      const share = toNumber(unit.size) / toNumber(larger.size);
      const isPart = unit.dimensions === larger.dimensions && share < 1;
      if (!isPart || (!named && toNumber(amount.amount) * share >= 1)) refuse('incomplete');
      this.tokens.splice(0, skipped + (named ? 2 : 1));
      parts.push(measure(amount, unit.symbol));
      larger = unit;
    }
    return parts.length > 1 ? { type: 'mixed', parts } : first;
  }

  private power(): Tree {
    const base = this.suffixed();
    if (this.take('root')) {
      const exponent = binary(numeral('1'), '÷', base, true);
      return binary(this.signed(), '^', { type: 'group', operand: exponent });
    }
    if (this.joint(base) === 'xor' || !this.take('^')) return base;
    const exponent = this.signed(() => this.power());
    this.take('th');
    return binary(base, '^', exponent);
  }

  private suffixed(): Tree {
    // Chinese says "of a hundred parts, twenty".
    if (this.take('%of')) return { type: 'suffix', sign: '%', operand: this.operand() };
    let tree = this.operand();
    for (let sign; (sign = this.take('!', '%', '√of'));) {
      // `5!!` is a double factorial, or excitement.
      if (tree.type === 'suffix' && tree.sign === sign) refuse('incomplete');
      tree =
        sign === '√of' ? { type: 'call', name: '√', operand: tree } : { type: 'suffix', sign, operand: tree };
    }
    return tree;
  }

  private operand(): Tree {
    const token = this.tokens.shift();
    if (token?.type === 'operand') return token.tree;
    if (token?.type !== 'sign') return refuse('incomplete');
    if (token.sign === '(') return { type: 'group', operand: this.bracketed() };
    if (token.sign === '!of') return { type: 'suffix', sign: '!', operand: this.operand() };
    if (has(OF_ANGLES, token.sign) && this.take('^')) return this.raisedCall(token.sign);
    return isFunction(token.sign) ? this.call(token.sign) : refuse('incomplete');
  }

  /** Brackets that are still open at the end close by themselves. */
  private bracketed(): Tree {
    const inner = this.sum();
    return this.take(')') || !this.tokens.length ? inner : refuse('incomplete');
  }

  /** `sin^-1 x` is the inverse, but `sin^2 x` a square. */
  private raisedCall(name: string): Tree {
    const [isNegative, exponent] = [this.take('−'), this.takeNumeral()];
    if (!isNegative) return binary(this.call(name), '^', exponent);
    return exponent.digits === '1' ? this.call(`a${name}`) : refuse('incomplete');
  }

  private call(name: string): Tree {
    const takeBase = () => (name === 'log' && this.take('_') ? this.takeNumeral() : undefined);
    const base = takeBase();
    this.take('of');
    const operand = this.take('(') ? this.bracketed() : this.bareArgument(name);
    return { type: 'call', name, operand, base: base ?? takeBase() };
  }

  /** `sin 2π`, `sin 2x` and `cos π/3` each have one angle. */
  private bareArgument(name: string): Tree {
    let tree = this.signed();
    if (!has(OF_ANGLES, name)) return tree;
    if (isName(this.operandAt())) tree = binary(tree, '×', this.signed(), true);
    const hasPi = holds(tree, ({ type }) => type === 'constant');
    return hasPi && this.take('÷') ? binary(tree, '÷', this.signed()) : tree;
  }
}

/** A tree for each way to take the units that a word may mean, the likeliest first. A word keeps one meaning. */
export function treesOf(tokens: Token[]): Tree[] {
  let choices = [tokens];
  const seen = new Set<string>();
  for (const token of tokens) {
    if (token.type !== 'unit' || token.symbols.length < 2 || seen.has(token.symbols.join())) continue;
    const key = token.symbols.join();
    seen.add(key);
    const settled = (choice: Token[], symbol: string): Token[] =>
      choice.map((one) =>
        one.type === 'unit' && one.symbols.join() === key ? { ...one, symbols: [symbol] } : one,
      );
    choices = choices
      .flatMap((choice) => token.symbols.map((symbol) => settled(choice, symbol)))
      .slice(0, Math.ceil(MOST_TOKENS / tokens.length));
  }
  const trees = choices.map((choice) => attempt(() => new Parser([...choice]).whole())).filter(isDone);
  return trees.length ? trees : refuse('incomplete');
}
