import { setTimeout as sleep } from 'node:timers/promises';
import { packEntry, unpackEntry, type Entry, type KeptHeaders, type Reply } from './entry';
import { Failures } from './failures';
import type { Store, Unlock } from './store';

const POLL_INTERVAL = 25;
/** A refresh that takes longer than this is slow, and those who have a stale copy stop waiting for it. */
const PATIENCE = 500;
/** How long an expired reply is kept, at least, if the upstream may yet say that it has not changed. */
const VALIDATED_FOR = 86_400_000;

export interface Loaded {
  reply: Reply;
  /** Milliseconds for which the reply stays fresh. With 0 it is not stored. */
  lifetime: number;
  /** The most milliseconds for which the upstream lets it be used once it has expired. */
  staleLimit?: number;
  headers?: KeptHeaders;
  /** Whether a stale copy would be better than this reply. */
  outage: boolean;
  /** Whether the upstream was asked, and gave no reply or a server error. */
  isDown: boolean;
}

/** Where one reply comes from, and how it is kept. */
export interface Source {
  key: string;
  host: string;
  /** Gets the expired entry, if there is one, so that it can ask whether that still holds. */
  load(old?: Entry): Promise<Loaded>;
  /** Milliseconds for which an ordinary reply stays fresh. With 0, no other server's is worth waiting for. */
  usualLifetime: number;
  /** Milliseconds for which an expired reply may cover an outage. */
  staleFor: number;
}

export interface CacheResult {
  reply: Reply;
  state: 'hit' | 'miss' | 'stale';
  /** Whole seconds since the upstream sent a stale reply. Unset for any other. */
  age?: number;
}

interface Refresh {
  started: number;
  /** Nothing, if another server is loading the reply. */
  claim: Promise<Unlock | undefined>;
  result: Promise<CacheResult>;
}

const noUnlock: Unlock = async () => {};
const isFresh = (entry: Entry): boolean => entry.freshUntil > Date.now();

/** An expired entry as a result, if it may still cover an outage. */
function asStale(entry: Entry | undefined, { staleFor, usualLifetime }: Source): CacheResult | undefined {
  if (entry?.reply.status !== 200) return undefined;
  const { reply, freshUntil, receivedAt = freshUntil - usualLifetime, staleUntil = Infinity } = entry;
  if (Date.now() >= Math.min(staleUntil, freshUntil + staleFor)) return undefined;
  return { reply, state: 'stale', age: Math.max(0, Math.floor((Date.now() - receivedAt) / 1000)) };
}

/** Keeps replies in a store, and loads each at most once at a time, however many requests and servers ask. */
export class Cache {
  readonly #pending = new Map<string, Refresh>();
  readonly #looking = new Map<string, Promise<Buffer | undefined>>();
  readonly #failures = new Failures();

  constructor(
    readonly store: Store,
    /** The longest that one server waits for another to load a reply. */
    readonly lockFor: number,
  ) {}

  async get(source: Source): Promise<CacheResult> {
    const { key, host } = source;
    const old = unpackEntry(await this.#look(key));
    if (old && isFresh(old)) return { reply: old.reply, state: 'hit' };
    const failure = this.#failures.resting(key);
    if (failure) return asStale(old, source) ?? { reply: failure, state: 'miss' };

    const running = this.#pending.get(key);
    const { started, claim, result } = running ?? this.#refresh(source, old);
    if (!asStale(old, source)) return result;
    // One reader waits to find out whether the upstream hangs. The others need not.
    const isFirst = !running && !this.#failures.mayHang(key, host) && (await claim);
    if (isFirst) return result;
    const patience = sleep(Math.max(0, started + PATIENCE - performance.now()));
    return Promise.race([result, patience.then(() => asStale(old, source) ?? result)]);
  }

  /** Readers who come together share one read, as Redis would send each a copy. */
  async #look(key: string): Promise<Buffer | undefined> {
    if (this.#looking.has(key)) return this.#looking.get(key);
    const looking = this.store.get(key);
    this.#looking.set(key, looking);
    const bytes = await looking;
    this.#looking.delete(key);
    return bytes;
  }

  #refresh(source: Source, old: Entry | undefined): Refresh {
    const { key, usualLifetime } = source;
    const claim = usualLifetime ? this.store.lock(key, this.lockFor) : Promise.resolve(noUnlock);
    const loading = usualLifetime ? this.#loadOnce(source, old, claim) : this.#load(source, old);
    const result = loading.finally(() => this.#pending.delete(key));
    const refresh = { started: performance.now(), claim, result };
    this.#pending.set(key, refresh);
    return refresh;
  }

  async #loadOnce(source: Source, old: Entry | undefined, claim: Refresh['claim']): Promise<CacheResult> {
    const unlock = await claim;
    if (!unlock) await this.#waitForHolder(source.key);
    try {
      // Another request may have stored it since the first look.
      const entry = unpackEntry(await this.store.get(source.key)) ?? old;
      if (entry && isFresh(entry)) return { reply: entry.reply, state: 'hit' };
      return await this.#load(source, entry);
    } finally {
      await unlock?.();
    }
  }

  /** Keeps no claim, so that if the holder stored nothing, those who waited go ahead together, not in a queue. */
  async #waitForHolder(key: string): Promise<void> {
    for (const deadline = performance.now() + this.lockFor; performance.now() < deadline;) {
      await sleep(POLL_INTERVAL);
      const unlock = await this.store.lock(key, this.lockFor);
      if (unlock) return unlock();
    }
  }

  async #load(source: Source, old: Entry | undefined): Promise<CacheResult> {
    const { key, host } = source;
    const started = performance.now();
    const loaded = await source.load(old);
    const { reply, outage, isDown } = loaded;
    if (!outage) this.#failures.forget(key, host);
    else if (isDown) this.#failures.note(key, host, reply, performance.now() - started > PATIENCE);

    const stale = outage && asStale(old, source);
    if (stale) return stale;
    if (loaded.lifetime > 0) await this.#keep(source, loaded);
    // The upstream has withdrawn or replaced the old reply, so a later outage must not bring it back.
    else if (old && !outage) await this.store.delete(key);
    return { reply, state: 'miss' };
  }

  #keep(
    { key, staleFor }: Source,
    { reply, lifetime, staleLimit = Infinity, headers }: Loaded,
  ): Promise<void> {
    const now = Date.now();
    const freshUntil = now + lifetime;
    const grace = reply.status === 200 ? Math.min(staleFor, staleLimit) : 0;
    const entry = { reply, headers, receivedAt: now, freshUntil, staleUntil: freshUntil + grace };
    return this.store.set(key, packEntry(entry), lifetime + Math.max(grace, headers ? VALIDATED_FOR : 0));
  }
}
