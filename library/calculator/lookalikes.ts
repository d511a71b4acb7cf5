// Much that could be worked out was never meant as a sum.

/** Names, even after "what is". */
const IDIOMS =
  /^(?:9\/11|7[-/]11|9-11|9-5|10-4|4\/20|7\/7|24[/x]7(?:[/x]365)?|24\/365|20\/20|50[-/]50|80[-/]20|[2468]x4|one plus \d+)$/;
/** Sizes of prints, timber and screens. */
const SIZES =
  /^(?:3x5|4x6|5x7|8x10|8\.5x11|11x1[47]|640x480|800x600|1024x768|1280x720|1366x768|(?:1920|2560|3840)x\d{4})$/;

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
  const isScore = first < 100 || (first < 160 && second >= 70);
  const isZipCode = String(first).length === 5 && String(second).length === 4 && first % 100 > 0;
  const isPeriod = isYear(first) && first % 100 > 0 && second < 100 && (second <= 12 || second > first % 100);
  return first <= second || isScore || isZipCode || isPeriod || isSeason(first, second);
}

const LEADING_ZERO = /(?<![\d.,' ]|\d )0[\dx]|(?<!\d) 0\d/;
const DATE_OR_SERIAL = /^\d+ ?([-/]) ?\d+ ?\1 ?(?:19|20)\d\d$|^\d+([-/])\d+(?:\2\d+)+$/;
const PHONE = /^\+|^(?:\d{3} - )?\d{3} - \d{4}$/;
/** `round 2` and `floor 13` are English. */
const PLAIN_WORDS = /^(?:exp|round|floor|abs) \d/;
/** Races, screens and salaries: `5k/10k`. */
const THOUSANDS = /^\d+k?[-/]\d+k$/;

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

/** A date, phone number, score, size, or model or form number. `isAsked` is for a query that began "what is". */
export function isLookalike(text: string, isAsked: boolean): boolean {
  if ([IDIOMS, LEADING_ZERO, DATE_OR_SERIAL, PLAIN_WORDS, THOUSANDS].some((pattern) => pattern.test(text)))
    return true;
  if (isAsked) return false;
  return PHONE.test(text) || SIZES.test(text) || (isNamedPair(text) ?? isOnlyDashed(text));
}

/** Whether anything is done at all: `-5`, `100%`, `5e` and `401(2)` only name a number. */
export const hasOperation = (text: string): boolean =>
  /[^(]\s*[-+*/x×·⋅✕✖÷^!⁰¹²³⁴-⁹]|%.*\d|[√∛]|\b(?!deg|rad|pi\b|phi\b|tau\b)[a-z]{2}|\d ?(?:pi|π)|\) ?\(/.test(
    text.replace(/\de[-+]\d/g, '0').replace(/^[-( ]+/, ''),
  );
