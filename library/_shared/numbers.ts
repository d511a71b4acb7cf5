// How every answer reads and writes a number. Scripts import this too, so it uses nothing of Node's.
import { remember } from './locale';

const formatFor = remember((key) => {
  const [locale, options] = JSON.parse(key) as [string, Intl.NumberFormatOptions];
  return new Intl.NumberFormat(locale, { numberingSystem: 'latn', ...options });
});

/** Writes a number as the reader would. By default it has up to 12 significant digits, which hides binary noise. */
export const formatNumber = (
  value: number | bigint,
  locale: string,
  options: Intl.NumberFormatOptions = typeof value === 'bigint' ? {} : { maximumSignificantDigits: 12 },
): string => formatFor(JSON.stringify([locale, options])).format(value === 0 ? 0 : value);

export const decimalMarkOf = remember((locale) => (formatNumber(1.5, locale).includes(',') ? ',' : '.'));

/** In threes, or in twos and a last three as in India. */
const isGrouped = (groups: string[]): boolean =>
  /^[1-9]\d{0,2}((,\d{3})+|(,\d\d)+,\d{3})$/.test(groups.join());

/**
 * Digits with their separators, as a plain decimal: `1.234,5` is `1234.5`. Only where one separator stands before
 * three digits does the locale decide.
 */
export function readDigits(text: string, locale: string): string | undefined {
  if (!/^(?:\d[\d.,' ]*|[.,]\d*)(?<=\d)$/.test(text)) return undefined;
  const groups = text.split(/\D/);
  const marks = text.match(/\D/g) ?? [];
  const last = marks.at(-1);
  if (!last) return text;
  const isOneKind = marks.every((mark) => mark === last);
  if (isOneKind && isGrouped(groups) && (marks.length > 1 || last !== decimalMarkOf(locale)))
    return groups.join('');

  const [whole, others] = [groups.slice(0, -1), new Set(marks.slice(0, -1))];
  const isDecimal = '.,'.includes(last) && !others.has(last) && others.size <= 1;
  return isDecimal && (!others.size || isGrouped(whole))
    ? `${whole.join('') || 0}.${groups.at(-1)}`
    : undefined;
}

const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');
const SCALES: Record<string, number> = {
  dozen: 12,
  hundred: 100,
  thousand: 1e3,
  million: 1e6,
  billion: 1e9,
  trillion: 1e12,
};
const PARTS: Record<string, number> = {
  half: 2,
  halves: 2,
  third: 3,
  quarter: 4,
  fourth: 4,
  fifth: 5,
  eighth: 8,
  tenth: 10,
};

const SCALE = Object.keys(SCALES).join('|');
const PART = `(?:${Object.keys(PARTS).join('|')})s?`;
const WORD = `(?:${[...TENS, ...SMALL.toReversed()].join('|')}|${SCALE}|${PART})`;
const GLYPH = '[¼-¾⅐-⅞]';
const DIGITS = String.raw`(?:(?:\d{1,3}(?: \d{3}(?![\d/]))+|\d+)(?:[.,']\d+)*|[.,]\d+)`;
const FRACTION = String.raw`(?:\d+ ?/ ?\d+|${GLYPH})`;

/**
 * The source of a pattern, with no groups, for what `readNumber` may read in a tidied query in lower case:
 * `-1,200.5`, `2e6`, `1 1/2`, `1½`, `3 million`, `twenty-one`, `two and a half`, `half a`.
 */
export const NUMBER = String.raw`(?:[-+]?(?:(?:\d+[ -]?(?=${GLYPH})|\d+(?: and | |-))?${FRACTION}|${DIGITS}(?:e[-+]?\d+)?(?: (?:${SCALE})\b)?(?: and an? ${PART})?)|\b(?:an? )?${WORD}(?:(?:[ -]| and (?:an? )?| an? )${WORD}){0,12}\b(?: (?:of )?an?\b)?)`;

const partOf = (word = ''): number | undefined =>
  [word, word.slice(0, -1)]
    .map((form) => (Object.hasOwn(PARTS, form) ? PARTS[form] : undefined))
    .find(Boolean);

function readWholeWords(words: string[]): number | undefined {
  let [total, group, room] = [0, 0, Infinity];
  for (const word of words) {
    const value = TENS.includes(word) ? 20 + 10 * TENS.indexOf(word) : SMALL.indexOf(word);
    const scale = Object.hasOwn(SCALES, word) ? SCALES[word]! : 0;
    // "nine eleven" and "twenty twenty" are no sums.
    if (value >= room || (value < 0 && !scale)) return undefined;
    if (value >= 0) [group, room] = [group + value, value >= 20 ? 10 : 0];
    else if (scale <= 100) [group, room] = [(group || 1) * scale, scale];
    else [total, group, room] = [total + (group || 1) * scale, 0, 1000];
  }
  return total + group;
}

function readWords(text: string): number | undefined {
  const words = text.split(/[ -]/).filter((word) => !/^(an?|and|of)$/.test(word));
  const at = words.findIndex(partOf);
  if (at < 0) return words.length ? readWholeWords(words) : undefined;
  const times = readWholeWords(words.slice(at + 1)) || 1;
  const count = readWholeWords(words.slice(0, at));
  return count === undefined ? undefined : ((count || 1) / partOf(words[at])!) * times;
}

function readUnsigned(text: string, locale: string): number | undefined {
  const [, whole = '0', top, bottom] = /^(?:(\d+)(?: and | |-)+)?(\d+) ?\/ ?(\d+)$/.exec(text) ?? [];
  if (top) return Number(whole) + Number(top) / Number(bottom);
  const [, before, part] = new RegExp(`^(.+) and ((?:\\w+[ -])?${PART}.*)$`).exec(text) ?? [];
  if (before && part) {
    const scale = SCALES[part.split(' ').at(-1)!] ?? 1;
    return (readUnsigned(before, locale) ?? NaN) * scale + (readWords(part) ?? NaN);
  }
  const [, digits, exponent = '0', scale = ''] =
    /^([\d.,' ]*\d)(?:e([-+]?\d+))?(?: ([a-z]+))?$/.exec(text) ?? [];
  if (!digits) return readWords(text);
  return Number(`${readDigits(digits, locale)}e${exponent}`) * (scale ? (SCALES[scale] ?? NaN) : 1);
}

/** The value of a tidied text in lower case that is one number and nothing else. */
export function readNumber(text: string, locale: string): number | undefined {
  const spelt = text.replace(new RegExp(GLYPH), (glyph) => ` ${glyph.normalize('NFKD').replace('⁄', '/')}`);
  const size = readUnsigned(spelt.replace(/^[-+]/, '').trim(), locale);
  if (size === undefined || !Number.isFinite(size)) return undefined;
  return text.startsWith('-') ? -size : size;
}

/** For a copy button or a field: the reader's decimal mark, and no grouping. */
export const plainNumber = (value: number, locale: string, digits = 12): string =>
  String(Number(value.toPrecision(digits))).replace('.', decimalMarkOf(locale));

export const superscript = (whole: number | string): string =>
  String(whole).replace(/[-\d]/g, (sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)] ?? '⁻');

/** As `formatNumber`, but with a power of ten for the very large and the very small: `6.674 × 10⁻¹¹`. */
export function formatQuantity(value: number, locale: string, digits = 12): string {
  const [mantissa, exponent] = value
    .toExponential(digits - 1)
    .split('e')
    .map(Number) as [number, number];
  const options = { maximumSignificantDigits: digits };
  return exponent >= -6 && exponent < 15
    ? formatNumber(value, locale, options)
    : `${formatNumber(mantissa, locale, options)} × 10${superscript(exponent)}`;
}

/**
 * Parts a list into the texts of its numbers. A comma with no space after it parts them too, unless the list has
 * other separators and the reader would write that comma within a number: `1,250 and 300`.
 */
export function splitNumbers(list: string, locale: string): string[] {
  const items = list.split(/ ?[,;]? (?:and |& )?|;/).filter((item) => item && item !== ',');
  const oneNumber = decimalMarkOf(locale) === ',' ? /^[^,]+,\d+$/ : /^-?\d{1,3}(?:,\d{3})+(?:\.\d+)?$/;
  return items.flatMap((item) => (items.length > 1 && oneNumber.test(item) ? item : item.split(',')));
}

/** As `readNumber`, where `a` is one: `an hour`, `a dollar`. */
export const readCount = (text: string, locale: string): number | undefined =>
  /^an?$/.test(text) ? 1 : readNumber(text, locale);
