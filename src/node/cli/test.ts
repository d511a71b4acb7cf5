import { Command } from 'commander';
import { readPluginFlags, withPluginFlags, type PluginFlags } from './plugin-flags';
import { count, exitWhenWritten, folderName, paint } from './terminal';
import { perlTestAt, selectPerlTests } from './test/perl-files';
import { selectPlugins } from './test/select';

interface Totals {
  passed: number;
  failed: number;
  skipped?: number;
}

const NOTHING: Totals = { passed: 0, failed: 0 };

function printTotals({ passed, failed, skipped }: Totals, noun: string): void {
  if (!passed && !failed && !skipped) return;
  const others = (failed ? `, ${failed} failed` : '') + (skipped ? `, ${skipped} skipped` : '');
  const isGood = passed && !failed;
  console.log(`\n${paint(isGood ? 'green' : 'red', `${count(passed, noun)} passed${others}.`)}`);
  if (!isGood) process.exitCode = 1;
}

async function run(given: string[], { dir, ...flags }: PluginFlags & { dir: string }): Promise<void> {
  const { options } = readPluginFlags(flags);
  const files = given.filter((name) => name.endsWith('.t'));
  const names = given.filter((name) => !files.includes(name));
  const selections = files.length && !names.length ? [] : selectPlugins(names, { ...options, dir });
  if (!files.length && !selections.some(({ folders }) => folders.length)) {
    throw new Error(
      `No plugins in ${names.join(', ') || folderName(dir)}. Write one with \`spice new\`, or give --dir.`,
    );
  }
  const { tests, rest } = selectPerlTests(selections);
  tests.push(...files.map((file) => perlTestAt(file, dir)));

  const cases = rest.length ? await (await import('./test/run')).runCases(rest) : NOTHING;
  if (!tests.length && !cases.passed && !cases.failed) {
    throw new Error(`No cases to run. Put a cases.json in a plugin's folder: [{ "query": "tides dover" }]`);
  }
  const perl = tests.length ? await (await import('./test/run-perl')).runPerlTests(tests) : NOTHING;
  printTotals(cases, 'case');
  printTotals(perl, 'Perl test file');
  exitWhenWritten();
}

export const test = withPluginFlags(new Command('test'), 'dir')
  .description("run plugins' cases in a browser, from their samples, and Perl's t/*.t")
  .argument('[name...]', 'a plugin, a folder of plugins, or a .t file; left out, all are tested')
  .addHelpText('after', '\nExamples:\n  spice test\n  spice test tide_times\n  spice test --dir plugins')
  .action(run);
