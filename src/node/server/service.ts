import type { AnswersReply } from '../../shared/protocol';
import { locateError } from './backend/load';
import { Cache, type CacheResult } from './cache/cache';
import { createMemoryStore } from './cache/memory-store';
import { createRedisStore } from './cache/redis-store';
import { QueryEngine, type AskOptions, type Outcome } from './engine/engine';
import { readSafeOff } from './engine/safe-search';
import type { Hit } from './engine/triggers';
import { createLogger, messageOf, silent, type Logger } from './log';
import { readLimits, type Limits, type SpiceOptions } from './options';
import { resolveCall, type Call } from './proxy/call';
import { compileAllowList, createMediaProxy, type MediaKind, type MediaProxy } from './proxy/media';
import { proxyCall, type UpstreamEvent } from './proxy/proxy';
import { createAgent } from './proxy/transfer';
import { createUpstream, type Upstream } from './proxy/upstream';
import { planAnswer } from './site/plan';
import { loadSite, type Site } from './site/site';

/** For the package's own tools. Not public. */
export interface ServiceHooks {
  /** Wraps the upstream fetch: to record a response, replay a sample, or fall back on one. */
  wrapUpstream?(upstream: Upstream): Upstream;
  /** Says that no call will reach a real upstream. */
  asksNoUpstream?: boolean;
  /** Told of each upstream request once it has ended. A cached reply makes none. */
  onUpstream?(event: UpstreamEvent): void;
  /** Told of each query, with what `trace` would give for it. No `handle` runs twice. */
  onQuery?(query: string, outcomes: Outcome[]): void;
  /** Where the browser files are, if not in the package's `dist`. */
  distDir?: string;
  /** Makes browsers check every file on each use, since it may be edited at any time. */
  noBrowserCache?: boolean;
}

/** Everything that the routes do, without HTTP. */
export interface Service {
  readonly options: SpiceOptions;
  readonly hooks: ServiceHooks;
  readonly limits: Limits;
  readonly log: Logger;
  readonly cache: Cache;
  readonly media: { [kind in MediaKind]?: MediaProxy };
  /** The plugins as last loaded. */
  readonly site: Site;
  /** Reads all plugins, back ends and `.env` files again. */
  reload(): Promise<Site>;
  answers(query: string, options?: AskOptions): Promise<AnswersReply>;
  /** Why each back end did or did not answer. The `error` of one that threw is a `SourceError`. */
  trace(query: string, options?: AskOptions): Promise<Outcome[]>;
  /** Matches a call path to its endpoint, or throws an `HttpError`. `shownUrl` gives its upstream URL. */
  resolve(path: string): Call;
  proxy(call: Call): Promise<CacheResult>;
  close(): Promise<void>;
}

const locate = (site: Site, plugin: string, error: unknown) =>
  locateError(error, site.plugins.get(plugin)!.folder.backend!);

/** A handle's error often quotes what it was given. */
function withoutQuery(message: string, { fields, remainder, matches }: Hit): string {
  const pieces = [fields.query, remainder, ...matches, ...fields.query_parts, ...fields.words]
    .flatMap((piece) => piece?.trim() || [])
    .sort((a, b) => b.length - a.length)
    .map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  return pieces.length
    ? message.replace(new RegExp(`(?<!\\w)(${pieces.join('|')})(?!\\w)`, 'gi'), '[query]')
    : message;
}

const imageHostsOf = ({ plugins }: Site): string[] =>
  [...plugins.values()].flatMap(({ backend }) => backend?.attributes.image_hosts ?? []);

export const hideKeys = ({ endpoints }: Site, message: string): string =>
  [...endpoints.values()].reduce((text, { keys }) => keys.hide(text), message);

async function load(options: SpiceOptions, hooks: ServiceHooks, { handleTimeout }: Limits, log: Logger) {
  const env = options.env ?? process.env;
  const site = await loadSite({ ...options, env, handleTimeout, log, isLive: !hooks.asksNoUpstream });
  for (const { plugin, error } of site.errors) log.error({ plugin }, hideKeys(site, error.message));
  for (const { plugin, error } of site.warnings) log.warn({ plugin }, error.message);
  const backends = [...site.plugins.values()].flatMap(({ backend }) => backend ?? []);
  const engine = new QueryEngine(backends, {
    handleTimeout,
    matchers: site.matchers,
    onMatcherError: (error) => log.error({}, messageOf(error)),
    onError(error, hit) {
      const { file, line, reason } = locate(site, hit.backend.path, error);
      const message = hideKeys(site, reason);
      log.error(
        { plugin: hit.backend.path, file, line },
        options.logQueries ? message : withoutQuery(message, hit),
      );
    },
  });
  return { site, engine };
}

export async function createService(options: SpiceOptions, hooks: ServiceHooks = {}): Promise<Service> {
  const limits = readLimits(options);
  const log = options.logger === false ? silent : (options.logger ?? createLogger());
  const agent = createAgent();
  const mediaProxy = (kind: MediaKind, hosts: readonly string[] = []) =>
    hosts.length ? createMediaProxy(kind, hosts, agent, limits) : undefined;
  const audio = mediaProxy('audio', options.audioHosts);
  const imageProxyFor = (site: Site) =>
    mediaProxy('image', [...(options.imageHosts ?? []), ...imageHostsOf(site)]);
  // Before the plugins load, as a wrong host must not leave their processes running.
  compileAllowList(options.imageHosts ?? []);
  let current = await load(options, hooks, limits, log);
  const media = { audio, image: imageProxyFor(current.site) };
  let reloading: Promise<unknown> = Promise.resolve();

  const memory = createMemoryStore(limits.cacheBytes);
  const store = options.redis ? await createRedisStore(options.redis, memory, log) : memory;
  const cache = new Cache(store, { staleFor: limits.staleFor, lockFor: limits.upstreamTimeout + 1000 });
  const direct = createUpstream(agent, limits);
  const upstream = hooks.wrapUpstream?.(direct) ?? direct;
  const proxyParts = {
    upstream,
    cache,
    log,
    logQueries: Boolean(options.logQueries),
    onUpstream: hooks.onUpstream,
  };

  /** `!safeoff` goes before the engine sees it, so that no field of a handle's request has it. */
  function question(typed: string, askOptions?: AskOptions): [string, AskOptions] {
    const asked = { first: options.first, safeSearch: options.safeSearch, ...askOptions };
    const { query, safeSearch } = readSafeOff(typed, asked.safeSearch);
    return [query, { ...asked, safeSearch }];
  }

  async function trace({ site, engine }: typeof current, query: string, askOptions?: AskOptions) {
    const outcomes = await engine.trace(...question(query, askOptions));
    return outcomes.map((outcome) =>
      outcome.status === 'threw' ? { ...outcome, error: locate(site, outcome.name, outcome.error) } : outcome,
    );
  }

  async function ask(loaded: typeof current, query: string, askOptions?: AskOptions) {
    if (!hooks.onQuery) return loaded.engine.ask(...question(query, askOptions));
    const outcomes = await trace(loaded, query, askOptions);
    hooks.onQuery(query, outcomes);
    return outcomes.flatMap(({ answer }) => answer ?? []);
  }

  return {
    options,
    hooks,
    limits,
    log,
    cache,
    media,
    get site() {
      return current.site;
    },
    reload() {
      // One at a time, so that a slow load cannot replace a later one.
      const reloaded = reloading.then(async () => {
        const old = current.site;
        current = await load(options, hooks, limits, log);
        media.image = imageProxyFor(current.site);
        await old.close();
        return current.site;
      });
      reloading = reloaded.catch(() => {});
      return reloaded;
    },
    async answers(query, askOptions) {
      const { site } = current;
      const answers = await ask(current, query, askOptions);
      return {
        answers: answers.map((answer) => planAnswer(site, answer)),
        imageProxy: options.imageHosts?.length ? '/iu/' : undefined,
        audioProxy: media.audio && '/audio/',
      };
    },
    trace: (query, askOptions) => trace(current, query, askOptions),
    resolve: (path) => resolveCall(current.site.endpoints, path, limits.maxQueryLength),
    proxy: (call) => proxyCall(call, proxyParts),
    async close() {
      store.close();
      await Promise.all([agent.destroy(), reloading.then(() => current.site.close())]);
    },
  };
}
