import { LRUCache } from 'lru-cache';
import type { Store } from './store';

/** Roughly what V8 and the allocator spend on an entry besides its bytes. */
const ENTRY_OVERHEAD = 400;

export function createMemoryStore(maxBytes: number): Store {
  const entries = new LRUCache<string, Buffer>({
    maxSize: Math.max(1, maxBytes),
    sizeCalculation: (value, key) => value.length + key.length + ENTRY_OVERHEAD,
  });
  return {
    state: 'memory',
    get: async (key) => entries.get(key),
    set: async (key, value, ms) => void entries.set(key, value, { ttl: Math.ceil(ms) }),
    // No other server reads this store.
    lock: async () => async () => {},
    close: () => entries.clear(),
  };
}
