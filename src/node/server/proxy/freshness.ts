// What an upstream's headers let a shared cache do, by RFC 9111.
import type { IncomingHttpHeaders } from 'node:http';
import { firstOf, parseHttpDate, timeUntil } from '../client/headers';

/** A success with a caveat, such as that this version of an API is to end. It is kept as a 200 is. */
export const NON_AUTHORITATIVE = 203;

const ONE_DAY = 86_400_000;
const DIRECTIVE = /([\w-]+)(?:\s*=\s*(?:"((?:\\.|[^"\\])*)"|([^\s,;]*)))?/g;
const NEVER_REUSED = ['no-store', 'no-cache', 'private'];
const NEVER_STALE = ['must-revalidate', 'proxy-revalidate'];

/** Of two with one name, the first counts. */
function directivesOf(headers: IncomingHttpHeaders): Map<string, string> {
  const found = [...String(headers['cache-control'] ?? '').matchAll(DIRECTIVE)].reverse();
  return new Map(found.map(([, name = '', quoted, bare]) => [name.toLowerCase(), quoted ?? bare ?? '']));
}

/** Seconds as milliseconds. What is not a number counts as none. */
const toMs = (seconds = ''): number => (/^\d+$/.test(seconds) ? Number(seconds) * 1000 : 0);

function grantedLifetime(headers: IncomingHttpHeaders, directives: Map<string, string>): number {
  const forNginx = firstOf(headers['x-accel-expires'])?.match(/^\d+$/)?.[0];
  const seconds = forNginx ?? directives.get('s-maxage') ?? directives.get('max-age');
  if (seconds !== undefined) return toMs(seconds);
  return headers.expires === undefined ? ONE_DAY : (timeUntil(headers.expires, headers) ?? 0);
}

/** How long the response had been in other caches. `Date` is only good to the second. */
function ageOnArrival(headers: IncomingHttpHeaders): number {
  const sinceDate = Date.now() - (parseHttpDate(headers.date) ?? Infinity) - 1000;
  return Math.max(toMs(firstOf(headers.age)?.split(',')[0]), sinceDate);
}

/** For how many more milliseconds a response stays fresh. */
export function lifetimeByHeaders(status: number, headers: IncomingHttpHeaders): number {
  const directives = directivesOf(headers);
  const variesByAll = /(^|,)\s*\*\s*(,|$)/.test(String(headers.vary));
  if (![200, NON_AUTHORITATIVE].includes(status) || headers['set-cookie'] || variesByAll) return 0;
  if (NEVER_REUSED.some((name) => directives.has(name))) return 0;
  const left = grantedLifetime(headers, directives) - ageOnArrival(headers);
  return left > 0 ? Math.min(left, 365 * ONE_DAY) : 0;
}

/** For how many milliseconds it may cover an outage after that. */
export function staleLimitByHeaders(headers: IncomingHttpHeaders): number {
  const directives = directivesOf(headers);
  if (NEVER_STALE.some((name) => directives.has(name))) return 0;
  if (directives.has('stale-if-error')) return toMs(directives.get('stale-if-error'));
  return directives.has('s-maxage') ? 0 : Infinity;
}
