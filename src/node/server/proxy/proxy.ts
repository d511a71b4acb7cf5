import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Cache, CacheResult, Loaded } from '../cache/cache';
import type { Entry } from '../cache/entry';
import { isSuccess } from '../client/exchange';
import { pauseAskedBy } from '../client/pacer';
import { conditionsFor, headersToKeep, NOT_MODIFIED } from '../client/validators';
import { WORTH_COMPRESSING } from '../compression';
import { HeldBackError, HttpError, UnreachableError } from '../http-error';
import { messageOf, type Logger } from '../log';
import { shownUrl, type Call } from './call';
import type { Endpoint } from './endpoint';
import { NON_AUTHORITATIVE } from './freshness';
import type { Upstream, UpstreamResponse } from './upstream';

const WARN_EVERY_MS = 3_600_000;

/** `no data`: the upstream says that there is no such thing. `refused`: by the back end's `accept`. */
type UpstreamOutcome = 'data' | 'no data' | 'failed' | 'timed out' | 'refused' | 'held back';

/** One request to an upstream, and how it ended. */
export interface UpstreamEvent {
  call: Call;
  /** With keys hidden. */
  url: string;
  ms: number;
  outcome: UpstreamOutcome;
  response?: UpstreamResponse;
  /** Why the callback gets no data, when it does not. */
  error?: string;
}

export interface ProxyParts {
  upstream: Upstream;
  cache: Cache;
  log: Logger;
  logQueries: boolean;
  /** For the endpoints that have no `stale_for`. */
  staleFor: number;
  onUpstream?(event: UpstreamEvent): void;
}

/** JSON that is also safe as a script: in older engines, and if a page inlines it. */
const toScriptJson = (json: string): string =>
  json.replace(
    /[\u2028\u2029]|<(?=\/script|!--)/gi,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

async function dataReply({ callback }: Call, text: string): Promise<Loaded['reply']> {
  const json = toScriptJson(text);
  const body = Buffer.from(callback ? `${callback}(${json});` : json);
  return {
    status: 200,
    body,
    gzipped: body.length < WORTH_COMPRESSING ? undefined : await promisify(gzip)(body),
  };
}

const failureReply = ({ callback }: Call, { status, message }: HttpError): Loaded['reply'] => ({
  status,
  body: Buffer.from(callback ? `${callback}();` : JSON.stringify({ error: message })),
});

/** The back end's `accept` did not take the body. */
class RefusedError extends HttpError {}

function checkAccepted({ endpoint }: Call, data: unknown): void {
  let isAccepted: unknown;
  try {
    isAccepted = !endpoint.accept || endpoint.accept(data);
  } catch (error) {
    // The name alone: a message may quote the body, and so the query.
    throw new RefusedError(502, `The back end's "accept" threw (${(error as Error)?.name ?? 'no Error'}).`);
  }
  if (!isAccepted) throw new RefusedError(502, `The back end's "accept" refused the upstream's body.`);
}

/** The JSON that the callback gets. Throws an `HttpError` if there is none. */
function jsonOf(call: Call, { status, data, json }: UpstreamResponse): string {
  const { fallback } = call.endpoint;
  if (status === 404 && fallback !== undefined) return JSON.stringify({ fallback });
  if (!isSuccess(status)) throw new HttpError(502, `The upstream answered ${status}.`);
  if (data === undefined) throw new HttpError(502, 'The upstream has no data: its body is empty.');
  checkAccepted(call, data);
  return json ?? JSON.stringify(data);
}

/** The upstream is in trouble, rather than saying that there is no such thing. */
const isOutage = ({ status, headers = {} }: UpstreamResponse): boolean =>
  status >= 500 || status === 408 || status === 429 || pauseAskedBy(status, headers) > 0;

function outcomeOf(response?: UpstreamResponse, failure?: HttpError): UpstreamOutcome {
  if (!failure) return 'data';
  if (failure instanceof HeldBackError) return 'held back';
  if (failure instanceof RefusedError) return 'refused';
  if (failure.status === 504) return 'timed out';
  if (!response || isOutage(response)) return 'failed';
  return isSuccess(response.status) || [404, 410].includes(response.status) ? 'no data' : 'failed';
}

const warnedAt = new WeakMap<Endpoint, number>();

/** Every reply of a retiring API has this status, so it is not logged each time. */
function warnOfCaveat(endpoint: Endpoint, log: Logger): void {
  if (Date.now() - (warnedAt.get(endpoint) ?? 0) < WARN_EVERY_MS) return;
  warnedAt.set(endpoint, Date.now());
  log.warn(
    { plugin: endpoint.plugin, endpoint: endpoint.path, upstream: endpoint.url.origin },
    'The upstream answered 203, by which some APIs say that this version is to end. Check its docs.',
  );
}

async function load(call: Call, parts: ProxyParts, old?: Entry): Promise<Loaded> {
  const { upstream, log, logQueries, onUpstream } = parts;
  const { endpoint } = call;
  const started = performance.now();
  let response: UpstreamResponse | undefined;
  let failure: HttpError | undefined;
  let reply: Loaded['reply'];
  try {
    response = await upstream(call, old?.headers && conditionsFor(old.headers));
    if (response.status === NON_AUTHORITATIVE) warnOfCaveat(endpoint, log);
    if (response.status === NOT_MODIFIED && old?.headers) {
      response = { status: 200, headers: { ...old.headers, ...response.headers } };
      reply = old.reply;
    } else reply = await dataReply(call, jsonOf(call, response));
  } catch (error) {
    failure = error instanceof HttpError ? error : new HttpError(502, endpoint.keys.hide(messageOf(error)));
    reply = failureReply(call, failure);
    const where = logQueries ? { url: shownUrl(call) } : { upstream: endpoint.url.origin };
    log.warn({ plugin: endpoint.plugin, endpoint: endpoint.path, ...where }, failure.message);
  }
  const outcome = outcomeOf(response, failure);
  const ms = performance.now() - started;
  onUpstream?.({ call, url: shownUrl(call), ms, outcome, response, error: failure?.message });
  if (!response || outcome === 'refused') {
    return { reply, lifetime: 0, outage: true, isDown: failure instanceof UnreachableError };
  }
  const { status, headers = {}, source } = response;
  return {
    reply: { ...reply, source },
    lifetime: source ? 0 : endpoint.lifetime(status, headers),
    staleLimit: endpoint.staleLimit?.(headers),
    // A condition on a POST would mean something else.
    headers: !failure && isSuccess(status) && call.body === undefined ? headersToKeep(headers) : undefined,
    outage: isOutage(response),
    isDown: status >= 500,
  };
}

/** Answers a call from the cache or its upstream. A failure is a reply too, with status 502 or 504. */
export function proxyCall(call: Call, parts: ProxyParts): Promise<CacheResult> {
  const { endpoint, target, body = '' } = call;
  return parts.cache.get({
    key: `${endpoint.fingerprint} ${target} ${body}`,
    host: endpoint.host,
    load: (old) => load(call, parts, old),
    usualLifetime: endpoint.usualLifetime,
    staleFor: endpoint.staleFor ?? parts.staleFor,
  });
}
