import { Command } from 'commander';
import { readLibrary } from '../server/site/library';
import { copy } from './library/copy';
import { paint } from './terminal';

function run({ json }: { json?: boolean }): void {
  const answers = readLibrary().map(({ name, built: { about, hosts } }) => ({ name, ...about, hosts }));
  if (json) return console.log(JSON.stringify(answers));
  const rows = [
    ['Name', 'Try', 'Asks', 'Licence of its data'],
    ...answers.map(({ name, queries, hosts, licence }) => [
      name,
      queries[0]!,
      hosts.join(', ') || '-',
      licence,
    ]),
  ];
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  const [head, ...lines] = rows.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at]!))
      .join('  ')
      .trimEnd(),
  );
  console.log([paint('bold', head!), ...lines].join('\n'));
}

export const library = new Command('library')
  .description("list Spice's own answers, which --library adds")
  .option('--json', 'print the list as JSON')
  .addCommand(copy)
  .addHelpText(
    'after',
    '\nExamples:\n  spice library\n  spice library copy tip\n  spice serve --library offline',
  )
  .action(run);
