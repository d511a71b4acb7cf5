import type { IncomingHttpHeaders } from 'node:http';
import type { Client } from '../client/client';
import { isSuccess } from '../client/exchange';
import type { Call } from './call';
import { decodeText } from './decode';
import { clean, readJsonBody } from './json';

const NO_CONTENT = 204;

export interface UpstreamResponse {
  status: number;
  headers?: IncomingHttpHeaders;
  /** What the callback gets, with keys hidden. Only a 2xx response with a body has it. */
  data?: unknown;
  /** `data` as it is to be sent, with no number rounded. */
  json?: string;
  /** Names a stand-in, such as `'sample'`. The reply then has it as `Spice-Source`, and is not cached. */
  source?: string;
}

/**
 * Fetches a call's data. It rejects, with an `HttpError`, when there is no usable response. With `conditions`, further
 * headers of the request, the status may be 304.
 */
export type Upstream = (call: Call, conditions?: Record<string, string>) => Promise<UpstreamResponse>;

/** The same host and port, or the same host's move from HTTP to HTTPS. */
const staysOnHost = (to: URL, from: URL): boolean =>
  to.origin === from.origin || (to.protocol === 'https:' && to.host === from.host);

export function createUpstream(
  client: Client,
  limits: { upstreamTimeout: number; maxBodyBytes: number },
): Upstream {
  return async ({ endpoint, target, body }, conditions) => {
    const { connect = 0, send = 0, read = 0 } = endpoint.timeouts;
    const { status, headers, bytes } = await client.receive({
      origin: endpoint.url.origin,
      path: target,
      headers: { ...endpoint.headers, ...conditions },
      body,
      timeout: Math.max(limits.upstreamTimeout, connect + send + read),
      timeouts: endpoint.timeouts,
      maxBytes: endpoint.maxBodyBytes ?? limits.maxBodyBytes,
      mayRedirect: staysOnHost,
    });
    if (!isSuccess(status)) return { status, headers };
    const text = decodeText(bytes, headers['content-type']);
    if (endpoint.asString) return { status, headers, ...clean(text, endpoint.keys) };
    if (!text.trim()) return { status: NO_CONTENT, headers };
    return { status, headers, ...readJsonBody(text, endpoint.keys) };
  };
}
