import { unescape } from 'node:querystring';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { CALL_ROOT, withoutSearch } from '../call-path';
import { checkHealth } from '../health';
import { HttpError, limitLength } from '../http-error';
import { messageOf } from '../log';
import type { MediaKind } from '../proxy/media';
import type { Service } from '../service';
import { Access } from './access';
import { answerRoutes, type AnswerRoute } from './answer-routes';
import { Files } from './files';
import { createRateLimit } from './rate-limit';
import { leaveBodiesUnread, searchOf, type Handler } from './request';
import { accepts, dropIfUnread, JSON_TYPE, sendContent, toContent, varyBy } from './send';

const MEDIA_ROUTES = { image: '/iu/', audio: '/audio/' } as const;
const MEDIA_CACHING = { image: 'public, max-age=604800', audio: 'public, max-age=86400' };
/** One answer may show dozens of images, so they have an allowance of their own. */
const MEDIA_ALLOWANCE = 5;

/** The server's routes, for a Fastify instance of our own or of the host's. */
export class Routes {
  readonly access: Access;
  readonly #service: Service;
  readonly #files: Files;
  readonly #answerRoutes: AnswerRoute[];
  readonly #prefix: string;
  readonly #waitForQuery: (ip: string) => number;
  readonly #waitForMedia: (ip: string) => number;

  constructor(service: Service, prefix: string) {
    this.access = new Access(service.options.origins);
    this.#service = service;
    this.#files = new Files(service);
    this.#answerRoutes = answerRoutes(service);
    this.#prefix = prefix.replace(/\/$/, '');
    this.#waitForQuery = createRateLimit(service.limits.rateLimit);
    this.#waitForMedia = createRateLimit(service.limits.rateLimit * MEDIA_ALLOWANCE);
  }

  /** Adds the routes to `app`, which has the prefix. It claims no path that might be one of the host's. */
  register(app: FastifyInstance): void {
    const get = (path: string, handler: Handler) =>
      // At `info`, a host's Fastify would log each URL, query and all.
      app.get(
        path,
        { logLevel: 'warn' },
        (request, reply) => void this.#serve(path, handler, request, reply),
      );

    for (const { path, methods, handler } of this.#answerRoutes) {
      const limited: Handler = (request, reply) => {
        this.access.admit(request, reply);
        this.#limitRate(this.#waitForQuery, request, reply);
        return handler(request, reply);
      };
      app.register(async (scope) => {
        leaveBodiesUnread(scope);
        scope.route({
          method: methods,
          url: path,
          logLevel: 'warn',
          handler: (request, reply) => void this.#serve(path, limited, request, reply),
        });
      });
    }
    get(`${CALL_ROOT}*`, this.#call);
    if (!app.hasRoute({ method: 'GET', url: `${this.#prefix}/healthz` })) get('/healthz', this.#health);
    if (this.#service.metrics) get('/metrics', this.#metrics);
    for (const kind of this.#mediaKinds)
      get(MEDIA_ROUTES[kind], (request, reply) => this.#media(kind, request, reply));
    for (const path of this.#files.routes) get(path, this.#file);
    for (const path of [...this.#answerRoutes.map(({ path }) => path), `${CALL_ROOT}*`]) {
      app.options(path, { logLevel: 'warn' }, (request, reply) =>
        this.access.answerPreflight(request, reply),
      );
    }
  }

  /** Serves the files and pictures of plugins that were added after `register`, and refuses all else. */
  readonly notFound: Handler = (request, reply) => {
    const wantsImage = request.method === 'GET' && this.#pathOf(request.url) === MEDIA_ROUTES.image;
    if (wantsImage)
      void this.#serve(MEDIA_ROUTES.image, () => this.#media('image', request, reply), request, reply);
    else void this.#serve('(other)', this.#file, request, reply);
  };

  owns(method: string, url: string): boolean {
    if (!url.startsWith(`${this.#prefix}/`)) return false;
    const path = this.#pathOf(url);
    const answering = this.#answerRoutes.find((route) => route.path === path);
    if (answering?.methods.includes(method)) return true;
    if (!['GET', 'HEAD', 'OPTIONS'].includes(method)) return false;
    const fixed = ['/healthz', ...this.#mediaKinds.map((kind) => MEDIA_ROUTES[kind])];
    if (this.#service.metrics) fixed.push('/metrics');
    return (
      Boolean(answering) ||
      fixed.includes(path) ||
      path.startsWith(CALL_ROOT) ||
      this.#files.has(unescape(path))
    );
  }

  get #mediaKinds(): MediaKind[] {
    return (['image', 'audio'] as const).filter((kind) => this.#service.media[kind]);
  }

  #pathOf(url: string): string {
    return withoutSearch(url).slice(this.#prefix.length);
  }

  /**
   * Runs a handler, turns its failure into a JSON refusal, and logs the request. Fastify is not given the
   * promise: it would watch the response to its end, which costs a cached reply a tenth of its time.
   */
  async #serve(route: string, handler: Handler, request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const { log, options, limits } = this.#service;
    const started = performance.now();
    let reason: string | undefined;
    this.access.addHeaders(request, reply);
    try {
      await handler(request, reply);
    } catch (error) {
      const known = error instanceof HttpError;
      if (!known) log.error({ route, stack: (error as Error).stack }, messageOf(error));
      reason = known ? error.message : 'The server failed. Its log says why.';
      reply
        .code(known ? error.status : 500)
        .type(JSON_TYPE)
        .header('cache-control', 'no-store');
      reply.send(JSON.stringify({ error: reason }));
    }
    dropIfUnread(reply, limits.sendTimeout);
    if (route !== '/healthz' && route !== '/metrics') {
      const ms = Math.round(performance.now() - started);
      const line: Record<string, unknown> = {
        route,
        status: reply.statusCode,
        cache: reply.getHeader('spice-cache'),
        ms,
      };
      if (options.logQueries) line.url = request.url;
      if (reason) line.reason = reason;
      log.info(line, 'request');
    }
  }

  #limitRate(wait: (ip: string) => number, request: FastifyRequest, reply: FastifyReply): void {
    const seconds = wait(request.ip ?? '');
    if (!seconds) return;
    reply.header('retry-after', seconds);
    throw new HttpError(429, `Too many requests. Try again in ${seconds} s.`);
  }

  readonly #call: Handler = async (request, reply) => {
    this.access.admit(request, reply);
    this.#limitRate(this.#waitForQuery, request, reply);
    const caller = request.url.includes('?') ? (searchOf(request).get('plugin') ?? undefined) : undefined;
    const call = this.#service.resolve(this.#pathOf(request.url), caller);
    if (!call.endpoint.isPublic) throw new HttpError(404, 'No plugin has this endpoint.');
    const { reply: result, state, age } = await this.#service.proxy(call);
    const { status, body, gzipped, source } = result;
    // A script tag does not run an error response, so a callback's failure is sent as 200.
    reply.code(call.callback ? 200 : status);
    reply.type(status === 200 || call.callback ? call.endpoint.contentType : JSON_TYPE);
    const caching = this.access.isRestricted ? 'private, max-age=1' : 'max-age=1';
    reply.header('cache-control', status === 200 ? caching : 'no-store').header('spice-cache', state);
    if (age !== undefined) reply.header('spice-age', age);
    if (source) reply.header('spice-source', source);
    if (gzipped) varyBy(reply, 'Accept-Encoding');
    if (gzipped && accepts(request, 'gzip')) reply.header('content-encoding', 'gzip').send(gzipped);
    else reply.send(body);
  };

  async #media(kind: MediaKind, request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const fetchMedia = this.#service.media[kind];
    if (!fetchMedia) throw new HttpError(404, `The ${kind} proxy is off, as no host is listed for it.`);
    this.#limitRate(this.#waitForMedia, request, reply);
    const address = searchOf(request).get('u') ?? '';
    limitLength('URL', address, this.#service.limits.maxQueryLength);
    const { range, referer } = request.headers;
    const { status, headers, bytes, type, maxAge } = await fetchMedia(address, range, referer);
    for (const name of ['accept-ranges', 'content-range'])
      if (headers[name]) reply.header(name, headers[name]);
    reply.headers({
      'cache-control': maxAge === undefined ? MEDIA_CACHING[kind] : `public, max-age=${maxAge}`,
      'content-security-policy': "default-src 'none'; sandbox",
    });
    if (maxAge === undefined) reply.code(status).type(type).send(bytes);
    else await sendContent(request, reply, toContent(type, bytes));
  }

  readonly #file: Handler = (request, reply) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') throw new HttpError(405, 'Use GET.');
    return this.#files.send(unescape(this.#pathOf(request.url)), request, reply);
  };

  readonly #metrics: Handler = async (_, reply) => {
    const { metrics, site, cache } = this.#service;
    const report = await metrics!.report(await checkHealth(site, cache.store));
    // These are for the operator, so no page of another origin may read them.
    reply.removeHeader('access-control-allow-origin').header('cross-origin-resource-policy', 'same-origin');
    reply.header('cache-control', 'no-store').type(metrics!.contentType).send(report);
  };

  readonly #health: Handler = async (_, reply) => {
    const { site, cache } = this.#service;
    const { cache: state, services } = await checkHealth(site, cache.store);
    const health = {
      // Whatever is down, other answers still come, so a balancer must not drop this server for it.
      status: 'ok',
      plugins: site.plugins.size,
      errors: site.errors.length,
      cache: state,
      shared: state === 'redis',
      down: Object.keys(services).filter((name) => !services[name]),
    };
    reply.header('cache-control', 'no-store').send(health);
  };
}
