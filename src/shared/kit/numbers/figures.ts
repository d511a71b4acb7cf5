// Numbers in digits, which need no language's words.
import { SUPERSCRIPTS } from './format';

const ASCII = /^[ -~]*$/;
/** The zeros of full-width, Devanagari, Persian and Arabic digits. */
const ZEROS = [0xff10, 0x966, 0x6f0, 0x660];

function asciiDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  return String(code - ZEROS.find((zero) => code >= zero)!);
}

const plainPower = (power: string): string =>
  [...power].map((sign) => (sign === '⁻' ? '-' : SUPERSCRIPTS.indexOf(sign))).join('');

/** A number's signs as a plain keyboard has them: `１½` is `1 1/2`. */
export function plainSigns(text: string): string {
  const plain = ASCII.test(text)
    ? text
    : text
        .replace(/[０-９०-९۰-۹٠-٩]/g, asciiDigit)
        .replace(/[¼-¾⅐-⅞]/g, (glyph) => ` ${glyph.normalize('NFKD')}`)
        .replace(/[％＋，－．／]/g, (sign) => sign.normalize('NFKD'))
        .replace(/\s?×\s?10(⁻?[⁰¹²³⁴-⁹]+)/, (_, power: string) => `e${plainPower(power)}`)
        .replace(/[‐‑‒–−]/g, '-')
        .replace(/[’‘′]/g, "'")
        .replace(/⁄/g, '/')
        .replace(/٫/g, '.')
        .replace(/[\u200b-\u200f\u202a-\u202e\u2066-\u2069\u061c٬]/g, '');
  return plain.replace(/\s+/g, ' ').trim();
}

/** In threes, or in twos and a last three as in India. */
const isGrouped = (groups: string[]): boolean =>
  /^[1-9]\d{0,2}((,\d{3})+|(,\d\d)+,\d{3})$/.test(groups.join());

/** Digits with their separators, as a plain decimal: `1.234,5` is `1234.5`. */
export function readDigits(text: string, decimalMark: string): string | undefined {
  const groups = text.split(/\D/);
  const marks = text.match(/\D/g) ?? [];
  const last = marks.at(-1);
  if (!last) return text;
  // Nobody writes three hundred as `300,000`, although a machinist does write `2.000`.
  const couldBeDecimal = marks.length === 1 && last === decimalMark && !text.endsWith(',000');
  if (!couldBeDecimal && marks.every((mark) => mark === last) && isGrouped(groups)) return groups.join('');

  const [whole, others] = [groups.slice(0, -1), new Set(marks.slice(0, -1))];
  const isDecimal = '.,'.includes(last) && !others.has(last) && others.size <= 1;
  return isDecimal && (!others.size || isGrouped(whole))
    ? `${whole.join('') || 0}.${groups.at(-1)}`
    : undefined;
}

function readFraction(text: string): number {
  const [, whole, top, bottom] = /^(?:(\d+)[ -])?(\d+) ?\/ ?(\d+)$/.exec(text) ?? [];
  const part = Number(top) / Number(bottom);
  return whole && part >= 1 ? NaN : Number(whole ?? 0) + part;
}

/**
 * The value of `1,200.5`, `2e6` or `1 1/2`, in plain signs and with no sign before it. `decimalMark` decides only
 * where one separator stands before three digits. If it is `''`, that separator groups.
 */
export function readFigure(text: string, decimalMark: string): number | undefined {
  const [, digits, exponent = '0'] = /^((?:\d[\d.,' ]*|[.,]\d*)?\d)(?:e([-+]?\d+))?$/i.exec(text) ?? [];
  const value = digits ? Number(`${readDigits(digits, decimalMark)}e${exponent}`) : readFraction(text);
  return Number.isFinite(value) ? value : undefined;
}

/** Multiplies with no binary noise: 1.1 × 100 is 110. */
export const scaled = (value: number, scale: number): number =>
  scale === 1 ? value : Number((value * scale).toPrecision(15));
