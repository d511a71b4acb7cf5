import { isIP } from 'node:net';
import { Cluster, Redis } from 'ioredis';
import type { RedisAddress } from './address';

export const COMMAND_TIMEOUT = 500;
export const CONNECT_TIMEOUT = 2000;
export const RETRY_DELAY = 500;
const SLOTS_REFRESH_INTERVAL = 5000;

export type RedisClient = Redis | Cluster;

const retrySoon = () => RETRY_DELAY;

/** A command fails at once rather than wait for a connection, since memory can stand in. */
const EACH_NODE = {
  protocol: 2 as const,
  autoResendUnfulfilledCommands: false,
  maxRetriesPerRequest: 0,
  commandTimeout: COMMAND_TIMEOUT,
  // Drops a connection that has gone quiet, so that later requests do not wait for it in turn.
  socketTimeout: COMMAND_TIMEOUT,
  connectTimeout: CONNECT_TIMEOUT,
  disconnectTimeout: COMMAND_TIMEOUT,
};
const ONE_MASTER = { ...EACH_NODE, enableOfflineQueue: false, retryStrategy: retrySoon };

/** Node sends no SNI unless it is given a name, and an address is not allowed as one. */
function tlsOf({ isSecure, nodes }: RedisAddress) {
  return isSecure ? { servername: nodes.find(({ host }) => host && !isIP(host))?.host } : undefined;
}

export function connect(address: RedisAddress): RedisClient {
  const { kind, url, nodes, username, password, sentinel, isSecure } = address;
  const tls = tlsOf(address);
  if (kind === 'single') return new Redis(url, { ...ONE_MASTER, tls });
  if (kind === 'cluster') {
    return new Cluster(nodes, {
      enableOfflineQueue: false,
      clusterRetryStrategy: retrySoon,
      slotsRefreshInterval: SLOTS_REFRESH_INTERVAL,
      maxRedirections: 4,
      redisOptions: { ...EACH_NODE, username, password, tls },
    });
  }
  return new Redis({
    ...ONE_MASTER,
    ...sentinel,
    sentinels: nodes,
    username,
    password,
    tls,
    sentinelTLS: tls,
    enableTLSForSentinelMode: isSecure,
    sentinelRetryStrategy: retrySoon,
    sentinelCommandTimeout: COMMAND_TIMEOUT,
    failoverDetector: true,
    // The master has become a replica, so the sentinels must be asked again.
    reconnectOnError: ({ message }) => message.includes('READONLY'),
  });
}
