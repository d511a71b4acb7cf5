import type { IncomingHttpHeaders } from 'node:http';

/** Of a header that may appear once and was sent twice, the first counts. */
export const firstOf = (value: string | string[] | undefined): string | undefined =>
  (Array.isArray(value) ? value[0] : value)?.trim();

/** `Date.parse` alone takes `0` or `-1` for a date, and reads one with no zone as local time. */
export function parseHttpDate(value: string | string[] | undefined): number | undefined {
  const text = firstOf(value) ?? '';
  if (!/\d:\d\d:\d\d/.test(text)) return undefined;
  const time = Date.parse(/:\d\d \d{4}$/.test(text) ? `${text} GMT` : text);
  return Number.isNaN(time) ? undefined : time;
}

/** Milliseconds from a response to a date in it, by the upstream's own clock. */
export function timeUntil(date: string | undefined, headers: IncomingHttpHeaders): number | undefined {
  const time = parseHttpDate(date);
  return time === undefined ? undefined : time - (parseHttpDate(headers.date) ?? Date.now());
}

const escapeByte = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`;

/** A header is read as one character for each byte, so those past ASCII are escaped as the bytes that they were. */
export const locationOf = ({ location }: IncomingHttpHeaders): string | undefined =>
  [location].flat()[0]?.replace(/[\x80-\xff]/g, escapeByte);
