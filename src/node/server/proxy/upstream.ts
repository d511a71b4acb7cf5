import type { IncomingHttpHeaders } from 'node:http';
import type { Dispatcher } from 'undici';
import { HttpError } from '../http-error';
import type { Call } from './call';
import { decodeText, parseJson } from './decode';
import { HIDDEN, type Keys } from './keys';
import { isSuccess, receive } from './transfer';

export interface UpstreamResponse {
  status: number;
  headers?: IncomingHttpHeaders;
  /** What the callback gets, with keys hidden. Only a 2xx response has it. */
  data?: unknown;
  /** Names a stand-in, such as `'sample'`. The reply then has it as `Spice-Source`, and is not cached. */
  source?: string;
}

/** Fetches a call's data. It rejects, with an `HttpError`, when there is no usable response. */
export type Upstream = (call: Call) => Promise<UpstreamResponse>;

/** The same host and port, or the same host's move from HTTP to HTTPS. */
const staysOnHost = (to: URL, from: URL): boolean =>
  to.origin === from.origin || (to.protocol === 'https:' && to.host === from.host);

/** Hides keys that the upstream repeats, and drops `__proto__`, which in a script would set a prototype. */
function clean(data: unknown, keys: Keys): unknown {
  const json = JSON.stringify(data);
  if (!keys.appearIn(json) && !json.includes('"__proto__":')) return data;
  return JSON.parse(json, (name, value: unknown) => {
    if (name === '__proto__') return undefined;
    if (typeof value === 'string') return keys.hide(value);
    if (typeof value === 'number') return keys.hide(String(value)) === HIDDEN ? HIDDEN : value;
    if (typeof value !== 'object' || !value || Array.isArray(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [keys.hide(key), item]));
  });
}

export function createUpstream(
  agent: Dispatcher,
  limits: { upstreamTimeout: number; maxBodyBytes: number },
): Upstream {
  return async ({ endpoint, target, body }) => {
    const { connect = 0, send = 0, read = 0 } = endpoint.timeouts;
    const { status, headers, bytes } = await receive(agent, {
      origin: endpoint.url.origin,
      path: target,
      headers: endpoint.headers,
      body,
      timeout: Math.max(limits.upstreamTimeout, connect + send + read),
      timeouts: endpoint.timeouts,
      maxBytes: limits.maxBodyBytes,
      mayRedirect: staysOnHost,
    });
    if (!isSuccess(status)) return { status, headers };
    const text = decodeText(bytes, headers['content-type']);
    try {
      return { status, headers, data: clean(endpoint.asString ? text : parseJson(text), endpoint.keys) };
    } catch (error) {
      throw error instanceof RangeError
        ? new HttpError(502, "The upstream's JSON is nested too deeply.")
        : error;
    }
  };
}
