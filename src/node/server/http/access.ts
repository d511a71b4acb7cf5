// Which pages may read our replies.
import type { FastifyReply, FastifyRequest } from 'fastify';
import { HttpError } from '../http-error';
import { varyBy } from './send';

const HEADERS = {
  'access-control-expose-headers': 'Spice-Cache, Spice-Age, Spice-Source, Retry-After',
  'cross-origin-resource-policy': 'cross-origin',
  'x-content-type-options': 'nosniff',
};

const urlOf = (text = ''): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

function readOrigin(given: unknown): string {
  const url = typeof given === 'string' && !given.includes('*') ? urlOf(given) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  const fix = 'Write each in full and with no path, as https://search.example.org.';
  throw new Error(`"origins" has "${given}", which is no origin. ${fix}`);
}

/** Browsers send `Sec-Fetch-Site` only to HTTPS and to loopback, and a reverse proxy may change `Host`. */
const isOurOwnPage = ({ headers }: FastifyRequest): boolean =>
  headers['sec-fetch-site']
    ? ['same-origin', 'none'].includes(headers['sec-fetch-site'] as string)
    : !headers.origin || urlOf(headers.origin)?.host === headers.host;

export class Access {
  /** Unset if any origin may read. */
  readonly #origins?: Set<string>;

  constructor(origins: readonly string[] | undefined) {
    if (origins !== undefined && !Array.isArray(origins))
      throw new Error('The option "origins" must be a list.');
    this.#origins = origins && new Set(origins.map(readOrigin));
  }

  get isRestricted(): boolean {
    return Boolean(this.#origins);
  }

  /** For every reply. Any page may still show a picture or run a script, but not read either. */
  addHeaders({ headers: { origin } }: FastifyRequest, reply: FastifyReply): FastifyReply {
    reply.headers(HEADERS);
    if (!this.#origins) return reply.header('access-control-allow-origin', '*');
    // Even with no `Origin`, or a cache would give this reply to a page that sends one.
    varyBy(reply, 'Origin');
    if (!origin || !this.#origins.has(origin)) return reply;
    return reply.headers({
      'access-control-allow-origin': origin,
      'access-control-allow-credentials': 'true',
    });
  }

  /**
   * For answers and APIs' data. CORS does not keep a page from running `callback(data)` as a script, so another page
   * is refused before any API is asked. Where the browser does not say whose request it is, it is told to block the reply.
   */
  admit(request: FastifyRequest, reply: FastifyReply): void {
    if (!this.#origins) return;
    const { origin, referer, 'sec-fetch-mode': mode } = request.headers;
    varyBy(reply, 'Referer, Sec-Fetch-Site');
    // A script tag sends no `Origin`. A page can withhold its `Referer`, but not give another's.
    if (this.#origins.has(origin ?? urlOf(referer)?.origin ?? '')) return;
    reply.header('cross-origin-resource-policy', 'same-origin');
    if (isOurOwnPage(request) || (mode === 'navigate' && !origin)) return;
    throw new HttpError(403, "This page's origin may not read this server. Add it to --origins.");
  }

  /** With credentials, `*` would be taken for a header's name. */
  answerPreflight(request: FastifyRequest, reply: FastifyReply): FastifyReply {
    this.addHeaders(request, reply);
    if (this.#origins) varyBy(reply, 'Access-Control-Request-Headers');
    const allowed = this.#origins ? (request.headers['access-control-request-headers'] ?? '') : '*';
    return reply
      .code(204)
      .headers({ 'access-control-allow-headers': allowed, 'access-control-max-age': 86_400 })
      .send();
  }
}
