import { statSync } from 'node:fs';
import { suggest } from '../../../shared/suggest';
import { findPlugins, type PluginFolder } from '../../compile/find-plugins';
import { folderName } from '../terminal';

/** Plugins to test, and the folder whose other plugins they may call. */
export interface Selection {
  root: string;
  folders: PluginFolder[];
}

function select(name: string, dir: string, known: PluginFolder[]): Selection {
  const path = name.replaceAll('\\', '/').replace(/^\.\/|\/$/g, '');
  const named = known.find((folder) => folder.name === path || folder.path === path);
  const isFolder = statSync(name, { throwIfNoEntry: false })?.isDirectory();
  if (named && (!isFolder || named.script || named.path.includes('/')))
    return { root: dir, folders: [named] };
  if (isFolder) return { root: name, folders: findPlugins(name) };
  const names = known.map((folder) => folder.name);
  throw new Error(
    `No plugin "${name}" in ${folderName(dir)}.${suggest(name, names, 3) || ' Check the name, or give --dir.'}`,
  );
}

/** A name is a plugin in `dir`, or a folder. With no names, it is every plugin in `dir`. */
export function selectPlugins(names: string[], dir: string): Selection[] {
  const known = findPlugins(dir);
  return names.length ? names.map((name) => select(name, dir, known)) : [{ root: dir, folders: known }];
}
