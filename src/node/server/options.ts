import type { IncomingMessage } from 'node:http';
import type { Location, PluginSettings } from './backend/types';
import type { SafeSearch } from './engine/engine';
import { DEFAULT_LIMITS, type Limits } from './limits';
import type { Logger } from './log';
import type { Choice } from './site/choose';
import type { StoreOptions } from './provider';

type Located = Partial<Location> | null | undefined;

export interface SpiceOptions extends Choice, StoreOptions, Partial<Limits> {
  /** Where `{{ENV{NAME}}}` is looked up before the `.env` files. Default: `process.env`. */
  env?: Record<string, string | undefined>;
  /** A `redis://`, `redis+cluster://` or `redis+sentinel://` URL, for a cache that servers share. `rediss` is TLS. */
  redis?: string;
  /** An email address or URL that upstreams get in `User-Agent`. Default: `SPICE_CONTACT`. */
  contact?: string;
  /** Only pages of these origins, and of the server's own, may read replies: `['https://search.example.org']`. Default: any. */
  origins?: readonly string[];
  /** Serves counters by plugin at `/metrics`, for Prometheus. Default: off. */
  metrics?: boolean;
  /** Languages that every query is tried in, besides the reader's, the page's and English: `['de', 'fr']`. */
  languages?: readonly string[];
  /** By plugin, what its `handle` and `show` get as `settings`: `{ wikipedia: { names: true } }`. */
  settings?: Record<string, PluginSettings>;
  /** Gives only the first answer to a query. Default: all. */
  first?: boolean;
  /** `'on'`, the default, lets a request turn safe search off; `'strict'` does not. */
  safeSearch?: SafeSearch;
  /** Says where a reader is, for `loc`. It is called only when a trigger fires. */
  location?(client: { ip: string; request: IncomingMessage }): Located | Promise<Located>;
  /** A MaxMind DB file of cities or countries. It gives `loc` where the `location` hook says nothing. */
  geoip?: string;
  /** Turns `/iu/` on for these hosts: `img.example.org`, `*.example.org` or `host:8080`. */
  imageHosts?: readonly string[];
  /** Turns `/audio/` on for these hosts. */
  audioHosts?: readonly string[];
  /** A pino logger, or `false` for no log. Default: JSON lines on stdout. */
  logger?: Logger | false;
  /** Puts queries and call arguments in the log. Keys stay out. Default: off. */
  logQueries?: boolean;
}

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
  if (
    typeof options?.dir !== 'string' &&
    !((options?.library || options?.plugins) && options.dir === undefined)
  ) {
    throw new Error('The option "dir" must name the folder of plugins.');
  }
  if (![undefined, 'on', 'off', 'strict'].includes(options.safeSearch)) {
    throw new Error(`The option "safeSearch" must be 'on', 'off' or 'strict'.`);
  }
  const { languages = [] } = options;
  if (
    !Array.isArray(languages) ||
    !languages.every((tag) => /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?$/.test(tag))
  ) {
    throw new Error(`The option "languages" must be a list of codes, such as de and pt-BR.`);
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
