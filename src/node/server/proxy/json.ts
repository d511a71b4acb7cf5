import { randomUUID } from 'node:crypto';
import { HttpError } from '../http-error';
import { HIDDEN, type Keys } from './keys';

/** What may come before the JSON in JSONP: an empty comment, a check that the callback exists, and its name. */
const JSONP_OPENING =
  /^(?:\/\*\*\/\s*)?(?:typeof [\w$.]+ ?===? ?['"]function['"] ?&& ?|[\w$.]+ ?&& ?)?[\w$.]+\s*\(/;

/** A double holds any 15 digits, and any exponent of two. */
const MAY_BE_ROUNDED = /(?:^|[:,[])\s*-?(?:[\d.]{16}|[\d.]+e[+-]?\d{3})/i;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

export interface Body {
  data: unknown;
  /** `data` as JSON, with each long number as the upstream wrote it. */
  json: string;
}

function withoutCallback(body: string): string {
  const text = body.trim();
  const opening = JSONP_OPENING.exec(text)?.[0];
  const end = text.lastIndexOf(')');
  return opening && /^[\s;]*$/.test(text.slice(end + 1)) ? text.slice(opening.length, end) : text;
}

/** Hides keys that the upstream repeats, and drops `__proto__`, which in a script would set a prototype. */
export function clean(data: unknown, keys: Keys): Body {
  const json = JSON.stringify(data);
  if (!keys.appearIn(json) && !json.includes('"__proto__":')) return { data, json };
  const cleaned: unknown = JSON.parse(json, (name, value: unknown) => {
    if (name === '__proto__') return undefined;
    if (typeof value === 'string') return keys.hide(value);
    if (typeof value === 'number') return keys.hide(String(value)) === HIDDEN ? HIDDEN : value;
    if (typeof value !== 'object' || !value || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [keys.hide(key), item]));
  });
  return { data: cleaned, json: JSON.stringify(cleaned) };
}

/** Node 20 has no `JSON.rawJSON`, so numbers that would be rounded pass through `clean` as marked strings. */
function cleanKeepingDigits(text: string, keys: Keys): string {
  const mark = `#${randomUUID()}#`;
  const marked = text.replace(STRING_OR_NUMBER, (token) => {
    if (token.startsWith('"') || !MAY_BE_ROUNDED.test(token)) return token;
    return keys.appearIn(token) ? `"${HIDDEN}"` : `"${mark}${token}"`;
  });
  return clean(JSON.parse(marked), keys).json.replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1');
}

/** Reads JSON, or the JSON inside JSONP. Nothing is run. */
export function readJsonBody(body: string, keys: Keys): Body {
  const text = withoutCallback(body);
  try {
    const read = clean(JSON.parse(text), keys);
    if (!MAY_BE_ROUNDED.test(text)) return read;
    const json = cleanKeepingDigits(text, keys);
    return { data: JSON.parse(json), json };
  } catch (error) {
    const fault = error instanceof RangeError ? 'JSON is nested too deeply' : 'body is not JSON';
    throw new HttpError(502, `The upstream's ${fault}.`);
  }
}
