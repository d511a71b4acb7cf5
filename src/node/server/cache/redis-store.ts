import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { messageOf, type Logger } from '../log';
import type { Store } from './store';

const COMMAND_TIMEOUT = 500;
const CONNECT_TIMEOUT = 2000;
const RETRY_DELAY = 500;
const UNLOCK_IF_OURS = "if redis.call('get', KEYS[1]) == ARGV[1] then redis.call('del', KEYS[1]) end";

/** Hashed, since a key holds the query and API keys. The number is the version of the entries' layout. */
const nameOf = (key: string): string => `spice:1:${createHash('sha256').update(key).digest('base64url')}`;

/** A store that servers share. `local` keeps a copy of what this one stores, and stands in while Redis is away. */
export async function createRedisStore(url: string, local: Store, log: Logger): Promise<Store> {
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url)) {
    throw new Error('The Redis address must be a URL such as redis://127.0.0.1:6379.');
  }
  const { Redis } = await import('ioredis');
  const redis = new Redis(url, {
    protocol: 2,
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    maxRetriesPerRequest: 0,
    commandTimeout: COMMAND_TIMEOUT,
    // Drops a connection that has gone quiet, so that later requests do not wait for it in turn.
    socketTimeout: COMMAND_TIMEOUT,
    connectTimeout: CONNECT_TIMEOUT,
    disconnectTimeout: COMMAND_TIMEOUT,
    retryStrategy: () => RETRY_DELAY,
  });

  let healthy = true;
  function markFailed(error: unknown) {
    if (healthy) log.warn({ reason: messageOf(error) }, 'Redis failed. Caching in memory until it is back.');
    healthy = false;
  }
  function markHealthy() {
    if (!healthy) log.info({}, 'Redis is back.');
    healthy = true;
  }
  redis.on('error', markFailed).on('ready', markHealthy);
  await once(redis, 'ready', { signal: AbortSignal.timeout(CONNECT_TIMEOUT) }).catch(markFailed);

  async function attempt<T>(command: () => Promise<T>, otherwise: () => Promise<T> | T): Promise<T> {
    try {
      return await command();
    } catch (error) {
      markFailed(error);
      return otherwise();
    }
  }
  const ignore = () => undefined;

  return {
    get state() {
      return redis.status === 'ready' ? 'redis' : 'redis unreachable';
    },
    get: (key) =>
      attempt(
        async () => {
          const value = await redis.getBuffer(nameOf(key));
          // A Redis that is full or read-only still answers, but has not got what we tried to store.
          return value ?? (healthy ? undefined : local.get(key));
        },
        () => local.get(key),
      ),
    async set(key, value, ms) {
      await local.set(key, value, ms);
      await attempt(() => redis.set(nameOf(key), value, 'PX', Math.ceil(ms)).then(markHealthy), ignore);
    },
    lock: (key, ms) =>
      attempt(
        async () => {
          const [name, token] = [`${nameOf(key)}:lock`, randomUUID()];
          if (!(await redis.set(name, token, 'PX', Math.ceil(ms), 'NX'))) return undefined;
          return async () => void (await attempt(() => redis.eval(UNLOCK_IF_OURS, 1, name, token), ignore));
        },
        () => local.lock(key, ms),
      ),
    close() {
      redis.disconnect();
      local.close();
    },
  };
}
