// Parts a text into its numerals, words and signs, which know nothing yet of what they mean.
import { plainSigns, readDigits } from '../numbers/figures';
import { add, divide, fromDecimal, ratio, ZERO, type Real } from './real';
import { refuse } from './refusal';
import type { Numeral } from './tree';

export interface Piece {
  text: string;
  type: 'numeral' | 'word' | 'sign';
  start: number;
  end: number;
}

const PIECE =
  /(0x[\da-f]+(?:_[\da-f]+)*|0b[01]+(?:_[01]+)*|0o[0-7]+)(?![a-z\d])|((?<=log)\d\d?(?= \d)|\d{1,3}(?::[0-5]\d){1,2}(?!\d)|(?:\d+(?:[.,]\d+|['_]\d{3}(?!\d)| \d{3}(?![\d/]))*|(?<!\p{L})[.,]\d+)(?:e[-+]?\d+)?|[¼-¾⅐-⅞])|([\p{sc=Han}πτφ]|[\p{sc=Latin}µμΩ]+)|⁻?[⁰¹²³⁴-⁹]+|\*\*|<<|>>|\S/giu;

/** A text as a plain keyboard would have typed it. Its case stays, as `mJ` is not `MJ`. */
export const plainText = (text: string): string =>
  (/^[ -~]*$/.test(text)
    ? text
    : text
        .replace(/[！-～℃℉㎡㎝㎞㎏\u2126]/g, (sign) =>
          sign.normalize('NFKC').replace('2', sign === '㎡' ? '²' : '2'),
        )
        .replace(/[\p{Nd}‐‑‒–−’‘′⁄٫\u200b-\u200f\u202a-\u202e\u2066-\u2069٬]/gu, plainSigns)
        .replace(/[“”″]/g, '"')
        .replace(/[º˚]/g, '°')
  )
    .replace(/''/g, '"')
    .replace(/\s+/g, ' ')
    .trim();

export const piecesOf = (text: string): Piece[] =>
  [...text.matchAll(PIECE)].map(({ 0: piece, 1: radix, 2: numeral, 3: word, index }) => ({
    text: piece,
    type: radix || numeral ? 'numeral' : word ? 'word' : 'sign',
    start: index,
    end: index + piece.length,
  }));

export function fractionOf(whole: string | undefined, top: string, bottom: string): Numeral {
  const amount = add(ratio(BigInt(whole ?? 0)), ratio(BigInt(top), BigInt(bottom)));
  return { type: 'numeral', amount, digits: `${whole ? `${whole} ` : ''}${top}/${bottom}`, form: 'fraction' };
}

export const glyphOf = (text: string): [top: string, bottom: string] | undefined =>
  /^[¼-¾⅐-⅞]$/.test(text) ? (text.normalize('NFKD').split('⁄') as [string, string]) : undefined;

export function numeralOf(typed: string, decimalMark: string): Numeral {
  const text = typed.toLowerCase().replaceAll('_', '');
  const glyph = glyphOf(text);
  if (glyph) return fractionOf(undefined, ...glyph);
  if (/^0[xbo]/.test(text))
    return { type: 'numeral', amount: ratio(BigInt(text)), digits: text, form: 'radix' };
  if (text.includes(':')) {
    const inSixtieths = (rest: Real, part: string) => add(ratio(BigInt(part)), divide(rest, ratio(60n)));
    const amount = text.split(':').reduceRight<Real>(inSixtieths, ZERO);
    return { type: 'numeral', amount, digits: text, form: 'colon' };
  }
  const [figure = '', exponent] = text.split('e');
  const digits = (readDigits(figure, decimalMark) ?? refuse('incomplete')) + (exponent ? `e${exponent}` : '');
  return { type: 'numeral', amount: fromDecimal(digits), digits };
}
