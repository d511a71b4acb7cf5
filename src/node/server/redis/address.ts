import { unescape } from 'node:querystring';

const FORM = /^(rediss?)(?:\+(cluster|sentinel))?:\/\/([^/?#]*@)?([^/?#@]*)(.*)$/s;
const USUAL_PORTS = { single: 6379, cluster: 6379, sentinel: 26_379 };
/** The address is not repeated, as it may hold a password. */
const WRONG_FORM =
  'The Redis address must be a URL such as redis://127.0.0.1:6379, redis+cluster://a:6379,b:6379 or ' +
  'redis+sentinel://a:26379,b:26379/mymaster.';

export interface RedisAddress {
  kind: keyof typeof USUAL_PORTS;
  /** As it was given. */
  url: string;
  /** The server, some of the cluster's nodes, or the sentinels. */
  nodes: { host: string; port: number }[];
  isSecure: boolean;
  username?: string;
  password?: string;
  /** Only for Sentinel. */
  sentinel?: { name: string; db: number; sentinelUsername?: string; sentinelPassword?: string };
}

function sentinelSettings({ pathname, searchParams }: URL): RedisAddress['sentinel'] {
  const [, name, db = 0] = /^\/([^/]+)(?:\/(\d+))?\/?$/.exec(pathname) ?? [];
  if (!name)
    throw new Error("A Sentinel address ends in the master's name: redis+sentinel://a:26379/mymaster.");
  return {
    name: unescape(name),
    db: Number(db),
    sentinelUsername: searchParams.get('sentinelUsername') ?? undefined,
    sentinelPassword: searchParams.get('sentinelPassword') ?? undefined,
  };
}

export function parseRedisAddress(url: string): RedisAddress {
  const [, scheme, written = 'single', user = '', hosts = '', rest] = FORM.exec(url) ?? [];
  const kind = written as RedisAddress['kind'];
  const each = hosts.split(',').map((host) => `redis://${user}${host}${rest}`);
  const hasRightHosts = kind === 'single' ? each.length === 1 : hosts.split(',').every(Boolean);
  if (!scheme || !hasRightHosts || !each.every((one) => URL.canParse(one))) throw new Error(WRONG_FORM);
  const urls = each.map((one) => new URL(one));
  const first = urls[0]!;
  return {
    kind,
    url,
    nodes: urls.map(({ hostname, port }) => ({
      host: hostname.replace(/^\[|\]$/g, ''),
      port: Number(port || USUAL_PORTS[kind]),
    })),
    isSecure: scheme === 'rediss',
    username: unescape(first.username) || undefined,
    password: unescape(first.password) || undefined,
    sentinel: kind === 'sentinel' ? sentinelSettings(first) : undefined,
  };
}
