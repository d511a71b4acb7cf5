import { LRUCache } from 'lru-cache';

const MINUTE = 60_000;
const CLIENTS_TRACKED = 50_000;

/** One IPv6 subscriber has a whole /64 of addresses to choose from. */
function clientOf(ip: string): string {
  if (!ip.includes(':')) return ip;
  if (ip.includes('.')) return ip.slice(ip.lastIndexOf(':') + 1);
  const [head = [], tail = []] = ip.split('::').map((half) => half.split(':').filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0');
  return [...head, ...zeros, ...tail]
    .slice(0, 4)
    .map((group) => parseInt(group, 16))
    .join(':');
}

/** Returns a function that counts a request, and gives the seconds that its client must wait, or 0. */
export function createRateLimit(perMinute: number): (ip: string) => number {
  if (!perMinute) return () => 0;
  const buckets = new LRUCache<string, { tokens: number; at: number }>({ max: CLIENTS_TRACKED });
  return (ip) => {
    const [client, now] = [clientOf(ip), performance.now()];
    let bucket = buckets.get(client);
    if (!bucket) buckets.set(client, (bucket = { tokens: perMinute, at: now }));
    bucket.tokens = Math.min(perMinute, bucket.tokens + ((now - bucket.at) * perMinute) / MINUTE);
    bucket.at = now;
    if (bucket.tokens < 1) return Math.ceil(((1 - bucket.tokens) * 60) / perMinute);
    bucket.tokens--;
    return 0;
  };
}
