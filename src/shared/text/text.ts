import { unicodePattern } from './unicode-pattern';
import { asText } from '../values';

/** Deletes tags. Entities stay as they are. */
export function stripHtml(html: unknown): string {
  const text = asText(html);
  // Past the last ">" nothing can match, and searching there takes quadratic time.
  const end = text.lastIndexOf('>') + 1;
  return text.slice(0, end).replace(/<[^>]+>/g, '') + text.slice(end);
}

/** Upper-cases the first character. */
export const capitalize = (text: unknown): string =>
  asText(text).replace(/^./u, (first) => first.toUpperCase());

const LETTER_OR_DIGIT = unicodePattern('[\\p{L}\\d_]');
const SMALL_WORD = /^(a|an|and|at|by|for|in|of|on|or|the|to)$/i;

/** Title case: `the lord of the rings` gives `The Lord of the Rings`. */
export function capitalizeWords(text: unknown): string {
  let count = 0;
  return asText(text).replace(/\S+/g, (word) =>
    count++ && SMALL_WORD.test(word) && word.slice(1) === word.slice(1).toLowerCase()
      ? word.toLowerCase()
      : word.replace(LETTER_OR_DIGIT(), capitalize),
  );
}

/** Keeps ASCII letters, digits and `_`. */
export const stripNonAlpha = (text: unknown): string => asText(text).replace(/\W/g, '');

/** Disarms quoted `href` and `src` attributes by putting `_` before them. */
export const stripHref = (html: unknown): string => asText(html).replace(/\b(href|src)=(?=["'])/gi, '_$&');

const withScheme =
  (scheme: string) =>
  <Url>(url: Url): Url | string =>
    typeof url === 'string' ? url.replace(/^https?:/, scheme) : url;

export const toHTTP = withScheme('http:');
export const toHTTPS = withScheme('https:');

/** Finds `yyyy-mm-dd`, with or without a time. It is local time unless `Z`, `UTC` or an offset follows. */
export function getDateFromString(text: unknown): Date | undefined {
  const found = /(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d:\d\d(?:\.\d+)?)(Z| UTC| ?[+-]\d\d:?\d\d)?)?/.exec(
    asText(text),
  );
  if (!found) return undefined;
  const [, day, time = '00:00:00', zone = ''] = found;
  return new Date(
    `${day}T${time}${zone
      .trim()
      .replace('UTC', 'Z')
      .replace(/(\d\d):?/, '$1:')}`,
  );
}
