// Flags win over variables, and those over the file.
import type { Command, Option } from 'commander';
import { locateInConfigFile, readConfigFile } from './file';
import { mergeByPlugin, type ByPlugin } from './kinds';
import { SettingOption, type Settings } from './settings';
import { findVariable, readVariable } from './variables';

/** Commander keeps these, but applies them before a hook runs. */
type Related = Option & { conflictsWith: string[]; implied?: Record<string, unknown> };

const HELP = `
Each flag has a variable, as --index-dir has SPICE_INDEX_DIR. Flags win over variables, and those over the file.`;

const excludes = (one: Related, other: Related): boolean => one.conflictsWith.includes(other.attributeName());

const isOn = (command: Command, key: string): boolean =>
  command.getOptionValue(key) && command.getOptionValueSource(key) !== 'default';

/** Whether a flag that cannot go with this one is already given. */
const hasRival = (command: Command, option: Related): boolean =>
  (command.options as Related[]).some(
    (other) => (excludes(option, other) || excludes(other, option)) && isOn(command, other.attributeName()),
  );

function fillOption(command: Command, option: Related, file: Settings): void {
  const key = option.attributeName();
  const isGiven = ['cli', 'implied'].includes(command.getOptionValueSource(key) ?? '');
  if (key === 'settings') {
    const layers = [file.settings, readVariable(command, option) as ByPlugin, command.opts().settings];
    return void command.setOptionValue(key, layers.reduce(mergeByPlugin));
  }
  if (isGiven || hasRival(command, option)) return;
  const variable = readVariable(command, option);
  const value = variable ?? (option instanceof SettingOption ? file[option.key] : undefined);
  if (value === undefined) return;
  for (const entry of Object.entries({ ...(value ? option.implied : {}), [key]: value }))
    command.setOptionValueWithSource(...entry, variable === undefined ? 'config' : 'env');
}

function fill(command: Command, file: Settings): void {
  for (const option of command.options) fillOption(command, option as Related, file);
  // Some commands take the folder as an argument, and not as a flag.
  if (command.registeredArguments[0]?.name() === 'dir' && !command.args.length)
    command.processedArgs[0] = findVariable('dir')?.[1] ?? file.dir ?? command.processedArgs[0];
}

/** Has every command of a program fill in what its flags leave out. Returns what gives an error its line in the file. */
export function readConfigIn(program: Command): (error: Error) => Error {
  let given: string | undefined;
  for (const command of program.commands)
    command
      .option('-c, --config <file>', 'file of settings (default: spice.config.yaml)')
      .addHelpText('after', HELP);
  program.hook('preAction', (_, command) => {
    given = command.optsWithGlobals().config ?? findVariable('config')?.[1];
    fill(command, readConfigFile(given));
  });
  return (error) => locateInConfigFile(error, given);
}
