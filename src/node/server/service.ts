import type { AnswersReply, PlannedAnswer } from '../../shared/protocol';
import { entriesIn } from '../data/logged';
import { locateError } from './backend/load';
import type { HandleRequest } from './backend/types';
import { Cache, type CacheResult } from './cache/cache';
import { createMemoryStore } from './cache/memory-store';
import type { Store } from './cache/store';
import { Agents } from './client/agents';
import { Client } from './client/client';
import { userAgent } from './client/identity';
import { Pacer } from './client/pacer';
import { requestOf, type Answer } from './engine/answer';
import { QueryEngine, type AskOptions, type Outcome, type WatchedAskOptions } from './engine/engine';
import { readSafeOff } from './engine/safe-search';
import { nameTabsApart } from './engine/tab-names';
import { openGeoip, type FindAddress } from './geoip';
import type { Limits } from './limits';
import { createLogger, messageOf, silent, type Logger } from './log';
import type { Metrics } from './metrics';
import { readContact, readLimits, type SpiceOptions } from './options';
import { resolveCall, type Call } from './proxy/call';
import { compileAllowList, createMediaProxy, type MediaKind, type MediaProxy } from './proxy/media';
import { proxyCall, type UpstreamEvent } from './proxy/proxy';
import { createUpstream, type Upstream } from './proxy/upstream';
import { parseRedisAddress } from './redis/address';
import type { NearMiss } from './sentences/sentence-index';
import { showAnswer, type Shown } from './show/shown';
import { endpointsFor } from './site/endpoints';
import { planAnswer } from './site/plan';
import { readPluginSettings } from './site/plugin-settings';
import { loadSite, type Site } from './site/site';
import { contactWarnings } from './site/warnings';

/** For the package's own tools. Not public. */
export interface ServiceHooks {
  /** Wraps the upstream fetch: to record a response, replay a sample, or fall back on one. */
  wrapUpstream?(upstream: Upstream): Upstream;
  /** Says that no call will reach a real upstream. */
  asksNoUpstream?: boolean;
  /** Told of each upstream request once it has ended. A cached reply makes none. */
  onUpstream?(event: UpstreamEvent): void;
  /** Told of each query, with what `trace` would give for it. No `handle` runs twice. */
  onQuery?(query: string, outcomes: Outcome[], options: WatchedAskOptions): unknown;
  /** Told of each `show` that has ended. The `error` of one that threw is a `SourceError`. */
  onShow?(plugin: string, shown: Shown, error?: Error): void;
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
  /** Unset unless the option `metrics` is on. */
  readonly metrics?: Metrics;
  readonly media: { [kind in MediaKind]?: MediaProxy };
  /** Unset without the option `geoip`. */
  readonly findAddress?: FindAddress;
  /** The plugins as last loaded. */
  readonly site: Site;
  readonly isClosed: boolean;
  /** Reads all plugins, back ends and `.env` files again. */
  reload(): Promise<Site>;
  answers(query: string, options?: WatchedAskOptions): Promise<AnswersReply>;
  /** Fetches the data of a plan that `shows`, and runs its `show`. The plan must be one that `answers` gave. */
  show(plan: PlannedAnswer): Promise<Shown>;
  /** Why each back end did or did not answer. The `error` of one that threw is a `SourceError`. */
  trace(query: string, options?: AskOptions): Promise<Outcome[]>;
  /** The sentence that comes nearest to taking a query. */
  nearest(query: string, options?: AskOptions): Promise<NearMiss | undefined>;
  /** Matches a call path to its endpoint, or throws an `HttpError`. `shownUrl` gives its upstream URL. */
  resolve(path: string, caller?: string): Call;
  proxy(call: Call): Promise<CacheResult>;
  close(): Promise<void>;
}

const locate = (site: Site, plugin: string, error: unknown) =>
  locateError(error, site.plugins.get(plugin)!.folder.backend!);

type Asked = Pick<HandleRequest, 'query' | 'remainder' | 'matches' | 'query_parts' | 'words'>;

/** A handle's error often quotes what it was given. */
function withoutQuery(message: string, { query, remainder, matches, query_parts, words }: Asked): string {
  const pieces = [query, remainder, ...matches, ...query_parts, ...words]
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

type Setting = Pick<Service, 'options' | 'hooks' | 'limits' | 'log' | 'metrics'>;

/** Logs what a plugin's `handle` or `show` threw. */
function logFault({ log, options }: Setting, site: Site, plugin: string, error: unknown, asked: Asked): void {
  const { file, line, reason } = locate(site, plugin, error);
  const message = hideKeys(site, reason);
  log.error({ plugin, file, line }, options.logQueries ? message : withoutQuery(message, asked));
}

async function load(setting: Setting) {
  const { options, hooks, limits, log, metrics } = setting;
  const { handleTimeout } = limits;
  const env = options.env ?? process.env;
  const pluginSettings = readPluginSettings(options);
  const site = await loadSite({ ...options, env, handleTimeout, log, isLive: !hooks.asksNoUpstream });
  if (!hooks.asksNoUpstream && !readContact(options)) site.warnings.push(...contactWarnings(site));
  metrics?.noteSite(site);
  for (const { plugin, error } of site.errors) log.error({ plugin }, hideKeys(site, error.message));
  for (const { plugin, error } of site.warnings) log.warn({ plugin }, error.message);
  const backends = [...site.plugins.values()].flatMap(({ backend }) => backend ?? []);
  const engine = new QueryEngine(backends, {
    handleTimeout,
    matchers: site.matchers,
    languages: options.languages,
    pluginSettings,
    onOutcome: metrics?.countHit.bind(metrics),
    onMatcherError: (error) => log.error({}, messageOf(error)),
    onError: (error, hit) => logFault(setting, site, hit.backend.path, error, { ...hit.fields, ...hit }),
  });
  return { site, engine };
}

async function openStore({ options, limits, log }: Setting): Promise<Store> {
  const memory = createMemoryStore(limits.cacheBytes);
  if (!options.redis) return memory;
  const address = parseRedisAddress(options.redis);
  const { createRedisStore } = await import('./redis/store');
  return createRedisStore(address, memory, log);
}

export async function createService(options: SpiceOptions, hooks: ServiceHooks = {}): Promise<Service> {
  const limits = readLimits(options);
  const log = options.logger === false ? silent : (options.logger ?? createLogger());
  const metrics = options.metrics ? new (await import('./metrics')).Metrics() : undefined;
  const setting = { options, hooks, limits, log, metrics };
  // Settings are checked before the plugins load, as a wrong one must not leave their processes running.
  compileAllowList([...(options.imageHosts ?? []), ...(options.audioHosts ?? [])]);
  const agentName = userAgent(readContact(options));
  const findAddress = options.geoip === undefined ? undefined : await openGeoip(options.geoip);
  const agents = new Agents(hooks.asksNoUpstream ? {} : { ...process.env, ...options.env });
  const store = await openStore(setting);
  let current = await load(setting).catch((error: unknown) => {
    store.close();
    throw error;
  });
  let isClosed = false;
  let reloading: Promise<unknown> = Promise.resolve();

  const client = new Client(agents, new Pacer(store.ledger), agentName);
  const mediaProxy = (kind: MediaKind, hosts: readonly string[] = []) =>
    hosts.length ? createMediaProxy(kind, hosts, client, limits) : undefined;
  const media: Service['media'] = { audio: mediaProxy('audio', options.audioHosts) };
  function adopt(site: Site) {
    media.image = mediaProxy('image', [...(options.imageHosts ?? []), ...imageHostsOf(site)]);
    client.pacer.setRates(site.endpoints.values());
  }
  adopt(current.site);

  const cache = new Cache(store, limits.upstreamTimeout + 1000);
  const direct = createUpstream(client, limits);
  const proxyParts = {
    upstream: hooks.wrapUpstream?.(direct) ?? direct,
    cache,
    log,
    logQueries: Boolean(options.logQueries),
    staleFor: limits.staleFor,
    onUpstream(event: UpstreamEvent) {
      metrics?.countUpstream(event);
      hooks.onUpstream?.(event);
    },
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
    await hooks.onQuery(query, outcomes, askOptions ?? {});
    return outcomes.flatMap(({ answer }) => answer ?? []);
  }

  async function proxy(call: Call): Promise<CacheResult> {
    const result = await proxyCall(call, proxyParts);
    metrics?.countCall(call.endpoint.plugin, result);
    return result;
  }

  const showers = new WeakMap<PlannedAnswer, () => Promise<Shown>>();

  function plan(site: Site, answer: Answer): PlannedAnswer {
    const planned = planAnswer(site, answer);
    if (answer.kind !== 'spice' || !planned.shows) return planned;
    showers.set(planned, async () => {
      let fault: Error | undefined;
      const shown = await showAnswer(planned, answer, {
        site,
        proxy,
        timeout: limits.handleTimeout,
        resolve: (path) => resolveCall(endpointsFor(site, answer.name), path, limits.maxQueryLength),
        onError(error) {
          fault = locate(site, answer.name, error);
          logFault(setting, site, answer.name, error, requestOf(answer)!);
        },
      });
      hooks.onShow?.(answer.name, shown, fault);
      return shown;
    });
    return planned;
  }

  return {
    ...setting,
    cache,
    media,
    findAddress,
    get site() {
      return current.site;
    },
    get isClosed() {
      return isClosed;
    },
    reload() {
      // One at a time, so that a slow load cannot replace a later one.
      const reloaded = reloading.then(async () => {
        const old = current.site;
        current = await load(setting);
        adopt(current.site);
        await old.close();
        return current.site;
      });
      reloading = reloaded.catch(() => {});
      return reloaded;
    },
    async answers(query, askOptions) {
      const { site } = current;
      metrics?.countQuery();
      const answers = await ask(current, query, askOptions);
      if (options.logQueries)
        log.info({ query, answers: answers.map(({ name }) => name), ...entriesIn(answers) }, 'query');
      return {
        answers: nameTabsApart(answers.map((answer) => plan(site, answer))),
        imageProxy: options.imageHosts?.length ? '/iu/' : undefined,
        audioProxy: media.audio && '/audio/',
      };
    },
    trace: (query, askOptions) => trace(current, query, askOptions),
    nearest: (query, askOptions) => current.engine.nearest(...question(query, askOptions)),
    resolve: (path, caller) => resolveCall(endpointsFor(current.site, caller), path, limits.maxQueryLength),
    proxy,
    show: (planned) => showers.get(planned)!(),
    async close() {
      isClosed = true;
      store.close();
      await Promise.all([agents.close(), reloading.then(() => current.site.close())]);
    },
  };
}
