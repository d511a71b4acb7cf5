import { readDigits } from '../_shared/numbers';
import { refuse } from './value';

/** A number as a plain decimal, or a sign or name in the one spelling that the parser knows. */
export type Token = string;

const SPELLINGS = new Map(
  Object.entries({
    '−': '-',
    '×': '* x · ⋅ ✕ ✖',
    '÷': '/',
    '^': '**',
    '(': '[ {',
    ')': '] }',
    '°': 'deg degree degrees',
    '√': 'sqrt',
    '∛': 'cbrt',
    π: 'pi',
    τ: 'tau',
    φ: 'phi',
    Ans: 'ans',
    rad: 'radian radians',
    sin: 'sine',
    cos: 'cosine',
    tan: 'tangent',
    asin: 'arcsin',
    acos: 'arccos',
    atan: 'arctan',
    mod: 'modulo',
  }).flatMap(([token, spellings]) => spellings.split(' ').map((spelling) => [spelling, token] as const)),
);

const NUMERAL = /(\d+(?:[.,']\d+| \d{3}(?!\d))*|[.,]\d+)(e[-+]?\d+)?/;
/** `log2(8)` names its base, and `log100` does not. */
const TOKEN = new RegExp(String.raw`${NUMERAL.source}|log\d+(?= ?\(| \d)|[a-z]+|\*\*|\S`, 'g');

const lowered = (raised: string) => `^(${raised.normalize('NFKC')})`;

export const isNumeral = (token: Token = ''): boolean => /^\d/.test(token);

export function tokensOf(expression: string, locale: string): Token[] {
  const text = expression
    .toLowerCase()
    .replace(/⁻?[⁰¹²³⁴-⁹]+/g, lowered)
    .replace(/(?<=[\d)])(?:%| % )(?=[\d(])/g, ' mod ');
  return [...text.matchAll(TOKEN)].map(([token, digits, exponent = '']) =>
    digits
      ? (readDigits(digits, locale) ?? refuse('Not a number')) + exponent
      : (SPELLINGS.get(token) ?? token),
  );
}
