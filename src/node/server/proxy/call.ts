import { unescape } from 'node:querystring';
import { CALL_ROOT } from '../call-path';
import { HttpError, limitLength } from '../http-error';
import type { Endpoint } from './endpoint';

/** A call path, matched to its endpoint. */
export interface Call {
  endpoint: Endpoint;
  /** `/js/spice/<path>/<args>` */
  path: string;
  /** The groups of `from`, each at its own number. */
  groups: string[];
  /** The function that the reply calls. Unset for a plain JSON endpoint. */
  callback?: string;
  /** The upstream's path and query. It holds keys. */
  target: string;
  body?: string;
}

const DEEPEST_ENDPOINT = 16;

/** The endpoint with the longest path before a slash, or else the one whose path is all of `rest`. */
function findEndpoint(endpoints: Map<string, Endpoint>, rest: string): [Endpoint | undefined, string] {
  let found: [Endpoint | undefined, string] = [endpoints.get(rest), ''];
  let slash = rest.indexOf('/');
  for (let depth = 0; slash >= 0 && depth < DEEPEST_ENDPOINT; depth++) {
    const endpoint = endpoints.get(rest.slice(0, slash));
    if (endpoint) found = [endpoint, rest.slice(slash + 1)];
    slash = rest.indexOf('/', slash + 1);
  }
  return found;
}

/** Matches a call path, still escaped, to `endpoints`, which are keyed by escaped path. Throws an `HttpError`. */
export function resolveCall(
  endpoints: Map<string, Endpoint>,
  path: string,
  maxLength: number = Infinity,
): Call {
  const [endpoint, args] = findEndpoint(endpoints, path.slice(CALL_ROOT.length));
  if (!endpoint || !path.startsWith(CALL_ROOT)) throw new HttpError(404, 'No plugin has this endpoint.');
  if (args.length > maxLength) limitLength('call', unescape(args), maxLength);
  const groups = endpoint.from.split(args);
  if (!groups) throw new HttpError(400, `The arguments do not match the "from" pattern of ${endpoint.path}.`);
  return {
    endpoint,
    path,
    groups,
    callback: endpoint.callback?.(groups),
    target: endpoint.url.path(groups),
    body: endpoint.body?.(groups),
  };
}

/** The upstream URL of a call, with keys hidden. */
export const shownUrl = ({ endpoint, groups }: Call): string =>
  endpoint.keys.hide(endpoint.url.shown(groups));
