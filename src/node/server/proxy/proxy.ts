import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import type { Cache, CacheResult, Loaded } from '../cache/cache';
import { WORTH_COMPRESSING } from '../compression';
import { HttpError } from '../http-error';
import { messageOf, type Logger } from '../log';
import { shownUrl, type Call } from './call';
import { isSuccess } from './transfer';
import type { Upstream, UpstreamResponse } from './upstream';

/** One request to an upstream, and how it ended. */
export interface UpstreamEvent {
  call: Call;
  /** With keys hidden. */
  url: string;
  ms: number;
  response?: UpstreamResponse;
  /** Why the callback gets no data, when it does not. */
  error?: string;
}

export interface ProxyParts {
  upstream: Upstream;
  cache: Cache;
  log: Logger;
  logQueries: boolean;
  onUpstream?(event: UpstreamEvent): void;
}

/** JSON that is also safe as a script: in older engines, and if a page inlines it. */
const toScriptJson = (data: unknown): string =>
  JSON.stringify(data).replace(
    /[\u2028\u2029]|<(?=\/script|!--)/gi,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

async function dataReply({ callback }: Call, data: unknown): Promise<Loaded['reply']> {
  const json = toScriptJson(data);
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

/** The upstream is in trouble, rather than saying that there is no such thing. */
const isOutage = (status: number): boolean => status >= 500 || status === 408 || status === 429;

async function load(call: Call, { upstream, log, logQueries, onUpstream }: ProxyParts): Promise<Loaded> {
  const { endpoint } = call;
  const started = performance.now();
  let response: UpstreamResponse | undefined;
  let failure: HttpError | undefined;
  let reply: Loaded['reply'];
  try {
    response = await upstream(call);
    const { status, data } = response;
    if (isSuccess(status)) reply = await dataReply(call, data);
    else if (status === 404 && endpoint.fallback !== undefined)
      reply = await dataReply(call, { fallback: endpoint.fallback });
    else throw new HttpError(502, `The upstream answered ${status}.`);
  } catch (error) {
    failure = error instanceof HttpError ? error : new HttpError(502, endpoint.keys.hide(messageOf(error)));
    reply = failureReply(call, failure);
    const where = logQueries ? { url: shownUrl(call) } : { upstream: endpoint.url.origin };
    log.warn({ plugin: endpoint.plugin, endpoint: endpoint.path, ...where }, failure.message);
  }
  onUpstream?.({
    call,
    url: shownUrl(call),
    ms: performance.now() - started,
    response,
    error: failure?.message,
  });
  if (!response) return { reply, lifetime: 0, outage: true };
  const { status, headers = {}, source } = response;
  return {
    reply: { ...reply, source },
    lifetime: source ? 0 : endpoint.lifetime(status, headers),
    outage: isOutage(status),
  };
}

/** Answers a call from the cache or its upstream. A failure is a reply too, with status 502 or 504. */
export function proxyCall(call: Call, parts: ProxyParts): Promise<CacheResult> {
  const { endpoint, target, body = '' } = call;
  const key = `${endpoint.fingerprint} ${target} ${body}`;
  return parts.cache.get(key, () => load(call, parts), endpoint.isCached);
}
