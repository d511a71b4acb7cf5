import { statSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Choice } from '../server/site/choose';
import { readLibrary } from '../server/site/library';
import type { StoreOptions } from '../server/provider';

type Settings = Record<string, Record<string, unknown>>;

export interface PluginFlags extends StoreOptions, Pick<Choice, 'only' | 'without'> {
  library?: true | string;
  languages?: string[];
  set?: Settings;
}

export const addToList = (text: string, list: string[] = []): string[] => [
  ...list,
  ...(text.match(/[^\s,]+/g) ?? []),
];

function readValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function addSetting(text: string, settings: Settings = {}): Settings {
  const [, plugin, name, value] = /^([^.=]+)\.([^.=]+)=(.*)$/s.exec(text) ?? [];
  if (!plugin) throw new InvalidArgumentError('Write plugin.name=value, as in wikipedia.names=true.');
  return { ...settings, [plugin]: { ...settings[plugin], [name!]: readValue(value!) } };
}

/** Adds the flags that say where the data sources' index is. */
export const withStoreFlags = (command: Command): Command =>
  command
    .addOption(new Option('--database <url>', 'keep data sources in PostgreSQL').env('SPICE_DATABASE_URL'))
    .addOption(
      new Option('--database-replicas <urls>', 'read them from these replicas')
        .argParser((text: string, list?: string[]) => addToList(text, list))
        .env('SPICE_DATABASE_REPLICAS'),
    )
    .addOption(new Option('--index-dir <dir>', "folder for data sources' index").env('SPICE_INDEX_DIR'));

/** Adds the flags that choose plugins. */
export const withPluginFlags = (command: Command): Command =>
  withStoreFlags(
    command
      .option('--library [names]', "add Spice's own answers: all, offline, or those named")
      .option('--only <names>', 'keep only these plugins', addToList)
      .option('--without <names>', 'leave these plugins out', addToList)
      .option('--languages <codes>', "try every query in these, besides the reader's and English", addToList)
      .option('--set <plugin.name=value>', 'give a plugin a setting; may be repeated', addSetting),
  );

/**
 * The options that the flags stand for. In `--library 2+2` the flag has taken a word that was not meant for it:
 * if it names no answer and `isArgument` says so, it comes back as `stray`.
 */
export function readPluginFlags(
  { library, only, without, languages, set, database, databaseReplicas, indexDir }: PluginFlags,
  isArgument: (word: string) => boolean = () => false,
): {
  options: Choice & StoreOptions & Pick<PluginFlags, 'languages'> & { settings?: Settings };
  stray?: string;
} {
  const options = { only, without, languages, settings: set, database, databaseReplicas, indexDir };
  if (typeof library !== 'string') return { options: { ...options, library } };
  if (library === 'offline') return { options: { ...options, library } };
  if (library === 'all') return { options: { ...options, library: true } };
  const names = addToList(library);
  const isStray =
    isArgument(library) && !readLibrary().some(({ name }) => name === names[0] && !/\s/.test(library));
  return isStray
    ? { options: { ...options, library: true }, stray: library }
    : { options: { ...options, library: names } };
}

export const isFolder = (path: string): boolean =>
  Boolean(statSync(path, { throwIfNoEntry: false })?.isDirectory());
