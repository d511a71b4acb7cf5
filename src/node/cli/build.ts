import { Command, Option } from 'commander';
import { buildPlugins } from '../compile/build';
import { count, exitWhenWritten, folderName, shortPaths } from './terminal';

export const build = new Command('build')
  .description('compile plugins into scripts, stylesheets and assets for a page')
  .argument('[dir]', 'folder that holds the plugins', '.')
  .option('-o, --out <dir>', 'folder to write to', 'dist')
  .addOption(
    new Option('--package', 'compile a plugin package, with its back ends, for servers').conflicts('out'),
  )
  .addHelpText('after', '\nExamples:\n  spice build plugins --out public\n  spice build --package')
  .action(async (dir: string, { out, package: isPackage }: { out: string; package?: boolean }) => {
    if (isPackage) {
      await (await import('./build/package')).checkAndBuild(dir);
      return exitWhenWritten();
    }
    const { built, failed } = await buildPlugins(dir, out);
    for (const { plugin, error } of failed) console.error(`${plugin.name}: ${shortPaths(error.message)}`);
    const { slipsOf } = await import('./build/slips');
    for (const message of await slipsOf(built)) console.error(`Warning: ${shortPaths(message)}`);
    if (!built.length && !failed.length) {
      throw new Error(
        `No plugins in ${folderName(dir)}. A plugin is a folder such as tides/ with tides.js in it.`,
      );
    }
    const failures = failed.length ? `; ${failed.length} failed` : '';
    console.log(`Built ${count(built.length, 'plugin')} into ${out}${failures}.`);
    if (failed.length) process.exitCode = 1;
  });
