import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { discoverPlugins } from '../server/site/discover';
import { withSettings } from './config/settings';
import { DATA_STARTERS, sourceFiles, type DataKind } from './scaffold/data';
import { firstQuery, pluginFiles, type Choices } from './scaffold/files';
import { STARTERS } from './scaffold/groups';
import { namesOf, type Names } from './scaffold/name';
import { paint, prompt, quoted } from './terminal';

interface Flags extends Omit<Choices, 'kind'> {
  dir: string;
  data?: DataKind;
}

/** Where a new plugin goes, so that the other commands find it under its name. */
function placeFor(name: string, { dir, goodie, data }: Flags): { folder: string; kind: Choices['kind'] } {
  const usesShare = ['spice', 'goodie'].some((kind) => existsSync(join(dir, 'share', kind)));
  const kind = usesShare && (goodie || data) ? 'goodie' : 'spice';
  const folder = usesShare ? join(dir, 'share', kind, name) : join(dir, name);
  const others = existsSync(dir) ? discoverPlugins(dir) : [];
  if (others.some((other) => other.dir === resolve(dir))) {
    throw new Error(
      `${resolve(dir)} is itself a plugin. Give the folder above it: --dir ${quoted(join(dir, '..'))}`,
    );
  }
  const taken = existsSync(folder) ? folder : others.find((other) => other.name === name)?.dir;
  if (taken)
    throw new Error(`${relative('.', taken)} already exists, and is unchanged. Choose another name.`);
  return { folder, kind };
}

function printRows(rows: [string, string][]): void {
  const width = Math.max(...rows.map(([left]) => left.length));
  for (const [left, right] of rows) console.log(`  ${left.padEnd(width)}  ${paint('dim', right)}`);
}

function printNextSteps(names: Names, query: string, { dir, goodie, data }: Flags): void {
  const folder = relative('.', dir) && quoted(dir);
  const option = folder && `--dir ${folder}`;
  const command = (...words: string[]) => ['npx spice', ...words].filter(Boolean).join(' ');
  console.log('\nNext:');
  printRows([
    [command('dev', folder, goodie || data ? '' : '--offline'), `then search for: ${query}`],
    [command('query', option, quoted(query)), 'see what fires'],
    [command('test', option, names.name), 'run its cases'],
  ]);
}

async function run(words: string[], flags: Flags, command: Command): Promise<void> {
  const given = words.length ? words.join(' ') : await prompt("The plugin's name, such as Tide Times: ");
  if (given === undefined) command.error('error: give the plugin a name: spice new "Tide Times"');
  const names = namesOf(given);
  const { folder, kind } = placeFor(names.name, flags);
  const { files, query } = flags.data
    ? sourceFiles(names, flags.data)
    : { files: pluginFiles(names, { ...flags, kind }), query: firstQuery(names) };
  for (const { name, text } of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text, { flag: 'wx' });
  }
  console.log(`Wrote ${paint('bold', folder)}:`);
  printRows(files.map(({ name, about }) => [name, about]));
  printNextSteps(names, query, flags);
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
  .option('--js', 'write JavaScript, not TypeScript')
  .addHelpText(
    'after',
    '\nExamples:\n  spice new "Tide Times"\n  spice new "Bike Shops" --group places --dir plugins\n  spice new Dice --goodie --js\n  spice new Glossary --data table',
  )
  .action(run);
