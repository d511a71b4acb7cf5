import type { Ledger, MemoryLedger, Turn } from '../client/ledger';
import type { RedisLink } from './link';

/** `MemoryLedger.book`, by Redis's clock. ARGV is the longest wait, then the count and period of each rate. */
const BOOK = `
local paused = redis.call('pttl', KEYS[1])
if paused > 0 then return {'paused', paused} end
if #ARGV == 1 then return {'booked', 0} end
local time = redis.call('time')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local wait, most, longest = 0, 0, 0
for i = 2, #ARGV, 2 do
  local count, ms = tonumber(ARGV[i]), tonumber(ARGV[i + 1])
  local start = redis.call('lindex', KEYS[2], count - 1)
  if start then wait = math.max(wait, start + ms - now) end
  most, longest = math.max(most, count), math.max(longest, ms)
end
if wait > tonumber(ARGV[1]) then return {'busy', wait} end
redis.call('lpush', KEYS[2], now + wait)
redis.call('ltrim', KEYS[2], 0, most - 1)
redis.call('pexpire', KEYS[2], wait + longest)
return {'booked', wait}`;

const PAUSE =
  "if redis.call('pttl', KEYS[1]) < tonumber(ARGV[1]) then redis.call('set', KEYS[1], '', 'PX', ARGV[1]) end";

/** The braces keep a host's keys on one node of a cluster. The number is the version of their layout. */
const namesOf = (host: string) => [`spice:host:1:{${host}}:pause`, `spice:host:1:{${host}}:starts`] as const;

/** A ledger that servers share. `local` learns all that this one does, and stands in while Redis is away. */
export const createRedisLedger = (link: RedisLink, local: MemoryLedger): Ledger => ({
  book(host, rates, maxWait) {
    const alone = () => local.book(host, rates, maxWait);
    if (local.pausedFor(host)) return alone();
    return link.write(async (redis) => {
      const limits = [maxWait, ...rates.flatMap(({ count, ms }) => [count, ms])];
      const turn = await redis.eval(BOOK, 2, ...namesOf(host), ...limits);
      const [status, wait] = turn as [Turn['status'], number];
      if (status === 'booked') local.record(host, rates, wait);
      if (status === 'paused') await local.pause(host, wait);
      return { status, wait };
    }, alone);
  },
  async pause(host, ms) {
    await local.pause(host, ms);
    await link.write(
      (redis) => redis.eval(PAUSE, 1, namesOf(host)[0], Math.ceil(ms)),
      async () => {},
    );
  },
});
