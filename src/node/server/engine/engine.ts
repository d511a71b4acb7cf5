import { LRUCache } from 'lru-cache';
import { localeOf, readerOf } from '../../kit/reader';
import type { CheckedBackend, HandleRequest, Language, Location, PluginSettings } from '../backend/types';
import { languagesToTry, textsFor, type Preferences } from '../sentences/card-language';
import { SentenceIndex, type NearMiss, type SentencePlace } from '../sentences/sentence-index';
import { withTimeout } from '../timeout';
import { keepOrigin, toAnswer, type Answer } from './answer';
import { queryFields } from './query';
import { toLanguage, toLocation, watchZone } from './reader';
import { toRequest } from './request';
import { matchSentences, withSentences } from './sentence-hits';
import { readSafeOff, type SafeSearch } from './safe-search';
import { createShare } from './share';
import { createMatcher, type Hit, type Matcher } from './triggers';

const DEFAULT_TTL_SECONDS = 3600;
const REMEMBERED_BYTES = 8_000_000;

export type { SafeSearch };

export interface AskOptions {
  /** Stops at the first plugin that answers. Default: all answer. */
  first?: boolean;
  /** `'on'`, the default, hides unsafe answers unless the query has `!safeoff`; `'strict'` hides them always. */
  safeSearch?: SafeSearch;
  /** A language tag, or a whole `Accept-Language` header. */
  lang?: string;
  /** The language of the page that will show the answers. */
  pageLang?: string;
  /** What is known of the reader's place. A function is called only if a plugin is asked, or a slot needs it. */
  loc?: Partial<Location> | (() => Promise<Partial<Location> | null | undefined>);
  /** The reader's address. */
  ip?: string;
}

/** For the package's own routes. Not public. */
export interface WatchedAskOptions extends AskOptions {
  /** Told of each plugin whose `handle` reads the reader's time zone. */
  onZoneRead?(plugin: string): void;
  /** The name of the one plugin to ask. */
  only?: string;
}

/** Why a plugin did or did not answer. */
export interface Outcome {
  /** The plugin's path. */
  name: string;
  /** `skipped`: its trigger fired, but `first` was set and another had answered. */
  status: 'answered' | 'no trigger' | 'declined' | 'threw' | 'unsafe' | 'skipped';
  trigger?: string;
  remainder?: string;
  matches?: (string | undefined)[];
  /** The sentence that matched, and what its slots read. */
  sentence?: SentencePlace;
  slots?: Record<string, unknown>;
  answer?: Answer;
  error?: unknown;
}

interface Context {
  loc: Location;
  lang: Language;
  ip: string;
  hideUnsafe: boolean;
  preferences: Preferences;
  onZoneRead?(plugin: string): void;
}

export interface EngineSettings {
  handleTimeout: number;
  onError(error: unknown, hit: Hit): void;
  matchers?: readonly Matcher[];
  /** Languages that every query is tried in, besides the reader's, the page's and English. */
  languages?: readonly string[];
  /** By plugin's path. */
  pluginSettings?: ReadonlyMap<string, PluginSettings>;
  /** Told when a matcher throws or takes too long. The other answers still come. */
  onMatcherError?(error: unknown): void;
  /** Told how each hit ended, and after how many milliseconds. */
  onOutcome?(outcome: Outcome, ms: number): void;
}

const outcomeOf = (hit: Hit, status: Outcome['status'], answer?: Answer, error?: unknown): Outcome => {
  const { backend, trigger, remainder, matches, said } = hit;
  const cause = said ? { sentence: said.sentence, slots: said.slots } : { trigger, remainder, matches };
  return { name: backend.path, status, ...cause, answer, error };
};

async function contextOf({
  safeSearch,
  loc,
  lang,
  pageLang,
  ip = '',
  onZoneRead,
}: WatchedAskOptions): Promise<Context> {
  return {
    loc: toLocation(typeof loc === 'function' ? await loc() : loc),
    lang: toLanguage(lang),
    ip,
    onZoneRead,
    hideUnsafe: safeSearch !== 'off',
    preferences: { lang, pageLang },
  };
}

const placeFor = ({ loc, onZoneRead }: Context, { path }: CheckedBackend): Location =>
  onZoneRead ? watchZone(loc, () => onZoneRead(path)) : loc;

/** Runs the handles of the back ends that a query triggers. */
export class QueryEngine {
  readonly #backends: CheckedBackend[];
  readonly #settings: EngineSettings;
  readonly #match: (query: string) => Hit[];
  readonly #sentences: SentenceIndex;
  readonly #shares: Map<CheckedBackend, HandleRequest['share']>;
  /** Answers with `is_cached`, as JSON, so that no caller can change another's. */
  readonly #remembered = new LRUCache<string, { json: string; until: number }>({
    maxSize: REMEMBERED_BYTES,
    sizeCalculation: ({ json }, key) => 2 * (json.length + key.length) + 200,
  });

  constructor(backends: CheckedBackend[], settings: EngineSettings) {
    this.#backends = backends;
    this.#settings = settings;
    this.#match = createMatcher(backends);
    this.#sentences = new SentenceIndex(backends, settings.pluginSettings);
    this.#shares = new Map(backends.map((backend) => [backend, createShare(backend.dir)]));
  }

  async ask(query: string, options: AskOptions = {}): Promise<Answer[]> {
    const answers: Answer[] = [];
    for (const { answer } of await this.#outcomes(query, options)) if (answer) answers.push(answer);
    return answers;
  }

  /** As `ask`, but with an outcome for every plugin: those that fired in order of hits, then the rest. */
  async trace(query: string, options: AskOptions = {}): Promise<Outcome[]> {
    const fired = await this.#outcomes(query, options);
    const idle = this.#backends.filter(({ path }) => !fired.some(({ name }) => name === path));
    return [...fired, ...idle.map(({ path }): Outcome => ({ name: path, status: 'no trigger' }))];
  }

  /** The sentence that comes nearest to taking a query. For tools, as it tries them all. */
  async nearest(query: string, options: AskOptions = {}): Promise<NearMiss | undefined> {
    return this.#sentences.nearest(query, this.#languagesFor(options), readerOf(await contextOf(options)));
  }

  #languagesFor(options: AskOptions): string[] {
    return languagesToTry(options, this.#settings.languages ?? []);
  }

  async #outcomes(typed: string, options: WatchedAskOptions): Promise<Outcome[]> {
    const { query, safeSearch } = readSafeOff(typed, options.safeSearch);
    const isAsked = ({ backend }: Hit) => !options.only || backend.path.replaceAll('/', '_') === options.only;
    let context: Promise<Context> | undefined;
    const getContext = () => (context ??= contextOf({ ...options, safeSearch }));
    const said = this.#sentences.isEmpty
      ? []
      : matchSentences(this.#sentences, query, {
          languages: this.#languagesFor(options),
          lang: toLanguage(options.lang),
          locate: () => getContext().then((known) => (backend) => placeFor(known, backend)),
        });
    const hits = withSentences(this.#match(query), said instanceof Promise ? await said : said, query).filter(
      isAsked,
    );
    const { matchers } = this.#settings;
    if (!hits.length && !matchers?.length) return [];
    const run = async (hit: Hit): Promise<Outcome> => {
      const asTyped = query === typed ? hit : { ...hit, fields: queryFields(typed) };
      const outcome = await this.#runTimed(asTyped, await getContext());
      return outcome.status === 'declined' && hit.otherwise ? run(hit.otherwise) : outcome;
    };
    const further = this.#matchFurther(query, hits).then((found) => found.filter(isAsked));
    if (!options.first) {
      const running = hits.map(run);
      return Promise.all([...running, ...(await further).map(run)]);
    }
    const outcomes: Outcome[] = [];
    const runInTurn = async (some: Hit[]) => {
      for (const hit of some) {
        const answered = outcomes.some(({ answer }) => answer);
        outcomes.push(answered ? this.#skip(hit) : await run(hit));
      }
    };
    await runInTurn(hits);
    await runInTurn(await further);
    return outcomes;
  }

  /** The matchers' hits, for the back ends that have none yet. */
  async #matchFurther(query: string, found: Hit[]): Promise<Hit[]> {
    const { matchers = [], handleTimeout, onMatcherError } = this.#settings;
    if (!matchers.length) return [];
    const fields = found[0]?.fields ?? queryFields(query);
    const isWanted = ({ backend }: Hit) =>
      this.#shares.has(backend) && !found.some((hit) => hit.backend === backend);
    const asked = matchers.map(async (match) => {
      try {
        return (await withTimeout(match(fields), handleTimeout, 'Matching')).filter(isWanted);
      } catch (error) {
        onMatcherError?.(error);
        return [];
      }
    });
    return (await Promise.all(asked)).flat();
  }

  #skip(hit: Hit): Outcome {
    const outcome = outcomeOf(hit, 'skipped');
    this.#settings.onOutcome?.(outcome, 0);
    return outcome;
  }

  async #runTimed(hit: Hit, context: Context): Promise<Outcome> {
    const started = performance.now();
    const outcome = await this.#run(hit, context);
    this.#settings.onOutcome?.(outcome, performance.now() - started);
    return outcome;
  }

  async #run(hit: Hit, context: Context): Promise<Outcome> {
    if (context.hideUnsafe && hit.backend.attributes.is_unsafe) return outcomeOf(hit, 'unsafe');
    try {
      const answer = await this.#answer(hit, context);
      if (!answer) return outcomeOf(hit, 'declined');
      return context.hideUnsafe && answer.is_unsafe
        ? outcomeOf(hit, 'unsafe')
        : outcomeOf(hit, 'answered', answer);
    } catch (error) {
      this.#settings.onError(error, hit);
      return outcomeOf(hit, 'threw', undefined, error);
    }
  }

  async #answer(hit: Hit, context: Context): Promise<Answer | undefined> {
    const { backend, said } = hit;
    if (said?.fault) throw said.fault.error;
    const { lang, preferences } = context;
    const spoken = said?.isAlsoEnglish ? undefined : said?.sentence.language;
    const texts = textsFor(backend.wordings, preferences, localeOf(lang), spoken);
    let isPersonal = false;
    const request = toRequest(hit, {
      loc: placeFor(context, backend),
      lang,
      texts,
      settings: this.#settings.pluginSettings?.get(backend.path) ?? {},
      share: this.#shares.get(backend)!,
      readIp: () => ((isPersonal = true), context.ip),
    });

    const place = Object.values(context.loc).join('\t');
    const key = [
      backend.path,
      lang.locale,
      texts.locale,
      said?.sentence.language,
      place,
      hit.fields.query_raw,
    ].join('\n');
    const remembered = this.#remembered.get(key);
    let answer: Answer | undefined;
    if (remembered && remembered.until > Date.now()) {
      // What its handle read is not remembered.
      context.onZoneRead?.(backend.path);
      answer = JSON.parse(remembered.json);
    } else {
      const returned = hit.handle ? hit.handle(request) : backend.attributes.handle?.(request);
      answer = toAnswer(
        backend,
        await withTimeout<unknown>(returned, this.#settings.handleTimeout, 'handle'),
      );
      // A slot's reading of `tomorrow` changes, so a sentence's answer is reused only if its back end says so.
      if (answer?.is_cached && !isPersonal && (!said || backend.attributes.is_cached)) {
        const until = Date.now() + 1000 * (answer.ttl ?? DEFAULT_TTL_SECONDS);
        this.#remembered.set(key, { json: JSON.stringify(answer), until });
      }
    }
    if (answer) keepOrigin(answer, { request, texts });
    return answer;
  }
}
