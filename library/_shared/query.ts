const LOOKALIKES: [RegExp, string][] = [
  [/[‘’‛`´′ʼ]/g, "'"],
  [/[“”„″]|''/g, '"'],
  [/[‐‑‒–—−]/g, '-'],
  [/[º˚]/g, '°'],
  [/℃/g, '°c'],
  [/℉/g, '°f'],
  [/⁄/g, '/'],
  [/٫/g, '.'],
  [/[\u200b-\u200f\u202a-\u202e\u2066-\u2069٬]/g, ''],
];

/** Full-width, Arabic, Persian and Devanagari forms, and the ASCII character that the first of each range is. */
const OTHER_FORMS = /[！-～٠-٩۰-۹०-९]/g;
const RANGES: [first: string, ascii: string][] = [
  ['！', '!'],
  ['०', '0'],
  ['۰', '0'],
  ['٠', '0'],
];

function toAscii(character: string): string {
  const [first, ascii] = RANGES.find(([first]) => character >= first)!;
  return String.fromCharCode(character.charCodeAt(0) - first.charCodeAt(0) + ascii.charCodeAt(0));
}

/** A query as a plain keyboard would have typed it, with single spaces and no closing `?`. Its case stays. */
export function tidy(query: string): string {
  const plain = LOOKALIKES.reduce(
    (text, change) => text.replace(...change),
    query.replace(OTHER_FORMS, toAscii),
  );
  return plain
    .replace(/\s+/g, ' ')
    .replace(/^[¿ ]+|[?؟ ]+$/g, '')
    .normalize();
}

const OPENING =
  /^(?:(?:please|can you|tell me|show me|give me) )*(?:(?:what(?:'?s| is| are)|how much is) )?(?:the )?/;

/** What a query asks about, tidied and in lower case: `What's the time in Lima, please?` is `time in lima`. */
export const subjectOf = (query: string): string =>
  tidy(query)
    .toLowerCase()
    .replace(OPENING, '')
    .replace(/,? please$|(?<=[a-z]{4}|\d)\.$/, '');

/** For comparing names: `São Paulo` and `sao-paulo` are both `sao paulo`. */
export const nameKey = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’.]/gu, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
