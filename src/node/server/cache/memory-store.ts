import { LRUCache } from 'lru-cache';
import { MemoryLedger } from '../client/ledger';
import type { Store } from './store';

/** Roughly what V8 and the allocator spend on an entry besides its bytes. */
const ENTRY_OVERHEAD = 400;

export type MemoryStore = Store & { ledger: MemoryLedger };

export function createMemoryStore(maxBytes: number): MemoryStore {
  const entries = new LRUCache<string, Buffer>({
    maxSize: Math.max(1, maxBytes),
    sizeCalculation: (value, key) => value.length + key.length + ENTRY_OVERHEAD,
  });
  return {
    get: async (key) => entries.get(key),
    set: async (key, value, ms) => void entries.set(key, value, { ttl: Math.ceil(ms) }),
    delete: async (key) => void entries.delete(key),
    // No other server reads this store.
    lock: async () => async () => {},
    ledger: new MemoryLedger(),
    check: async () => 'memory',
    close: () => entries.clear(),
  };
}
