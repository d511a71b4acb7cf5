// Each setting, once. Its flag, its variable, its key in the file and the file's schema all come from here.
import { Option, type Command } from 'commander';
import { DEFAULT_LIMITS } from '../../server/limits';
import {
  byPlugin,
  libraryChoice,
  list,
  MEGABYTE,
  oneOf,
  packages,
  path,
  proxies,
  size,
  text,
  toggle,
  wholeNumber,
  type Kind,
} from './kinds';

export type Setting<Value = unknown> = [flags: string, kind: Kind<Value>, about: string];

/** By its key in the file, which is its option in `createServer`. */
export const SETTINGS = {
  dir: ['-d, --dir <dir>', path, 'folder that holds the plugins'],
  plugins: ['--plugins <packages>', packages, 'add the plugins of these installed packages or folders'],
  library: ['--library [names]', libraryChoice, "add Spice's own answers: all, offline, or those named"],
  only: ['--only <names>', list, 'keep only these plugins'],
  without: ['--without <names>', list, 'leave these plugins out'],
  languages: ['--languages <codes>', list, "try every query in these, besides the reader's and English"],
  settings: ['--set <plugin.name=value>', byPlugin, 'give a plugin a setting; may be repeated'],

  database: ['--database <url>', text, 'keep data sources in PostgreSQL'],
  databaseReplicas: ['--database-replicas <urls>', list, 'read data sources from these replicas'],
  indexDir: ['--index-dir <dir>', path, "folder for data sources' index"],

  first: ['--first', toggle, 'give only the first answer to a query'],
  safeSearch: [
    '--safe-search <mode>',
    oneOf('on', 'off', 'strict'),
    'on, off, or strict, which no request can turn off',
  ],
  handleTimeout: ['--handle-timeout <ms>', wholeNumber(1), "time for a plugin's async handle"],

  contact: ['--contact <address>', text, 'your email address or URL, which APIs get in User-Agent'],
  geoip: ['--geoip <file>', path, 'a MaxMind DB file, which says where a reader is'],
  imageHosts: ['--image-hosts <hosts>', list, 'proxy images from these hosts at /iu/'],
  audioHosts: ['--audio-hosts <hosts>', list, 'proxy audio from these hosts at /audio/'],
  upstreamTimeout: ['--upstream-timeout <ms>', wholeNumber(1), 'time for an upstream request'],
  maxBodyBytes: ['--max-body <MB>', size(1, 500), "size of an upstream's body"],
  maxMediaBytes: ['--max-media <MB>', size(1, 500), 'size of a proxied image or sound'],

  port: ['-p, --port <number>', wholeNumber(0, 65_535), 'port to listen on; 0 picks a free one'],
  host: ['--host <address>', text, 'address to listen on'],
  prefix: ['--prefix <path>', text, 'path to put before every route'],
  trustProxy: [
    '--trust-proxy <addresses>',
    proxies,
    'reverse proxies whose X-Forwarded-For names the client',
  ],
  origins: ['--origins <origins>', list, 'let only pages of these origins read replies'],
  redis: ['--redis <url>', text, 'share the cache through Redis'],
  metrics: ['--metrics', toggle, 'serve counters by plugin at /metrics, for Prometheus'],
  rateLimit: ['--rate-limit <number>', wholeNumber(0), 'requests a minute from one client; 0 for no limit'],
  maxQueryLength: ['--max-query-length <number>', wholeNumber(1, 100_000), 'characters in a query'],
  sendTimeout: [
    '--send-timeout <ms>',
    wholeNumber(1),
    'time for which a client may take none of its response',
  ],
  cacheBytes: ['--cache-size <MB>', size(0), 'memory for cached replies'],
  staleFor: [
    '--stale-for <ms>',
    wholeNumber(0, Number.MAX_SAFE_INTEGER),
    'time for which an expired reply may cover an outage',
  ],
  logLevel: [
    '--log-level <level>',
    oneOf('info', 'warn', 'error', 'silent'),
    'info, which logs each request, warn, error or silent',
  ],
  logQueries: ['--log-queries', toggle, 'put each query in the log, with the plugins that answered'],
} satisfies Record<string, Setting>;

export type Key = keyof typeof SETTINGS;
export type Settings = { [key in Key]?: ReturnType<(typeof SETTINGS)[key][1]['fromText']> };

export const DEFAULTS: Settings = {
  ...DEFAULT_LIMITS,
  dir: '.',
  port: 5000,
  host: '127.0.0.1',
  safeSearch: 'on',
  logLevel: 'info',
};

/** A setting's flag. Its value is kept under the setting's key, so `--max-body` gives `maxBodyBytes`. */
export class SettingOption extends Option {
  constructor(readonly key: Key) {
    const [flags, kind, about]: Setting = SETTINGS[key];
    super(flags, about);
    // `--library` may take a word that was not meant for it, so `readPluginFlags` reads its value.
    if (this.required) this.argParser(kind.fromText);
    const usual = DEFAULTS[key];
    if (usual !== undefined)
      this.default(usual, flags.endsWith('<MB>') ? String(Number(usual) / MEGABYTE) : undefined);
  }

  override attributeName(): string {
    return this.key;
  }
}

/** Gives a command the flags of these settings. It then also takes their variables, and their keys in the file. */
export const withSettings = (command: Command, ...keys: Key[]): Command =>
  keys.reduce((held, key) => held.addOption(new SettingOption(key)), command);
