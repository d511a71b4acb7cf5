import { setTimeout as sleep } from 'node:timers/promises';
import { packEntry, unpackEntry, type Entry, type Reply } from './entry';
import type { Store } from './store';

const POLL_INTERVAL = 25;

export interface Loaded {
  reply: Reply;
  /** Milliseconds for which the reply stays fresh. With 0 it is not stored. */
  lifetime: number;
  /** Whether a stale copy would be better than this reply. */
  outage: boolean;
}

export interface CacheResult {
  reply: Reply;
  state: 'hit' | 'miss' | 'stale';
}

export interface CacheSettings {
  /** Milliseconds for which an expired reply is kept, to cover an outage. */
  staleFor: number;
  /** The longest that one server waits for another to load a reply. */
  lockFor: number;
}

const isFresh = (entry: Entry | undefined): boolean => entry !== undefined && entry.freshUntil > Date.now();

/** Keeps replies in a store, and loads each at most once at a time, however many requests and servers ask. */
export class Cache {
  readonly #pending = new Map<string, Promise<CacheResult>>();

  constructor(
    readonly store: Store,
    readonly settings: CacheSettings,
  ) {}

  /** `storable` says whether another server's reply may turn up in the store, and so is worth waiting for. */
  async get(key: string, load: () => Promise<Loaded>, storable = true): Promise<CacheResult> {
    const entry = unpackEntry(await this.store.get(key));
    if (entry && isFresh(entry)) return { reply: entry.reply, state: 'hit' };
    let result = this.#pending.get(key);
    if (!result) {
      const loading = storable ? this.#loadOnce(key, load, entry) : this.#load(key, load, entry);
      this.#pending.set(key, (result = loading.finally(() => this.#pending.delete(key))));
    }
    return result;
  }

  async #loadOnce(key: string, load: () => Promise<Loaded>, old: Entry | undefined): Promise<CacheResult> {
    const unlock = await this.store.lock(key, this.settings.lockFor);
    if (!unlock) await this.#waitForHolder(key);
    try {
      // Another request may have stored it since the first look.
      const entry = unpackEntry(await this.store.get(key)) ?? old;
      if (entry && isFresh(entry)) return { reply: entry.reply, state: 'hit' };
      return await this.#load(key, load, entry);
    } finally {
      await unlock?.();
    }
  }

  /** Keeps no claim, so that if the holder stored nothing, those who waited go ahead together, not in a queue. */
  async #waitForHolder(key: string): Promise<void> {
    const { lockFor } = this.settings;
    for (const deadline = performance.now() + lockFor; performance.now() < deadline;) {
      await sleep(POLL_INTERVAL);
      const unlock = await this.store.lock(key, lockFor);
      if (unlock) return unlock();
    }
  }

  async #load(key: string, load: () => Promise<Loaded>, old: Entry | undefined): Promise<CacheResult> {
    const { reply, lifetime, outage } = await load();
    const { staleFor } = this.settings;
    if (outage && old?.reply.status === 200 && old.freshUntil + staleFor > Date.now()) {
      return { reply: old.reply, state: 'stale' };
    }
    if (lifetime > 0) {
      const entry = packEntry({ reply, freshUntil: Date.now() + lifetime });
      await this.store.set(key, entry, lifetime + (reply.status === 200 ? staleFor : 0));
    }
    return { reply, state: 'miss' };
  }
}
