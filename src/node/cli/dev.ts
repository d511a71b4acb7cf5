import { Command, Option } from 'commander';
import { DEFAULTS } from './config/settings';
import { listen } from './listen';
import { isFolder, readPluginFlags, SERVING, withPluginFlags, type PluginFlags } from './plugin-flags';
import { count, folderName } from './terminal';

interface Flags extends PluginFlags {
  port: number;
  host: string;
  record?: boolean;
  offline?: boolean;
}

const MODE_NOTES = {
  live: 'Edits show as you save. Ctrl+C stops.',
  record: 'Recording: each response is saved as a sample in its plugin, over the one for the same query.',
  offline: 'Offline: samples answer every call, and no upstream is asked.',
};

async function run(
  given: string,
  { port, record, offline, ...flags }: Flags,
  command: Command,
): Promise<void> {
  // The page shows sources, so a file that opens `spice serve` to the network does not open this too.
  const host = command.getOptionValueSource('host') === 'config' ? DEFAULTS.host! : flags.host;
  const { options, stray: dir = given } = readPluginFlags(flags, isFolder);
  // Loaded here, so that other commands start without Fastify.
  const { createDevApp } = await import('../dev/dev-app');
  const { Workspace } = await import('../dev/workspace');
  const mode = record ? 'record' : offline ? 'offline' : 'live';
  const workspace = new Workspace(dir, mode, console.log, options);
  // What a half-written back end throws from a timer or a promise must not stop the server.
  process.on('uncaughtException', (error) => workspace.printStray(error));
  await workspace.open();
  const app = createDevApp(workspace, host);
  const url = await listen(app, port, host).catch(async (error: unknown) => {
    await app.close();
    throw error;
  });
  // A back end may have left a timer or a socket open.
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => app.close().then(() => process.exit()));

  const { plugins, errors } = workspace.service.site;
  console.log(`Serving ${count(plugins.size, 'plugin')} at ${url}\n${MODE_NOTES[mode]}`);
  if (!plugins.size && !errors.length)
    console.log(`No plugins in ${folderName(dir)} yet. Make one with spice new.`);
  workspace.printProblems();
}

export const dev = withPluginFlags(new Command('dev'), ...SERVING)
  .alias('server')
  .description('try plugins on a results page that follows your edits')
  .argument('[dir]', 'folder that holds the plugins', '.')
  .addOption(new Option('--record', 'save each live response as a sample').conflicts('offline'))
  .option('--offline', 'answer from samples, and ask no upstream')
  .addHelpText(
    'after',
    '\nExamples:\n  spice dev plugins\n  spice dev plugins --record\n  spice dev plugins --offline',
  )
  .action(run);
