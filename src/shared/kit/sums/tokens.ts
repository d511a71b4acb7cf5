// Says what the pieces of a text are: numbers, units and signs. Of several that start in one place, the longest wins.
import { fold } from '../../sentences/fold';
import { readRaised } from '../units/unit';
import { CONSTANTS, FUNCTIONS, has, isFunction } from './functions';
import { fractionOf, glyphOf, numeralOf, piecesOf, type Piece } from './pieces';
import { fromNumber, isExact, ratio } from './real';
import { refuse } from './refusal';
import type { Numeral, Tree } from './tree';
import { valueOf } from './value';

/** What a language adds to the notation. Each function reads all of a text, or gives nothing. */
export interface Vocabulary {
  decimalMark: string;
  /** The symbols that it may stand for, the likeliest first. */
  units(text: string): string[];
  number(text: string): number | undefined;
  /** In hours since midnight. */
  clock?(text: string): number | undefined;
  /** Words, folded, and the notation that each stands for: `squared` is `^ 2`. */
  phrases?: Map<string, string>;
}

export type Token =
  | { type: 'operand'; tree: Tree }
  | { type: 'unit'; symbols: string[] }
  /** `isTight`: no space stood before it. */
  | { type: 'sign'; sign: string; isTight?: boolean };

const SPELLINGS: Record<string, string> = {
  '-': '−',
  '*': '×',
  x: '×',
  '·': '×',
  '⋅': '×',
  '✕': '×',
  '✖': '×',
  '/': '÷',
  '∕': '÷',
  '**': '^',
  '[': '(',
  '{': '(',
  ']': ')',
  '}': ')',
  sqrt: '√',
  cbrt: '∛',
  pi: 'π',
  tau: 'τ',
  phi: 'φ',
  arcsin: 'asin',
  arccos: 'acos',
  arctan: 'atan',
  lg: 'log',
  mod: 'mod',
  xor: 'xor',
  ncr: 'nCr',
  npr: 'nPr',
};

/** In pieces. */
const LONGEST_NAME = 9;
const LONGEST_NUMBER = 16;
const IN_PHRASE = /[:'-]/;
const IN_CLOCK = /[.']/;
const IN_UNIT = /[-°'"./·*^()⁻⁰¹²³⁴-⁹\p{Sc}]/u;

/** The notation that can stand among plain words. */
export const notationWords = (): string[] =>
  [...Object.keys(SPELLINGS), ...FUNCTIONS, ...Object.keys(CONSTANTS)].filter((word) =>
    /^[a-z-]+$/.test(word),
  );

export function notationOf(word: string): string | undefined {
  if (has(SPELLINGS, word)) return SPELLINGS[word];
  return isFunction(word) || has(CONSTANTS, word) ? word : undefined;
}

const isWhole = (piece?: Piece) => /^\d+$/.test(piece?.text ?? '');

function numeralFor(value: number): Numeral {
  const amount = fromNumber(value);
  if (!isExact(amount) || amount.bottom === 1n || amount.bottom > 16n)
    return { type: 'numeral', amount, digits: String(value) };
  const { top, bottom } = amount;
  return fractionOf(top > bottom ? String(top / bottom) : undefined, String(top % bottom), String(bottom));
}

/** What was read, and the index of the piece after it. */
type Found<Value> = [value: Value, next: number];

class Tokeniser {
  private readonly pieces: Piece[];
  private readonly tokens: Token[] = [];

  constructor(
    private readonly text: string,
    private readonly vocabulary: Vocabulary,
    private readonly names: Record<string, Tree>,
  ) {
    this.pieces = piecesOf(text);
  }

  all(): Token[] {
    for (let at = 0; at < this.pieces.length;) at = this.read(at);
    return this.tokens;
  }

  private isTight(at: number): boolean {
    return this.pieces[at - 1]?.end === this.pieces[at]?.start;
  }

  private stretch(at: number, next: number): string {
    return this.text.slice(this.pieces[at]!.start, this.pieces[next - 1]!.end);
  }

  /** `signs` are those that what is read can hold. */
  private longest<Value>(at: number, most: number, signs: RegExp, read: (text: string) => Value | undefined) {
    const stop = this.pieces
      .slice(at, at + most)
      .findIndex(({ type, text }) => type === 'sign' && !signs.test(text));
    for (let next = Math.min(at + (stop < 0 ? most : stop), this.pieces.length); next > at; next--) {
      const value = read(this.stretch(at, next));
      if (value !== undefined) return [value, next] as Found<Value>;
    }
    return undefined;
  }

  private phraseAt(at: number): Found<string> | undefined {
    const { phrases } = this.vocabulary;
    const { text, type } = this.pieces[at]!;
    const notation = notationOf(text.toLowerCase()) ?? (type === 'sign' ? text : undefined);
    return (
      (phrases && this.longest(at, 6, IN_PHRASE, (words) => phrases.get(fold(words)))) ??
      (notation === undefined ? undefined : [notation, at + 1])
    );
  }

  private unitAt(at: number): Found<string[]> | undefined {
    const piece = this.pieces[at];
    if (!piece || !/^[\p{L}°'"\p{Sc}]/u.test(piece.text) || has(this.names, piece.text)) return undefined;
    return this.longest(at, LONGEST_NAME, IN_UNIT, (name) => {
      const symbols = this.vocabulary.units(name);
      return symbols.length ? symbols : undefined;
    });
  }

  /** `1/2` is one number in `1 1/2`, in `1/2 cup` and in `3 ÷ 1/2`. Elsewhere it is a division. */
  private fractionAt(at: number): Found<Numeral> | undefined {
    const [whole, second] = [this.pieces[at]!, this.pieces[at + 1]];
    const glyph = isWhole(whole) && glyphOf(second?.text ?? '');
    if (glyph) return [fractionOf(whole.text, ...glyph), at + 2];
    const last = this.tokens.at(-1);
    const after = last?.type === 'sign' ? last : undefined;
    const isAt = (index: number) =>
      isWhole(this.pieces[index]) &&
      isWhole(this.pieces[index + 2]) &&
      this.pieces[index + 1]!.text === '/' &&
      this.isTight(index + 1) &&
      this.isTight(index + 2) &&
      !(
        /^[/^!*⁰¹²³⁴-⁹]/.test(this.pieces[index + 3]?.text.replace(/^\*$/, '') ?? '') &&
        this.isTight(index + 3)
      );
    const partsAt = (index: number) => [this.pieces[index]!.text, this.pieces[index + 2]!.text] as const;
    if (after?.sign === '^') return undefined;
    if (isWhole(whole) && isAt(at + 1)) return [fractionOf(whole.text, ...partsAt(at + 1)), at + 4];
    // Builders write `1-1/2 in`.
    if (isWhole(whole) && second?.text === '-' && this.isTight(at + 2) && isAt(at + 2) && this.unitAt(at + 5))
      return [fractionOf(whole.text, ...partsAt(at + 2)), at + 5];
    if (!isAt(at)) return undefined;
    const isDivisor = after?.sign === '÷' && !(this.isTight(at) && this.pieces[at - 1]!.text === '/');
    const isMeasured = after?.sign !== '÷' && this.unitAt(at + 3);
    return isDivisor || isMeasured ? [fractionOf(undefined, ...partsAt(at)), at + 3] : undefined;
  }

  /** Each stretch from here that has a word, and is a number: `2 million`, `half a`. */
  private wordedAt(at: number): Found<Numeral>[] {
    const found: Found<Numeral>[] = [];
    let hasWord = false;
    for (let next = at + 1; next <= Math.min(at + LONGEST_NUMBER, this.pieces.length); next++) {
      const { type, text } = this.pieces[next - 1]!;
      const isJoint = text === '/' || (text === '-' && hasWord && this.pieces[next]?.type === 'word');
      if ((type === 'sign' && !isJoint) || has(this.names, text)) break;
      hasWord ||= type === 'word';
      const isEnd = hasWord && type !== 'sign' && this.vocabulary.phrases?.get(fold(text)) !== 'of';
      const value = isEnd ? this.vocabulary.number(this.stretch(at, next)) : undefined;
      if (value !== undefined && value >= 0) found.push([numeralFor(value), next]);
    }
    return found;
  }

  /** Of `5` and `5千` in `5千米`, the one that goes furthest with its unit, and then the shorter. */
  private numberAt(at: number): Found<Numeral> | undefined {
    const { type, text } = this.pieces[at]!;
    const inDigits: Found<Numeral>[] =
      type === 'numeral'
        ? [this.fractionAt(at) ?? [numeralOf(text, this.vocabulary.decimalMark), at + 1]]
        : [];
    const choices = [...inDigits, ...this.wordedAt(at)];
    if (choices.length < 2) return choices[0];
    const reaches = choices.map(([, next]) => this.unitAt(next)?.[1] ?? next);
    return choices[reaches.indexOf(Math.max(...reaches))];
  }

  private clockAt(at: number): Found<Tree> | undefined {
    const { clock } = this.vocabulary;
    const [hours, next] = (clock && this.longest(at, 6, IN_CLOCK, clock)) ?? [];
    if (hours === undefined) return undefined;
    const value = valueOf(ratio(BigInt(Math.round(hours * 3600)), 3600n), 'h');
    return [{ type: 'value', value: { ...value, form: 'clock' } }, next!];
  }

  private addOperand([tree, next]: Found<Tree>): number {
    this.tokens.push({ type: 'operand', tree });
    // No sum has such a row, and a long one is slow to read.
    const row = this.tokens
      .slice(-3)
      .filter((token) => token.type === 'operand' && token.tree.type === 'numeral');
    if (row.length === 3) refuse('incomplete');
    return next;
  }

  private addSigns(notation: string, at: number): void {
    for (const sign of notation.split(' ').filter(Boolean))
      if (/^\d/.test(sign)) this.addOperand([numeralOf(sign, '.'), at]);
      else if (has(CONSTANTS, sign)) this.addOperand([{ type: 'constant', name: sign }, at]);
      else if (sign === '^of') this.raiseByLast();
      else this.tokens.push({ type: 'sign', sign, isTight: this.isTight(at) });
  }

  /** `2的10次方` is "2 of 10" until its last word makes it a power. */
  private raiseByLast(): void {
    const of = this.tokens.findLast((token) => token.type === 'sign' && token.sign !== '−');
    if (of?.type !== 'sign' || of.sign !== 'of') refuse('incomplete');
    else of.sign = '^';
  }

  /** What a sign means where it stands. */
  private inPlace(notation: string, at: number, next: number): string {
    const after = this.pieces[next];
    const isBeforeOperand = after?.type === 'numeral' || after?.text === '(';
    const { text } = this.pieces[at]!;
    // `2x + 3` and `2x - 3` are algebra, but `2 x -3` is a product.
    const isSigned =
      after?.text === '+' || (after?.text === '-' && (this.isTight(at) || !this.isTight(next + 1)));
    if (text.toLowerCase() === 'x' && isSigned) refuse('incomplete');
    if (text === '%' && isBeforeOperand && this.isTight(at) === this.isTight(next)) return 'mod';
    if (/^⁻?[⁰¹²³⁴-⁹]/.test(text)) return `^ ${String(readRaised(text)).replace('-', '− ')}`;
    // `log2(8)` names its base, and `log100` does not.
    const hasBase = this.isTight(next) && /^\d+(?: ?\(| [\d.]| ?[a-z]\b)/.test(this.text.slice(after?.start));
    return notation === 'log' && hasBase ? 'log _' : notation;
  }

  /** Reads what starts at a piece, and gives the index of the piece after it. */
  private read(at: number): number {
    const { text, type } = this.pieces[at]!;
    if (has(this.names, text)) return this.addOperand([this.names[text]!, at + 1]);
    const last = this.tokens.at(-1);
    const isAfterAmount = last !== undefined && (last.type !== 'sign' || last.sign === ')');
    let phrase = type === 'numeral' ? undefined : this.phraseAt(at);
    // `a` is "per" in `$9 a day`, and one in `a day`.
    if (phrase?.[0] === 'each') {
      // `3 times a day` is no product.
      const isMeasured = this.unitAt(phrase[1]) && !(last?.type === 'sign' && last.sign === '×');
      phrase = isMeasured ? [isAfterAmount ? '÷' : '1', phrase[1]] : undefined;
    }

    const unit = this.unitAt(at);
    const isOperator = phrase && (isAfterAmount || type === 'sign');
    const number = isOperator || (unit && last?.type === 'operand') ? undefined : this.numberAt(at);
    const clock = isOperator ? undefined : this.clockAt(at);
    const [byPhrase, byUnit, byNumber] = [phrase?.[1] ?? 0, unit?.[1] ?? 0, number?.[1] ?? 0];
    if (clock && clock[1] > byNumber) return this.addOperand(clock);
    if (number && byNumber >= byUnit && byNumber > byPhrase) return this.addOperand(number);
    if (unit && (byUnit > byPhrase || (byUnit === byPhrase && type === 'sign'))) {
      this.tokens.push({ type: 'unit', symbols: unit[0] });
      return byUnit;
    }
    if (!phrase) refuse('incomplete');
    this.addSigns(this.inPlace(phrase[0], at, byPhrase), at);
    return byPhrase;
  }
}

/** `text` is as `plainText` gives it. `names` are words that stand for whole trees. */
export const tokensOf = (text: string, vocabulary: Vocabulary, names: Record<string, Tree> = {}): Token[] =>
  new Tokeniser(text, vocabulary, names).all();
