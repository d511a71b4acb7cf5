import { createHash, randomUUID } from 'node:crypto';
import type { MemoryStore } from '../cache/memory-store';
import type { Store } from '../cache/store';
import type { Logger } from '../log';
import type { RedisAddress } from './address';
import type { RedisClient } from './connect';
import { createRedisLedger } from './ledger';
import { RedisLink } from './link';

const UNLOCK_IF_OURS = "if redis.call('get', KEYS[1]) == ARGV[1] then redis.call('del', KEYS[1]) end";

/** Hashed, since a key holds the query and API keys. The number is the version of the entry's layout. */
function namesOf(key: string): [name: string, ...formerNames: string[]] {
  const hash = createHash('sha256').update(key).digest('base64url');
  return [`spice:3:${hash}`, `spice:2:${hash}`, `spice:1:${hash}`];
}

/** A cluster may keep the names on different nodes, so no one command can ask for them all. */
async function readEntry(redis: RedisClient, key: string): Promise<Buffer | undefined> {
  const [name, ...formerNames] = namesOf(key);
  const readFormer = () => Promise.all(formerNames.map((former) => redis.getBuffer(former)));
  return (await redis.getBuffer(name)) ?? (await readFormer()).find(Boolean) ?? undefined;
}

const nothing = async () => undefined;

/** A store that servers share. `local` keeps a copy of what this one stores, and stands in while Redis is away. */
export async function createRedisStore(
  address: RedisAddress,
  local: MemoryStore,
  log: Logger,
): Promise<Store> {
  const link = new RedisLink(address, log);
  await link.open();
  const tryTo = async (command: (redis: RedisClient) => Promise<unknown>) =>
    void (await link.write(command, nothing));

  return {
    async get(key) {
      // A Redis that is full or read-only still answers, but has not got what we last tried to store.
      const own = link.state === 'redis' ? undefined : await local.get(key);
      if (own) return own;
      return link.read(
        (redis) => readEntry(redis, key),
        () => local.get(key),
      );
    },
    async set(key, value, ms) {
      await local.set(key, value, ms);
      const [name, ...formerNames] = namesOf(key);
      await tryTo((redis) =>
        Promise.all([
          redis.set(name, value, 'PX', Math.ceil(ms)),
          ...formerNames.map((former) => redis.del(former)),
        ]),
      );
    },
    async delete(key) {
      await local.delete(key);
      await tryTo((redis) => Promise.all(namesOf(key).map((name) => redis.del(name))));
    },
    lock: (key, ms) =>
      link.write(
        async (redis) => {
          const [name, token] = [`${namesOf(key)[0]}:lock`, randomUUID()];
          if (!(await redis.set(name, token, 'PX', Math.ceil(ms), 'NX'))) return undefined;
          return () => tryTo((current) => current.eval(UNLOCK_IF_OURS, 1, name, token));
        },
        () => local.lock(key, ms),
      ),
    ledger: createRedisLedger(link, local.ledger),
    check: () => link.check(),
    close() {
      link.close();
      local.close();
    },
  };
}
