import type { IncomingHttpHeaders } from 'node:http';
import { AttributeError } from '../backend/attribute-error';
import { parseDuration } from '../backend/duration';
import { lifetimeByHeaders, NON_AUTHORITATIVE } from './freshness';

/** For how many milliseconds a response stays fresh. */
export type Lifetime = (status: number, headers: IncomingHttpHeaders) => number;

function parseRule(rule: string): { statuses: string[]; ms: number } {
  const [, list = '', time] = /^((?:(?:[1-5]\d\d|any)\s+)*)(.*)$/s.exec(rule.trim())!;
  const ms = parseDuration(time);
  if (ms === undefined) {
    throw new AttributeError(
      'proxy_cache_valid',
      `must be statuses and a time, such as '200 404 1h', not '${rule}'.`,
    );
  }
  return { statuses: list.match(/\S+/g) ?? ['200', '301', '302'], ms };
}

/** Reads `proxy_cache_valid`. Where it is given, the upstream's headers have no say. */
export function compileLifetime(valid: string | readonly string[] | undefined): Lifetime {
  if (valid === undefined) return lifetimeByHeaders;
  const rules = [valid].flat().map(parseRule);
  const timeFor = (status: number | 'any') =>
    rules.find(({ statuses }) => statuses.includes(`${status}`))?.ms;
  return (status) =>
    timeFor(status) ?? (status === NON_AUTHORITATIVE ? timeFor(200) : undefined) ?? timeFor('any') ?? 0;
}
