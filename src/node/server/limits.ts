export interface Limits {
  /** Characters in a query, or in a call's arguments. Default: 2,000. */
  maxQueryLength: number;
  /** Requests a minute from one client; 0 for no limit. Default: 1,200. */
  rateLimit: number;
  /** Milliseconds for an async `handle`, and for the `location` hook. Default: 2,000. */
  handleTimeout: number;
  /** Milliseconds for a whole upstream request. Default: 5,000. */
  upstreamTimeout: number;
  /** Milliseconds for which a client may take none of its response. Default: 15,000. */
  sendTimeout: number;
  /** Bytes in an upstream's body, once decompressed. Default: 5 MB. */
  maxBodyBytes: number;
  /** Bytes in a proxied image or sound. Default: 10 MB. */
  maxMediaBytes: number;
  /** Bytes of replies kept in memory; 0 for none. Default: 64 MB. */
  cacheBytes: number;
  /** Milliseconds for which an expired reply may cover an outage. Default: 24 hours. */
  staleFor: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxQueryLength: 2000,
  rateLimit: 1200,
  handleTimeout: 2000,
  upstreamTimeout: 5000,
  sendTimeout: 15_000,
  maxBodyBytes: 5_000_000,
  maxMediaBytes: 10_000_000,
  cacheBytes: 64_000_000,
  staleFor: 86_400_000,
};
