import { statSync } from 'node:fs';
import type { Command } from 'commander';
import { readLibrary } from '../server/site/library';
import { addToList, libraryChoice } from './config/kinds';
import { withSettings, type Key, type Settings } from './config/settings';

/** `library` is text where its flag was given a value. */
export type PluginFlags = Omit<Settings, 'library'> & { library?: Settings['library'] | string };

/** What decides whether a query gets an answer. */
export const ANSWERING: Key[] = ['first', 'safeSearch', 'handleTimeout'];

/** What a command needs that serves readers and asks upstreams. */
export const SERVING: Key[] = [
  'port',
  'host',
  ...ANSWERING,
  'contact',
  'geoip',
  'imageHosts',
  'audioHosts',
  'upstreamTimeout',
  'maxBodyBytes',
  'maxMediaBytes',
];

/** Adds the flags that choose plugins and say where the data sources' index is, and those of `more` settings. */
export const withPluginFlags = (command: Command, ...more: Key[]): Command =>
  withSettings(
    command,
    'plugins',
    'library',
    'only',
    'without',
    'languages',
    'settings',
    'database',
    'databaseReplicas',
    'indexDir',
    ...more,
  );

/**
 * The options that the flags stand for. In `--library 2+2` the flag has taken a word that was not meant for it:
 * if it names no answer and `isArgument` says so, it comes back as `stray`.
 */
export function readPluginFlags(
  { library: given, ...others }: PluginFlags,
  isArgument: (word: string) => boolean = () => false,
): { options: Settings; stray?: string } {
  if (typeof given !== 'string') return { options: { ...others, library: given } };
  const library = libraryChoice.fromText(given);
  const isStray =
    !['all', 'offline', 'false'].includes(given) &&
    isArgument(given) &&
    !readLibrary().some(({ name }) => name === addToList(given)[0] && !/\s/.test(given));
  return isStray
    ? { options: { ...others, library: true }, stray: given }
    : { options: { ...others, library } };
}

export const isFolder = (path: string): boolean =>
  Boolean(statSync(path, { throwIfNoEntry: false })?.isDirectory());
