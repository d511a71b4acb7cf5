import { Command } from 'commander';
import { readPluginFlags, withPluginFlags, type PluginFlags } from './plugin-flags';
import { count, exitWhenWritten, folderName, paint } from './terminal';
import { selectPlugins } from './test/select';

async function run(names: string[], { dir, ...flags }: PluginFlags & { dir: string }): Promise<void> {
  const { options } = readPluginFlags(flags);
  const selections = selectPlugins(names, { ...options, dir });
  if (!selections.some(({ folders }) => folders.length)) {
    throw new Error(
      `No plugins in ${names.join(', ') || folderName(dir)}. Write one with \`spice new\`, or give --dir.`,
    );
  }
  const { runCases } = await import('./test/run');
  const { passed, failed } = await runCases(selections);
  if (!passed && !failed) {
    throw new Error(`No cases to run. Put a cases.json in a plugin's folder: [{ "query": "tides dover" }]`);
  }
  const summary = `${count(passed, 'case')} passed${failed ? `, ${failed} failed` : ''}.`;
  console.log(`\n${paint(failed ? 'red' : 'green', summary)}`);
  if (failed) process.exitCode = 1;
  exitWhenWritten();
}

export const test = withPluginFlags(new Command('test'))
  .description("run plugins' cases in a browser, from their samples")
  .argument('[name...]', 'a plugin, or a folder of plugins; left out, all are tested')
  .option('-d, --dir <dir>', 'folder that holds the plugins', '.')
  .addHelpText('after', '\nExamples:\n  spice test\n  spice test tide_times\n  spice test --dir plugins')
  .action(run);
