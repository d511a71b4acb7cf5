import { Command } from 'commander';
import { isSpiceItself } from '../package-root';
import { outsideHostsOf, type OutsideHosts } from '../server/site/outside-hosts';
import { collectGarbageSooner } from './heap';
import { listen } from './listen';
import { isFolder, readPluginFlags, SERVING, withPluginFlags, type PluginFlags } from './plugin-flags';
import { count, folderName } from './terminal';

interface Flags extends PluginFlags {
  port: number;
  host: string;
}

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

async function run(given: string, { port, host, logLevel, ...flags }: Flags): Promise<void> {
  // Loaded here, so that other commands start without Fastify.
  const { createApp } = await import('../server/http/app');
  const { getReady } = await import('../server/http/get-ready');
  const { createLogger } = await import('../server/log');
  const { createService } = await import('../server/service');
  const { options, stray: dir = given } = readPluginFlags(flags, isFolder);
  checkNotSpiceItself(dir, Boolean(options.library));
  const logger = createLogger(logLevel);
  const service = await createService({ ...options, dir, logger });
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
    collectGarbageSooner();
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

export const serve = withPluginFlags(
  new Command('serve'),
  ...SERVING,
  'prefix',
  'trustProxy',
  'origins',
  'redis',
  'metrics',
  'rateLimit',
  'maxQueryLength',
  'sendTimeout',
  'cacheBytes',
  'staleFor',
  'logLevel',
  'logQueries',
)
  .description("serve plugins: triggers, proxy, cache and the page's scripts")
  .argument('[dir]', 'folder that holds the plugins', '.')
  .addHelpText(
    'after',
    '\nExamples:\n  spice serve --library\n  spice serve plugins --port 8080\n  spice serve plugins --host 0.0.0.0 --redis redis://127.0.0.1:6379',
  )
  .action(run);
