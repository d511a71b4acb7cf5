import type { IncomingMessage } from 'node:http';
import type { Location } from './backend/types';
import type { SafeSearch } from './engine/engine';
import type { Logger } from './log';
import type { Choice } from './site/choose';
import type { StoreOptions } from './site/provider';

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

type Located = Partial<Location> | null | undefined;

export interface SpiceOptions extends Choice, StoreOptions, Partial<Limits> {
  /** Where `{{ENV{NAME}}}` is looked up before the `.env` files. Default: `process.env`. */
  env?: Record<string, string | undefined>;
  /** A `redis://`, `redis+cluster://` or `redis+sentinel://` URL, for a cache that servers share. `rediss` is TLS. */
  redis?: string;
  /** An email address or URL that upstreams get in `User-Agent`. Default: `SPICE_CONTACT`. */
  contact?: string;
  /** Serves counters by plugin at `/metrics`, for Prometheus. Default: off. */
  metrics?: boolean;
  /** Gives only the first answer to a query. Default: all. */
  first?: boolean;
  /** `'on'`, the default, lets a request turn safe search off; `'strict'` does not. */
  safeSearch?: SafeSearch;
  /** Says where a reader is, for `loc`. It is called only when a trigger fires. */
  location?(client: { ip: string; request: IncomingMessage }): Located | Promise<Located>;
  /** Turns `/iu/` on for these hosts: `img.example.org`, `*.example.org` or `host:8080`. */
  imageHosts?: readonly string[];
  /** Turns `/audio/` on for these hosts. */
  audioHosts?: readonly string[];
  /** A pino logger, or `false` for no log. Default: JSON lines on stdout. */
  logger?: Logger | false;
  /** Puts queries and call arguments in the log. Keys stay out. Default: off. */
  logQueries?: boolean;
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
const MAY_BE_ZERO = ['rateLimit', 'cacheBytes', 'staleFor'];

/** The operator's contact, fit for a header. */
export function readContact({ contact, env }: SpiceOptions): string | undefined {
  const given = contact ?? env?.SPICE_CONTACT ?? process.env.SPICE_CONTACT;
  if (!given) return undefined;
  if (typeof given === 'string' && /^[ -~]+$/.test(given) && /\w@\w|\w\.\w|:\/\//.test(given)) return given;
  throw new Error('The contact must be an email address or a URL, in ASCII, such as ops@example.org.');
}

/** Checks the options, and fills in the limits that they leave out. */
export function readLimits(options: SpiceOptions): Limits {
  if (typeof options?.dir !== 'string' && !(options?.library && options.dir === undefined)) {
    throw new Error('The option "dir" must name the folder of plugins.');
  }
  if (![undefined, 'on', 'off', 'strict'].includes(options.safeSearch)) {
    throw new Error(`The option "safeSearch" must be 'on', 'off' or 'strict'.`);
  }
  const limits = { ...DEFAULT_LIMITS };
  for (const name of Object.keys(limits) as (keyof Limits)[]) {
    const least = MAY_BE_ZERO.includes(name) ? 0 : 1;
    limits[name] = options[name] ?? limits[name];
    if (!Number.isSafeInteger(limits[name]) || limits[name] < least) {
      throw new Error(`The option "${name}" must be a whole number, ${least} or more.`);
    }
  }
  return limits;
}
