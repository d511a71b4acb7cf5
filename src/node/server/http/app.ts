import { maxHeaderSize, type IncomingMessage, type ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import Fastify, {
  type FastifyInstance,
  type FastifyPluginAsync,
  type FastifyReply,
  type FastifyRequest,
  type FastifyServerOptions,
} from 'fastify';
import type { SpiceOptions } from '../options';
import { createService, type Service } from '../service';
import { outsideHostsOf } from '../site/outside-hosts';
import { answersHtml } from './answers-html';
import { getReady } from './get-ready';
import type { Reader } from './question';
import { Routes } from './routes';

/** A character is up to four bytes, and each is three when escaped. */
const ESCAPED_BYTES = 12;
const REQUEST_TIMEOUT = 30_000;
const SHUTDOWN_GRACE = 10_000;

export interface ServerOptions extends SpiceOptions {
  /** A path to put before every route: `/spice`. */
  prefix?: string;
  /** The reverse proxies whose `X-Forwarded-For` names the client: addresses or ranges, or `true` for all. */
  trustProxy?: boolean | string | string[];
}

/** Lets requests in progress finish, then drops every connection: idle ones would hold the process open. */
function drainOnClose(app: FastifyInstance): void {
  let [active, closing] = [0, false];
  const dropAll = () => app.server.closeAllConnections();
  const finished = () => --active === 0 && closing && dropAll();
  app.server.on('request', (_, response) => {
    active++;
    response.on('close', finished);
  });
  app.addHook('preClose', async () => {
    closing = true;
    setTimeout(dropAll, active ? SHUTDOWN_GRACE : 0).unref();
  });
}

function buildApp(service: Service, { prefix = '', trustProxy }: ServerOptions, more?: FastifyServerOptions) {
  const routes = new Routes(service, prefix);
  if (prefix && !prefix.startsWith('/')) throw new Error('The prefix must start with "/", as /spice does.');
  const app = Fastify({
    ...more,
    trustProxy,
    requestTimeout: REQUEST_TIMEOUT,
    // Room for the longest query allowed, so that a longer one gets our refusal and not Node's.
    http: { maxHeaderSize: maxHeaderSize + 2 * ESCAPED_BYTES * service.limits.maxQueryLength },
    frameworkErrors: (_error, request: FastifyRequest, reply: FastifyReply) =>
      routes.access
        .addHeaders(request, reply)
        .code(400)
        .send({ error: 'The URL is not valid. Escape a "%" as %25.' }),
  });
  app.register(
    async (scope) => {
      routes.register(scope);
      scope.setNotFoundHandler(routes.notFound);
    },
    { prefix },
  );
  app.addHook('onClose', () => service.close());
  drainOnClose(app);
  return { app, routes };
}

const noSchemas = () => {
  throw new Error('This server has no compiler of schemas.');
};
/** No route of ours has a schema, and Fastify's own compilers are 150 modules to load. */
const WITHOUT_SCHEMAS = {
  schemaController: { compilersFactory: { buildValidator: noSchemas, buildSerializer: noSchemas } },
};

/** A Fastify instance around a service, to which the package's tools add routes. Closing it closes the service. */
export const createApp = (service: Service): FastifyInstance =>
  buildApp(service, service.options, WITHOUT_SCHEMAS).app;

/** A host's server has no terminal of ours, so what `spice serve` prints goes to the log. */
async function prepare(service: Service): Promise<void> {
  for (const asked of outsideHostsOf(service.site))
    service.log.info({ ...asked }, 'This plugin asks outside hosts.');
  await getReady(service);
}

async function start(options: ServerOptions) {
  const service = await createService(options);
  try {
    await prepare(service);
    return { ...buildApp(service, options), service };
  } catch (error) {
    await service.close();
    throw error;
  }
}

/**
 * Loads a folder of plugins into a Fastify server.
 *
 * @example
 * const server = await createServer({ dir: 'plugins' });
 * await server.listen({ port: 5000 });
 */
export const createServer = async (options: ServerOptions): Promise<FastifyInstance> =>
  (await start(options)).app;

/**
 * Adds the routes to your own Fastify server.
 *
 * @example
 * await app.register(spicePlugin, { dir: 'plugins', prefix: '/spice' });
 */
export const spicePlugin: FastifyPluginAsync<SpiceOptions> = async (app, options) => {
  // Fastify fails a plugin that is slow to load, so on a slow machine the last tables load behind it.
  const { pluginTimeout } = app.initialConfig;
  const impatience = pluginTimeout ? [sleep(pluginTimeout / 2, undefined, { ref: false })] : [];
  const service = await createService({ ...options, logger: options.logger ?? app.log });
  app.addHook('onClose', () => service.close());
  new Routes(service, app.prefix).register(app);
  await Promise.race([prepare(service), ...impatience]);
};

export interface Handler {
  /** Answers a request for one of the routes. Any other goes to `next`, or gets 404 if there is none. */
  (request: IncomingMessage, response: ServerResponse, next?: () => void): void;
  /**
   * Finished HTML for the answers that need no API, to put inside `<spice-answers>`. It is `''` if there are none.
   * With `wait`, it also has the answers of `show` that are ready by then.
   *
   * @example
   * const html = await spice.answersHtml(query, { lang: request.headers['accept-language'] });
   */
  answersHtml(query: string, reader?: Reader): Promise<string>;
  /** Closes the connections to upstreams and Redis. */
  close(): Promise<void>;
}

/**
 * Gives the routes as a handler for `node:http`, Express or Connect.
 *
 * @example
 * app.use('/spice', await createHandler({ dir: 'plugins' }));
 */
export async function createHandler(options: ServerOptions): Promise<Handler> {
  const { app, routes, service } = await start(options);
  await app.ready();
  const handle = (request: IncomingMessage, response: ServerResponse, next?: () => void) => {
    if (next && !routes.owns(request.method ?? '', request.url ?? '')) next();
    else app.routing(request, response);
  };
  return Object.assign(handle, {
    // A page must not fail for a query that is too long to answer.
    answersHtml: async (query: string, reader?: Reader) =>
      query.length > service.limits.maxQueryLength
        ? ''
        : answersHtml(service, { ...reader, query }, options.prefix ?? ''),
    close: () => app.close(),
  });
}
