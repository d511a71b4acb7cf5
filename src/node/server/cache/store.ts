export type Unlock = () => Promise<void>;

/** Where cached replies live. No method rejects: a store in trouble acts as an empty one. */
export interface Store {
  get(key: string): Promise<Buffer | undefined>;
  set(key: string, value: Buffer, ms: number): Promise<void>;
  /** Claims a key for at most `ms`. Gives nothing while another server has it. */
  lock(key: string, ms: number): Promise<Unlock | undefined>;
  /** For `/healthz`. */
  readonly state: 'memory' | 'redis' | 'redis unreachable';
  close(): void;
}
