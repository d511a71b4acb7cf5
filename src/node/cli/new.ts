import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Command, Option } from 'commander';
import { withSettings } from './config/settings';
import { DATA_STARTERS, sourceFiles, type DataKind } from './scaffold/data';
import { firstQuery, pluginFiles, type Choices, type NewFile } from './scaffold/files';
import { STARTERS } from './scaffold/groups';
import { namesOf } from './scaffold/name';
import { packageFiles, packageNameFor } from './scaffold/package';
import { placeFor, printNextSteps, printRows } from './scaffold/place';
import { paint, prompt } from './terminal';

interface Flags extends Omit<Choices, 'kind'> {
  dir: string;
  data?: DataKind;
  package?: boolean;
}

function write(folder: string, files: NewFile[]): void {
  for (const { name, text } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { flag: 'wx' });
  }
  console.log(`Wrote ${paint('bold', folder)}:`);
  printRows(files.map(({ name, about }) => [name, about]));
}

/** A package is no plugin, so it goes into the plugins' folder only if a flag says so. */
function placeForPackage(name: string, command: Command): string {
  const folder = join(command.getOptionValueSource('dir') === 'cli' ? command.opts().dir : '.', name);
  if (existsSync(folder)) throw new Error(`${folder} already exists, and is unchanged. Choose another name.`);
  return folder;
}

async function run(words: string[], flags: Flags, command: Command): Promise<void> {
  const given = words.length ? words.join(' ') : await prompt("The plugin's name, such as Tide Times: ");
  if (given === undefined) command.error('error: give the plugin a name: spice new "Tide Times"');
  const names = namesOf(given);
  const dir = flags.package ? placeForPackage(packageNameFor(names), command) : flags.dir;
  const asksApi = !flags.goodie && !flags.data;
  const { folder, kind } = placeFor(names.name, dir, { isGoodie: !asksApi });
  const { files, query } = flags.data
    ? sourceFiles(names, flags.data)
    : { files: pluginFiles(names, { ...flags, kind }), query: firstQuery(names) };
  if (flags.package) write(dir, packageFiles(names, query));
  write(folder, files);
  printNextSteps(names.name, query, { dir, asksApi, isPackage: flags.package });
}

export const create = withSettings(new Command('new'), 'dir')
  .description('write a working plugin, with a sample response and tests')
  .argument('[name...]', 'its name, which is also how people ask for it; left out, it is asked for')
  .addOption(
    new Option('-g, --group <group>', 'template group; text if left out').choices(Object.keys(STARTERS)),
  )
  .option('--goodie', 'work out the answer in the back end, with no API')
  .addOption(
    new Option('--show', "make the API's answer on the server, with no script").conflicts([
      'goodie',
      'mount',
    ]),
  )
  .addOption(
    new Option('--mount', 'a Goodie with a field that the reader can change')
      .conflicts('group')
      .implies({ goodie: true }),
  )
  .addOption(
    new Option('--data <kind>', 'answer from data, with no code')
      .choices(Object.keys(DATA_STARTERS))
      .conflicts(['group', 'goodie', 'show', 'mount', 'js']),
  )
  .option('--package', 'put it in a new npm package, for others to install')
  .option('--js', 'write JavaScript, not TypeScript')
  .addHelpText(
    'after',
    '\nExamples:\n  spice new "Tide Times"\n  spice new "Bike Shops" --group places --dir plugins\n  spice new Dice --goodie --js\n  spice new Glossary --data table\n  spice new "Tide Times" --package',
  )
  .action(run);
