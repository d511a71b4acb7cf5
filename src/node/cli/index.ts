import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { build } from './build';
import { readConfigIn } from './config/apply';
import { coverage } from './coverage';
import { dev } from './dev';
import { env } from './env';
import { indexData } from './index-data';
import { library } from './library';
import { missing } from './missing';
import { create } from './new';
import { query } from './query';
import { serve } from './serve';
import { exitWhenWritten, shortPaths } from './terminal';
import { test } from './test';

const FAILED = 1;
const WRONG_USE = 2;

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

const program = new Command('spice')
  .description('Write, try, test and serve instant answers.')
  .version(version, '-v, --version', 'print the version')
  .addCommand(create)
  .addCommand(dev)
  .addCommand(query)
  .addCommand(coverage)
  .addCommand(missing)
  .addCommand(test)
  .addCommand(env)
  .addCommand(build)
  .addCommand(indexData)
  .addCommand(serve)
  .addCommand(library)
  .addHelpText(
    'after',
    `
Examples:
  spice serve --library          serve the answers that Spice ships
  spice new "Tide Times"         write a plugin
  spice dev --offline            try it on a results page, from its sample
  spice query tide times dover   see what a query fires
  spice test                     run every plugin's cases
  spice help test                more about one command`,
  );

/** A command that is added does not inherit these settings. */
function throwOnWrongUse(command: Command, path: string): void {
  command.exitOverride().showHelpAfterError(`Run \`${path} --help\` to see how it is used.`);
  for (const inner of command.commands) throwOnWrongUse(inner, `${path} ${inner.name()}`);
}

throwOnWrongUse(program, 'spice');
const locate = readConfigIn(program);

// Output piped into `head` ends early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

program.parseAsync().catch((error: Error) => {
  const isUsage = error instanceof CommanderError;
  if (!isUsage) console.error(`spice: ${shortPaths(locate(error).message)}`);
  process.exitCode = isUsage ? error.exitCode && WRONG_USE : FAILED;
  exitWhenWritten();
});
