import { statSync } from 'node:fs';
import { Option, type Command } from 'commander';
import type { Choice } from '../server/site/choose';
import { readLibrary } from '../server/site/library';
import type { StoreOptions } from '../server/provider';

export interface PluginFlags extends StoreOptions, Pick<Choice, 'only' | 'without'> {
  library?: true | string;
  languages?: string[];
}

export const addToList = (text: string, list: string[] = []): string[] => [
  ...list,
  ...(text.match(/[^\s,]+/g) ?? []),
];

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
      .option('--languages <codes>', "try every query in these, besides the reader's and English", addToList),
  );

/**
 * The options that the flags stand for. In `--library 2+2` the flag has taken a word that was not meant for it:
 * if it names no answer and `isArgument` says so, it comes back as `stray`.
 */
export function readPluginFlags(
  { library, only, without, languages, database, databaseReplicas, indexDir }: PluginFlags,
  isArgument: (word: string) => boolean = () => false,
): { options: Choice & StoreOptions & Pick<PluginFlags, 'languages'>; stray?: string } {
  const options = { only, without, languages, database, databaseReplicas, indexDir };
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
