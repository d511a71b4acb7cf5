// How the words of a number add up. What makes no number is `NaN`.
import { scaled } from '../../../../shared/kit/numbers/figures';
import type { Token, Vocabulary } from './vocabulary';

const isScale = (token?: Token): boolean => token?.kind === 'scales' || token?.kind === 'suffixes';
const isDigit = (token?: Token): boolean => token?.kind === 'numbers' && token.value < 10;

/** What may be added to a word is less than this: 10 for `twenty`, 100 for `doscientos`, and 0 for `nine`. */
function roomAfter({ kind, value }: Token): number {
  if (kind !== 'numbers' || value < 20 || value % 10) return 0;
  return value % 100 ? 10 : 100;
}

function readWhole(tokens: Token[], { unitsFirst, andAfterTens, lastScaleImplied }: Vocabulary): number {
  const terms: { value: number; room: number }[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const [before, token, after, tens] = [tokens[at - 1], tokens[at]!, tokens[at + 1], tokens[at + 2]];
    let term = { value: token.value, room: roomAfter(token) };
    if (isScale(token)) {
      if (before ? before.kind === 'and' : token.kind === 'suffixes') return NaN;
      let count: number | undefined;
      while (terms.length && terms.at(-1)!.room < token.value) count = (count ?? 0) + terms.pop()!.value;
      term = { value: scaled(count ?? 1, token.value), room: token.value };
    } else if (token.kind === 'and') {
      // "Twenty and five" is two numbers, but `treinta y cinco` is one.
      const canJoin = isScale(before) || (andAfterTens && before?.kind === 'numbers');
      if (!canJoin || after?.kind !== 'numbers') return NaN;
      continue;
    } else if (unitsFirst && isDigit(token) && after?.kind === 'and' && tens && roomAfter(tens) === 10) {
      term = { value: token.value + tens.value, room: 0 };
      at += 2;
    } else if (token.kind === 'articles') {
      if (before || !isScale(after)) return NaN;
    } else if (token.kind !== 'numbers' && (token.kind !== 'figure' || (before && !isScale(before)))) {
      return NaN;
    } else if (isScale(before) && token.value === 0) {
      // A zero only marks a gap: `一百零五`.
      if (!lastScaleImplied || !after) return NaN;
      continue;
    } else if (lastScaleImplied && isScale(before) && !after && token.value < 10) {
      term.value *= before!.value / 10;
    }
    // "nine eleven" and "twenty twenty" are no sums.
    if (term.value >= (terms.at(-1)?.room ?? Infinity)) return NaN;
    terms.push(term);
  }
  return terms.length ? terms.reduce((sum, { value }) => sum + value, 0) : NaN;
}

/** What follows a fraction, as the product of its scales: `of a million`, `an`, or nothing. */
function readTail(tokens: Token[]): number {
  const scales = tokens.slice(tokens[0]?.kind === 'of' ? 1 : 0);
  if (scales[0]?.kind === 'articles') scales.shift();
  return scales.every(isScale) ? scales.reduce((product, { value }) => product * value, 1) : NaN;
}

/** `two thirds`, `half a dozen`, `two and a half million`, `zweieinhalb`. The part is at `at`. */
function readFraction(tokens: Token[], at: number, vocabulary: Vocabulary): number {
  const [head, parts, tail] = [tokens.slice(0, at), tokens[at]!.value, tokens.slice(at + 1)];
  const countOf = (words: Token[]) =>
    words.length === 1 && words[0]!.kind === 'articles' ? 1 : words.length ? readWhole(words, vocabulary) : 1;
  // Alone, `third` and `fifth` are places in a row.
  if (!head.length && parts !== 2 && !tail.length) return NaN;

  const and = head.findLastIndex(({ kind }) => kind === 'and');
  if (and < 0 && !Number.isNaN(countOf(head))) {
    // So is `twenty-third`.
    const isOrdinal = head.length > 0 && (roomAfter(head.at(-1)!) > 0 || isScale(head.at(-1)));
    return isOrdinal ? NaN : (countOf(head) / parts) * readTail(tail);
  }
  const whole = head.slice(0, and < 0 ? -1 : and);
  const part = countOf(head.slice(and < 0 ? -1 : and + 1)) / parts;
  // "A million and a half" has half a million more.
  const last = whole.at(-1);
  const unit = isScale(last) && ![10, 100].includes(last!.value) ? last!.value : 1;
  return part < 1 ? (countOf(whole) + part * unit) * readTail(tail) : NaN;
}

/** `three point one four`, `one point five million`. The point is at `at`. */
function readDecimal(tokens: Token[], at: number, vocabulary: Vocabulary): number {
  let end = tokens.length;
  while (isScale(tokens[end - 1]) && tokens[end - 1]!.value > 100) end--;
  const decimals = tokens.slice(at + 1, end);
  const digits = decimals.every(isDigit)
    ? decimals.map(({ value }) => value).join('') || NaN
    : decimals.some(({ kind }) => kind === 'figure')
      ? NaN
      : readWhole(decimals, vocabulary);
  const whole = at ? readWhole(tokens.slice(0, at), vocabulary) : 0;
  return scaled(Number(`${whole}.${digits}`), readTail(tokens.slice(end)));
}

export function readTokens(tokens: Token[], vocabulary: Vocabulary): number {
  const find = (wanted: Token['kind']) => tokens.findIndex(({ kind }) => kind === wanted);
  const [part, point, outOf] = [find('parts'), find('point'), find('outOf')];
  if (part >= 0) return readFraction(tokens, part, vocabulary);
  if (point >= 0) return readDecimal(tokens, point, vocabulary);
  if (outOf >= 0)
    return readWhole(tokens.slice(outOf + 1), vocabulary) / readWhole(tokens.slice(0, outOf), vocabulary);

  const [first, second, third] = tokens;
  const isProper = (token?: Token) => token?.kind === 'figure' && token.value > 0 && token.value < 1;
  // `1/2 a`, and `1 and 1/2`
  if (isProper(first)) return scaled(first!.value, readTail(tokens.slice(1)));
  if (second?.kind === 'and' && isProper(third) && Number.isInteger(first!.value))
    return (readWhole([first!], vocabulary) + third!.value) * readTail(tokens.slice(3));
  return readWhole(tokens, vocabulary);
}
