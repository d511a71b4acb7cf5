// Asking an upstream whether a stored reply has changed, by RFC 9111.
import type { IncomingHttpHeaders } from 'node:http';
import { firstOf } from './headers';

export const NOT_MODIFIED = 304;

/** The header of a request that repeats each header of a response. */
const CONDITIONS = { etag: 'if-none-match', 'last-modified': 'if-modified-since' };
/** A 304 should repeat these. Where it does not, the old ones hold. */
const FRESHNESS = ['cache-control', 'expires', 'x-accel-expires'];

type Headers = Record<string, string>;

/** The headers that ask whether a response has changed. Each repeats its validator exactly. */
export function conditionsFor(response: IncomingHttpHeaders): Headers {
  const pairs = Object.entries(CONDITIONS).map(([name, asked]) => [asked, firstOf(response[name]) ?? '']);
  return Object.fromEntries(pairs.filter(([, value]) => /^[ -~]{1,1000}$/.test(value!)));
}

/** What must be kept of a response's headers to revalidate it, or nothing if it has no validator. */
export function headersToKeep(response: IncomingHttpHeaders): Headers | undefined {
  if (!Object.keys(conditionsFor(response)).length) return undefined;
  const validators = Object.keys(CONDITIONS).map((name) => [name, firstOf(response[name])]);
  const freshness = FRESHNESS.map((name) => [name, response[name]?.toString()]);
  return Object.fromEntries([...validators, ...freshness].filter(([, value]) => value !== undefined));
}

export const withoutConditions = (request: Headers): Headers =>
  Object.fromEntries(Object.entries(request).filter(([name]) => !Object.values(CONDITIONS).includes(name)));
