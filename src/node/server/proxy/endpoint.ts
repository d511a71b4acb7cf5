import { createHash } from 'node:crypto';
import { validateHeaderName, validateHeaderValue, type IncomingHttpHeaders } from 'node:http';
import { AttributeError, within } from '../backend/attribute-error';
import { isRecord } from '../backend/check';
import { parseDuration } from '../backend/duration';
import { parseRate, type Rate } from '../backend/rate';
import type { EndpointAttributes, SpiceBackend } from '../backend/types';
import { callbackName } from '../call-path';
import type { PhaseTimeouts } from '../client/exchange';
import { BASE_HEADERS } from '../client/identity';
import type { Environment } from '../env-file';
import { compileFrom, type ArgumentPattern } from './arguments';
import { compileLifetime, type Lifetime } from './cache-rules';
import { staleLimitByHeaders } from './freshness';
import { Keys } from './keys';
import { compilePostBody, guessContentType } from './post-body';
import { compileUrl, type UrlTemplate } from './url-template';

const CREDENTIAL_HEADER = /auth|token|key|secret|cookie/;

/** One `to`, ready to be called. */
export interface Endpoint {
  /** `dictionary/audio` */
  path: string;
  /** The path of the plugin that declares it. */
  plugin: string;
  from: ArgumentPattern;
  url: UrlTemplate;
  /** With its port, if that is not the usual one. */
  host: string;
  rates: Rate[];
  /** Shared by the hosts that count as one for rates and pauses. */
  rateGroup?: string;
  needsContact: boolean;
  /** Whether a browser may call it. If not, only `show` can. */
  isPublic: boolean;
  headers: Record<string, string>;
  body?(groups: string[]): string;
  timeouts: PhaseTimeouts;
  /** In place of the server's limit. */
  maxBodyBytes?: number;
  /** Set when replies are wrapped in a call. */
  callback?(groups: string[]): string;
  /** Whether the upstream's body is delivered as one string rather than as JSON. */
  asString: boolean;
  contentType: string;
  fallback?: string;
  lifetime: Lifetime;
  /** That of an ordinary reply. With 0 none is stored. */
  usualLifetime: number;
  /** Milliseconds for which an expired reply may cover an outage, if the back end says. */
  staleFor?: number;
  /** What the upstream allows of that. Unset where a cache rule overrules its headers. */
  staleLimit?(headers: IncomingHttpHeaders): number;
  accept?(body: unknown): unknown;
  keys: Keys;
  /** Differs between two endpoints, or two versions of one, that must not share cached replies. */
  fingerprint: string;
}

function listHeaders(headers: EndpointAttributes['headers'] = []): [string, string][] {
  if (isRecord(headers)) return Object.entries(headers);
  return [headers].flat().map((line) => {
    const [, name = '', value = ''] = /^\s*([^\s:]*):?\s*(.*?)\s*$/s.exec(line)!;
    return [name, value.replace(/^"([^"]*)"$/, '$1')];
  });
}

function compileHeaders({ headers, post_body }: EndpointAttributes, url: UrlTemplate, keys: Keys) {
  const result: Record<string, string> = { ...BASE_HEADERS };
  if (post_body !== undefined) result['content-type'] = guessContentType(post_body);
  if (url.credentials)
    result.authorization = `Basic ${keys.keep(Buffer.from(url.credentials).toString('base64'))}`;
  for (const [written, template] of listHeaders(headers)) {
    const name = written.toLowerCase();
    const value = keys.fill(template, (key) => keys.keep(key));
    try {
      validateHeaderName(name);
      validateHeaderValue(name, value);
    } catch {
      throw new AttributeError('headers', `has a character that HTTP does not allow, in "${written}".`);
    }
    if (CREDENTIAL_HEADER.test(name)) keys.keep(value.replace(/^\w+ +/, ''));
    if (value) result[name] = value;
    else delete result[name];
  }
  return result;
}

function compileEndpoint(
  path: string,
  plugin: string,
  attributes: EndpointAttributes,
  env: Environment,
): Endpoint {
  const { to = '', post_body, error_fallback, proxy_cache_valid, upstream_timeouts = {} } = attributes;
  const asString = Boolean(attributes.wrap_string_callback);
  if (asString && attributes.wrap_jsonp_callback) {
    throw new AttributeError('wrap_string_callback', 'cannot go with "wrap_jsonp_callback". Keep one.');
  }
  const keys = new Keys(env);
  const name = callbackName(path);
  const from = compileFrom(attributes.from);
  const url = compileUrl(to, name, from, keys);
  const headers = compileHeaders(attributes, url, keys);
  const callback = url.callback ?? (asString || attributes.wrap_jsonp_callback ? () => name : undefined);
  const type = callback || attributes.content_type_javascript ? 'javascript' : 'json';
  const lifetime = compileLifetime(proxy_cache_valid);
  const identity = [
    path,
    url.origin,
    headers,
    Boolean(callback),
    asString,
    error_fallback,
    proxy_cache_valid,
    ...(attributes.accept ? [String(attributes.accept)] : []),
  ];
  return {
    path,
    plugin,
    from,
    url,
    host: new URL(url.origin).host,
    rates: [attributes.rate_limit ?? []].flat().flatMap((rate) => parseRate(rate) ?? []),
    rateGroup: attributes.rate_group,
    needsContact: Boolean(attributes.needs_contact),
    isPublic: Boolean(attributes.public_route),
    headers,
    body: post_body === undefined ? undefined : compilePostBody(post_body, headers['content-type'] ?? ''),
    timeouts: {
      connect: parseDuration(upstream_timeouts.connect),
      send: parseDuration(upstream_timeouts.send),
      read: parseDuration(upstream_timeouts.read),
    },
    maxBodyBytes: attributes.max_body_bytes,
    callback,
    asString,
    contentType: `application/${type}; charset=utf-8`,
    fallback: error_fallback,
    lifetime,
    usualLifetime: lifetime(200, {}),
    staleFor: parseDuration(attributes.stale_for),
    staleLimit: proxy_cache_valid === undefined ? staleLimitByHeaders : undefined,
    accept: attributes.accept,
    keys,
    fingerprint: createHash('sha256').update(JSON.stringify(identity)).digest('base64url').slice(0, 16),
  };
}

/** The endpoints of a Spice: its own `to` and those of `alt_to`. Throws an `AttributeError`. */
export function compileEndpoints(path: string, backend: SpiceBackend, env: Environment): Endpoint[] {
  const own = backend.to === undefined ? [] : [compileEndpoint(path, path, backend, env)];
  const others = Object.entries(backend.alt_to ?? {}).map(([key, attributes]) =>
    within(`alt_to.${key}`, () => compileEndpoint(path.replace(/[^/]+$/, key), path, attributes, env)),
  );
  return [...own, ...others];
}
