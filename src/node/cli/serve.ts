import { Command, InvalidArgumentError, Option } from 'commander';
import { isSpiceItself } from '../package-root';
import { DEFAULT_LIMITS } from '../server/limits';
import type { SafeSearch } from '../server/engine/engine';
import { outsideHostsOf, type OutsideHosts } from '../server/site/outside-hosts';
import { listen } from './listen';
import { addToList, isFolder, readPluginFlags, withPluginFlags, type PluginFlags } from './plugin-flags';
import { count, folderName } from './terminal';

const MEGABYTE = 1_000_000;

interface Flags extends PluginFlags {
  port: number;
  host: string;
  prefix?: string;
  redis?: string;
  contact?: string;
  metrics?: boolean;
  trustProxy?: string;
  geoip?: string;
  imageHosts?: string[];
  audioHosts?: string[];
  first?: boolean;
  safeSearch: SafeSearch;
  rateLimit: number;
  maxQueryLength: number;
  upstreamTimeout: number;
  maxBody: number;
  cacheSize: number;
  logLevel: string;
  logQueries?: boolean;
}

export const wholeNumber =
  (least: number, most = 2 ** 31 - 1) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };

function printHosts(asked: OutsideHosts[]): void {
  if (!asked.length) return;
  console.error('It will ask these hosts, on their terms. --without NAME leaves a plugin out.');
  for (const { plugin, hosts, terms } of asked) {
    console.error(`  ${plugin}: ${hosts.join(', ')}${terms ? `\n    ${terms}` : ''}`);
  }
}

/** Its tests and examples would load as plugins. */
function checkNotSpiceItself(dir: string, hasLibrary: boolean): void {
  if (!isSpiceItself(dir)) return;
  const fact = `Spice's own source is in ${folderName(dir)}, so no plugins are read from it.`;
  if (!hasLibrary) throw new Error(`${fact} Give --library, or a folder such as examples.`);
  console.error(fact);
}

async function run(
  given: string,
  { port, host, logLevel, maxBody, cacheSize, ...flags }: Flags,
): Promise<void> {
  // Loaded here, so that other commands start without Fastify.
  const { createApp } = await import('../server/http/app');
  const { getReady } = await import('../server/http/get-ready');
  const { createLogger } = await import('../server/log');
  const { createService } = await import('../server/service');
  const { options, stray: dir = given } = readPluginFlags(flags, isFolder);
  checkNotSpiceItself(dir, Boolean(options.library));
  const logger = createLogger(logLevel);
  const service = await createService({
    ...flags,
    ...options,
    library: options.library,
    dir,
    logger,
    maxBodyBytes: maxBody * MEGABYTE,
    cacheBytes: cacheSize * MEGABYTE,
  });
  try {
    const { plugins, errors } = service.site;
    if (![...plugins.values()].some(({ backend, compiled }) => backend ?? compiled)) {
      const fix =
        errors[0]?.error.message ??
        "A plugin is a folder such as tides/ with backend.ts in it; --library adds Spice's own.";
      throw new Error(`No plugin to serve in ${folderName(dir)}. ${fix}`);
    }
    const app = createApp(service);
    await getReady(service);
    const url = await listen(app, port, host);
    for (const signal of ['SIGINT', 'SIGTERM']) {
      process.once(signal, async () => {
        logger.info({ signal }, 'Shutting down.');
        await app.close();
        // A back end may have left a timer or a socket open.
        process.exit();
      });
    }
    logger.info({ url, plugins: plugins.size, errors: errors.length }, 'Listening.');
    const base = url + (flags.prefix ?? '');
    console.error(`Serving ${count(plugins.size, 'plugin')} at ${base}`);
    console.error(
      `It has no page of its own. Your results page loads ${base.replace(/\/$/, '')}/dist/loader.js`,
    );
    const relayed = { '--image-hosts': flags.imageHosts, '--audio-hosts': flags.audioHosts };
    printHosts([
      ...outsideHostsOf(service.site),
      ...Object.entries(relayed).flatMap(([plugin, hosts]) => (hosts?.length ? { plugin, hosts } : [])),
    ]);
  } catch (error) {
    await service.close();
    throw error;
  }
}

const { rateLimit, maxQueryLength, upstreamTimeout, maxBodyBytes, cacheBytes } = DEFAULT_LIMITS;

export const serve = withPluginFlags(new Command('serve'))
  .description("serve plugins: triggers, proxy, cache and the page's scripts")
  .argument('[dir]', 'folder that holds the plugins', '.')
  .option('-p, --port <number>', 'port to listen on; 0 picks a free one', wholeNumber(0, 65_535), 5000)
  .option('--host <address>', 'address to listen on', '127.0.0.1')
  .option('--prefix <path>', 'path to put before every route')
  .addOption(new Option('--redis <url>', 'share the cache through Redis').env('SPICE_REDIS_URL'))
  .addOption(
    new Option('--contact <address>', 'your email address or URL, which APIs get in User-Agent').env(
      'SPICE_CONTACT',
    ),
  )
  .option('--metrics', 'serve counters by plugin at /metrics, for Prometheus')
  .option('--trust-proxy <addresses>', 'reverse proxies whose X-Forwarded-For names the client')
  .option('--geoip <file>', 'a MaxMind DB file, which says where a reader is')
  .option('--image-hosts <hosts>', 'proxy images from these hosts at /iu/', addToList)
  .option('--audio-hosts <hosts>', 'proxy audio from these hosts at /audio/', addToList)
  .option('--first', 'give only the first answer to a query')
  .addOption(
    new Option('--safe-search <mode>', 'with strict, a request cannot turn it off')
      .choices(['on', 'off', 'strict'])
      .default('on'),
  )
  .option(
    '--rate-limit <number>',
    'requests a minute from one client; 0 for no limit',
    wholeNumber(0),
    rateLimit,
  )
  .option('--max-query-length <number>', 'characters in a query', wholeNumber(1, 100_000), maxQueryLength)
  .option('--upstream-timeout <ms>', 'time for an upstream request', wholeNumber(1), upstreamTimeout)
  .option('--max-body <MB>', "size of an upstream's body", wholeNumber(1, 500), maxBodyBytes / MEGABYTE)
  .option('--cache-size <MB>', 'memory for cached replies', wholeNumber(0), cacheBytes / MEGABYTE)
  .addOption(
    new Option('--log-level <level>', 'info logs each request')
      .choices(['info', 'warn', 'error', 'silent'])
      .default('info'),
  )
  .option('--log-queries', 'put each query in the log, with the plugins that answered')
  .addHelpText(
    'after',
    '\nExamples:\n  spice serve --library\n  spice serve plugins --port 8080\n  spice serve plugins --host 0.0.0.0 --redis redis://127.0.0.1:6379',
  )
  .action(run);
