import type { Ledger } from '../client/ledger';

export type Unlock = () => Promise<void>;

/** Only with `redis` do servers share what they store. */
export type StoreState = 'memory' | 'redis' | 'redis unreachable' | 'redis read-only' | 'redis full';

/** Where cached replies live. No method rejects: a store in trouble acts as an empty one. */
export interface Store {
  get(key: string): Promise<Buffer | undefined>;
  set(key: string, value: Buffer, ms: number): Promise<void>;
  delete(key: string): Promise<void>;
  /** Claims a key for at most `ms`. Gives nothing while another server has it. */
  lock(key: string, ms: number): Promise<Unlock | undefined>;
  readonly ledger: Ledger;
  /** Finds out how the store is now. */
  check(): Promise<StoreState>;
  close(): void;
}
