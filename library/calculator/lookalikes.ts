// Much that could be worked out was never meant as a sum.
import type { Sum } from 'spice-runtime/kit';

/** How plainly a sum was asked for: not at all, as in "what is", or as in "calculate". */
export type Asking = 'bare' | 'question' | 'order';

/** Names, even after "what is". */
const IDIOMS =
  /^(?:9\/11|7[-/]11|9-11|9-5|10-4|4\/20|7\/7|24[/x]7(?:[/x]365)?|24\/365|20\/20|50[-/]50|80[-/]20|[2468]x4|(?:one plus |一加)\d+)$/;
/** Sizes of prints, timber, trucks and screens. */
const SIZES =
  /^(?:3x5|6x6|4x6|5x7|8x10|8\.5x11|11x1[47]|640x480|800x600|1024x768|1280x720|1366x768|(?:1920|2560|3840)x\d{4})$/;
const NETWORK = /^\d{1,3}(?:\.\d{1,3}){3} ?[-/]/;
const LEADING_ZERO = /(?<![\d.,' ]|\d )0\d(?!:)|(?<!\d) 0\d(?!:)/;
const DATE = /^\d+ ?([-/]) ?\d+ ?\1 ?(?:19|20)\d\d$|^(?:19|20)\d\d([-/])\d\d?\2\d\d?$/;
const PHONE = /^\+|^(?:1-)?(?:\d{3} ?- ?)?\d{3} ?- ?\d{4}$/;
/** `round 2` and `floor 13` are English. */
const PLAIN_WORDS = /^(?:exp|round|floor|abs|root|lg) \d+$/;
/** Races, screens and salaries: `5k/10k`. */
const THOUSANDS = /^\d+k?[-/]\d+k$/;
/** `5e`, `401(2)`, `phi phi` and `1-1/2` multiply or subtract only by accident. So do threads: `1/4-20`. */
const ACCIDENTS = /^\d+ ?(?:e|\((?:\d+|e)\))$|^(?:(?:pi|phi|tau|e)\b ?)+$|^\d+-\d+\/\d+$|^\d+\/\d+-\d+$/;

const isYear = (number: number) => number >= 1500 && number < 2100;
const isSeason = (first: number, second: number) => isYear(first) && (first + 1) % 100 === second % 100;

function isSlashedName(first: number, second: number): boolean {
  const isDate = Math.min(first, second) <= 12 && Math.max(first, second) <= 31;
  const isMonth = first <= 12 && isYear(second);
  const isBloodPressure = first >= 90 && first <= 180 && second >= 55 && second < first && second <= 110;
  const isSplit = first === second || (first + second === 100 && first % 10 === 0);
  const isTyre =
    first >= 145 && first <= 335 && first % 10 === 5 && second >= 30 && second <= 85 && second % 5 === 0;
  return isDate || isMonth || isBloodPressure || isTyre || isSplit || isSeason(first, second);
}

/** A subtraction starts with the larger number, as do only scores, ZIP codes and months. */
function isDashedName(first: number, second: number): boolean {
  const isScore = first < 100 || (first < 160 && second >= 70 && first - second <= 45);
  const isZipCode = String(first).length === 5 && String(second).length === 4 && first % 100 > 0;
  const isPeriod = isYear(first) && first % 100 > 0 && second < 100 && (second <= 12 || second > first % 100);
  return first <= second || isScore || isZipCode || isPeriod || isSeason(first, second);
}

/** `(555) 123-4567`, `e-4` */
const isOnlyDashed = (text: string) =>
  /^[-\de ()]+$/.test(text) && /\S-\S/.test(text) && !/\(\d*-/.test(text);

function isNamedPair(text: string): boolean | undefined {
  const [, left, sign, right] = /^([\d.]+)(-|\/| - )([\d.]+)$/.exec(text) ?? [];
  if (!sign) return undefined;
  const [first, second] = [Number(left), Number(right)];
  // A range, a calibre or a standard: `2.5-3`, `.30-30`, `802.11-2016`.
  if (text.includes('.')) return sign === '-' && first < second;
  if (sign === '/') return isSlashedName(first, second);
  return sign === '-' ? isDashedName(first, second) : isYear(first) && isYear(second) && first < second;
}

/** `12/25/24`, `205/55/16` and `10-10-10` are names. A sum of that shape comes out whole and above zero. */
function isSerial(text: string, value: number, asking: Asking): boolean {
  const [, sign, first] = /^(?=\d+([-/])\d+(?:\1\d+)+$)(\d+)/.exec(text) ?? [];
  if (!sign) return false;
  return (
    !Number.isInteger(value) || value <= 0 || (asking === 'bare' && (sign === '-' || Number(first) <= 31))
  );
}

/** `5-10%`, `$10 - $20` and `2:30-4:30` are ranges. */
function isRange(text: string, { signs, units, result }: Sum): boolean {
  if (signs.join() !== '−' || result!.kind === 'clock') return false;
  const [, first, second] = /^([\d.]+) ?%? ?- ?([\d.]+) ?%$/.exec(text) ?? [];
  if (first) return Number(first) <= Number(second);
  return units.length > 0 && (result!.value < 0 || /^\d+:\d\d-\d+:\d\d$/.test(text));
}

/** What a product's label says: `12v/24v`, `250mg/5ml`, `2x8gb`. */
function isLabel(text: string, { signs, units, result }: Sum): boolean {
  if (!units.length) return false;
  const isOdd = result!.kind === 'other' && !/^[A-Z]{3}\/[^/·]+$/.test(result!.unit);
  if (isOdd && /[·⁻]|\/.*\//.test(result!.unit)) return true;
  if (signs.join() === '÷' && /\S\/\d/.test(text)) return isOdd || result!.kind === 'number';
  return /^\d+x\d/.test(text);
}

/** `8.5 x 11 in` is a sheet, whose unit is that of both sides. As a product, it would be wrong. */
const isSize = (text: string, { units, result }: Sum): boolean =>
  /^[\d./ ]+[x×] ?[\d.]/.test(text) && units.length === 1 && result!.kind === 'length';

/** A date, phone number, score, size, range, or model or form number. The sum has a result. */
export function isLookalike(sum: Sum, asking: Asking): boolean {
  const text = sum.text.toLowerCase();
  if (NETWORK.test(text) || isSize(text, sum)) return true;
  if (asking === 'order') return false;
  if ([IDIOMS, DATE, PHONE, PLAIN_WORDS, THOUSANDS, ACCIDENTS].some((pattern) => pattern.test(text)))
    return true;
  const hasRadix = /\b0[xbo]/.test(text);
  const isPadded = !hasRadix && LEADING_ZERO.test(text) && !(asking === 'question' && text.includes(' + '));
  if (isPadded || isSerial(text, sum.result!.value, asking) || isRange(text, sum)) return true;
  if (asking === 'question') return false;
  // `7 & 7` is a drink, and `~5` is about five.
  if (!hasRadix && sum.signs.length && sum.signs.every((sign) => '&|~'.includes(sign))) return true;
  // Where a colon divides, `2:1` is still a score, and `16:9` a ratio.
  if (/^\d\d?:\d$/.test(text)) return true;
  return SIZES.test(text) || isLabel(text, sum) || (isNamedPair(text) ?? isOnlyDashed(text));
}
