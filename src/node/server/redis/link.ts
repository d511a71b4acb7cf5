import { once } from 'node:events';
import { Cluster } from 'ioredis';
import type { StoreState } from '../cache/store';
import { messageOf, type Logger } from '../log';
import { withTimeout } from '../timeout';
import type { RedisAddress } from './address';
import { COMMAND_TIMEOUT, connect, CONNECT_TIMEOUT, RETRY_DELAY, type RedisClient } from './connect';

/** Redis refuses this as it would any write, though with XX it stores nothing. */
const TRY_WRITING = "redis.call('set', KEYS[1], '', 'XX')";
/** One for each 32nd of a cluster's slots, so that every master is tried. */
const PROBE_TAGS = [
  10, 113, 21, 3, 61, 72, 50, 43, 11, 112, 20, 2, 60, 73, 51, 42, 12, 111, 23, 1, 63, 70, 52, 41, 13, 110, 22,
  0, 62, 71, 53, 40,
];
const PROBE_KEYS = PROBE_TAGS.map((tag) => `spice:probe:{${tag}}`);

type Command<T> = (redis: RedisClient) => Promise<T>;

function stateAfter(error: unknown): StoreState {
  const message = messageOf(error);
  if (/\bOOM\b/.test(message)) return 'redis full';
  return /READONLY|MISCONF|NOREPLICAS|NOPERM/.test(message) ? 'redis read-only' : 'redis unreachable';
}

/** The connection to Redis, and how it is. Once a command has failed, only a probe can put it back in use. */
export class RedisLink {
  state: StoreState = 'redis';
  #address: RedisAddress;
  #redis: RedisClient;
  #isIdentified = false;
  #isClosed = false;
  #probing?: Promise<StoreState>;
  readonly #log: Logger;
  readonly #retrying = setInterval(() => this.state === 'redis' || this.check(), RETRY_DELAY).unref();

  constructor(address: RedisAddress, log: Logger) {
    this.#address = address;
    this.#log = log;
    this.#redis = this.#connect();
  }

  /** Resolves once Redis is ready, or is known not to be. */
  async open(): Promise<void> {
    await this.#ready().then(
      () => this.check(),
      (error) => this.#fail(error),
    );
  }

  /** Runs a command that writes, or `otherwise` if Redis cannot take it. */
  write<T>(command: Command<T>, otherwise: () => Promise<T>): Promise<T> {
    return this.state === 'redis' ? this.#attempt(command, otherwise) : otherwise();
  }

  /** A Redis that is full or read-only can still be read. */
  read<T>(command: Command<T>, otherwise: () => Promise<T>): Promise<T> {
    return this.state === 'redis unreachable' ? otherwise() : this.#attempt(command, otherwise);
  }

  check(): Promise<StoreState> {
    return (this.#probing ??= this.#probe().finally(() => (this.#probing = undefined)));
  }

  close(): void {
    this.#isClosed = true;
    clearInterval(this.#retrying);
    this.#redis.disconnect();
  }

  #connect(): RedisClient {
    return connect(this.#address).on('error', (error) => this.#fail(error));
  }

  #ready(): Promise<unknown> {
    return once(this.#redis, 'ready', { signal: AbortSignal.timeout(CONNECT_TIMEOUT) });
  }

  /** A cluster tries a command several times, so the time-out of one try does not bound it. */
  async #run<T>(command: Command<T>): Promise<T> {
    const running = command(this.#redis);
    return this.#redis instanceof Cluster ? withTimeout(running, COMMAND_TIMEOUT, 'A command') : running;
  }

  async #attempt<T>(command: Command<T>, otherwise: () => Promise<T>): Promise<T> {
    try {
      return await this.#run(command);
    } catch (error) {
      this.#fail(error);
      return otherwise();
    }
  }

  #fail(error: unknown): void {
    if (this.state === 'redis' && !this.#isClosed) {
      this.#log.warn({ reason: messageOf(error) }, 'Redis failed. Caching in memory until it is back.');
    }
    this.state = stateAfter(error);
  }

  /** A plain address may name one node of a cluster, which alone would take only some of the keys. */
  async #identify(): Promise<void> {
    if (this.#isIdentified || this.#address.kind !== 'single') return;
    const about = await this.#redis.info('server').catch((error: Error) => {
      // INFO may be forbidden or renamed.
      if (error.name === 'ReplyError') return '';
      throw error;
    });
    if (/_mode:sentinel/.test(about)) {
      throw new Error('This is a sentinel. Write its address as redis+sentinel://host:26379/mymaster.');
    }
    this.#isIdentified = true;
    if (!/_mode:cluster/.test(about) || this.#isClosed) return;
    this.#redis.disconnect();
    this.#address = { ...this.#address, kind: 'cluster' };
    this.#redis = this.#connect();
    await this.#ready();
  }

  async #probe(): Promise<StoreState> {
    try {
      await this.#identify();
      const keys = this.#redis instanceof Cluster ? PROBE_KEYS : PROBE_KEYS.slice(0, 1);
      await this.#run((redis) => Promise.all(keys.map((key) => redis.eval(TRY_WRITING, 1, key))));
      if (this.state !== 'redis') this.#log.info({}, 'Redis is back.');
      this.state = 'redis';
    } catch (error) {
      this.#fail(error);
      if (this.#redis instanceof Cluster && this.#redis.status === 'ready') this.#redis.refreshSlotsCache();
    }
    return this.state;
  }
}
