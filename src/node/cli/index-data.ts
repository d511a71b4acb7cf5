import { resolve } from 'node:path';
import { Command } from 'commander';
import type { PluginFolder } from '../compile/find-plugins';
import type { Store } from '../data/store/store';
import { choosePlugins } from '../server/site/choose';
import { isFolder, readPluginFlags, withPluginFlags, type PluginFlags } from './plugin-flags';
import { folderName, paint, shortPaths } from './terminal';

interface Flags extends PluginFlags {
  force?: boolean;
  all?: boolean;
}

/** Prints what became of one source. A bad row is no failure. */
async function indexOne(
  folder: PluginFolder,
  root: string,
  store: Store,
  { force, all }: Flags,
): Promise<void> {
  // Loaded here, so that other commands start without the parsers.
  const { updateIndex } = await import('../data/indexing/build');
  const { accountOf } = await import('../data/indexing/account');
  const { badRowsOf, failureOf } = await import('../data/problems');
  const { describeSource } = await import('../data/source');
  const fail = (error: unknown, hasIndex?: boolean) => {
    console.error(paint('red', `${folder.path}: ${shortPaths(failureOf(error, folder, hasIndex).message)}`));
    process.exitCode = 1;
  };
  try {
    const source = describeSource(folder, root);
    const start = performance.now();
    const { index, wasBuilt, error } = await updateIndex(source, store, { force });
    index?.close();
    if (error) return fail(error, Boolean(index));
    const { summary } = index!;
    const entries = `${summary.entries.toLocaleString('en')} ${summary.entries === 1 ? 'entry' : 'entries'}`;
    const outcome = wasBuilt
      ? `indexed in ${((performance.now() - start) / 1000).toFixed(1)} s`
      : 'up to date';
    console.log(`${paint('bold', folder.path)}: ${entries}, ${outcome}`);
    for (const { message } of badRowsOf(source, summary))
      console.error(paint('yellow', `  ${shortPaths(message)}`));
    for (const line of accountOf(source, summary, all)) console.log(`  ${line}`);
  } catch (error) {
    fail(error);
  }
}

async function run(given: string, { force, all, ...flags }: Flags): Promise<void> {
  const { options, stray: dir = given } = readPluginFlags(flags, isFolder);
  const folders = choosePlugins({ ...options, dir }).folders.filter(({ provider }) => provider === 'data');
  if (!folders.length) {
    throw new Error(
      `No data source in ${folderName(dir)}. A source is a folder with output.txt, output.xml or cheat sheets, ` +
        'or with a source.json beside a table or Markdown. `spice new --data table` starts one.',
    );
  }
  const { openStore } = await import('../data/store/open-store');
  const store = await openStore(options);
  try {
    for (const folder of folders)
      await indexOne(folder, folder.package?.dir ?? resolve(dir), store, { force, all });
  } finally {
    await store.close();
  }
}

export const indexData = withPluginFlags(new Command('index'))
  .description("build the data sources' index ahead of time, and say what is left out")
  .argument('[dir]', 'folder that holds the sources', '.')
  .option('--force', 'build even what is up to date')
  .option('--all', 'name up to 100 files for each reason to leave out, not 5')
  .addHelpText(
    'after',
    '\nExamples:\n  spice index\n  spice index plugins --index-dir /var/lib/spice\n  spice index --database postgres://db.example/spice',
  )
  .action(run);
