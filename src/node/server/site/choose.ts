import { resolve } from 'node:path';
import { suggest } from '../../../shared/suggest';
import type { PluginFolder } from '../../compile/find-plugins';
import { isSpiceItself } from '../../package-root';
import { discoverPlugins } from './discover';
import { readLibrary, type LibraryFolder } from './library';

export interface Choice {
  /** The folder that holds the plugins. With `library`, it may be left out. */
  dir?: string;
  /** Adds the answers that Spice ships: all, those that ask no outside host, or those named. */
  library?: boolean | 'offline' | readonly string[];
  /** Keeps only these plugins, of all that were found. */
  only?: readonly string[];
  /** Leaves these plugins out. */
  without?: readonly string[];
}

export interface Chosen {
  folders: PluginFolder[];
  /** The paths of the plugins that `only` named. */
  named: Set<string>;
}

export function pick<Folder extends PluginFolder>(
  folders: Folder[],
  names: readonly string[],
  option: string,
): Folder[] {
  if (!Array.isArray(names)) throw new Error(`The option "${option}" must be a list of plugins' names.`);
  const isNamed = (name: string) => (folder: PluginFolder) => folder.name === name || folder.path === name;
  const unknown = names.find((name) => !folders.some(isNamed(name)));
  if (unknown === undefined) return folders.filter((folder) => names.some((name) => isNamed(name)(folder)));
  const known = folders.map(({ name }) => name);
  const fix = suggest(unknown, known, 3) || (option === 'library' ? ' `spice library` lists them.' : '');
  throw new Error(`"${option}" names "${unknown}", but there is no such plugin.${fix}`);
}

function fromLibrary(library: Choice['library']): LibraryFolder[] {
  if (!library) return [];
  const all = readLibrary();
  if (library === true) return all;
  return library === 'offline'
    ? all.filter(({ built }) => !built.hosts.length)
    : pick(all, library, 'library');
}

/** The plugins that some options ask for. One's own wins over the library's of the same name. */
export function choosePlugins({ dir, library, only, without = [] }: Choice): Chosen {
  const own = dir === undefined || (library && isSpiceItself(dir)) ? [] : discoverPlugins(dir);
  const added = fromLibrary(library)
    .filter(({ name }) => !own.some((folder) => folder.name === name))
    // A folder that holds only `lang/` is no plugin, and adds its words to the library's.
    .map((folder) => ({ ...folder, moreWords: dir === undefined ? [] : [resolve(dir, folder.path)] }));
  const found = [...own, ...added];
  const kept = only ? pick(found, only, 'only') : found;
  const dropped = pick(found, without, 'without');
  return {
    folders: kept.filter((folder) => !dropped.includes(folder)),
    named: new Set(only ? kept.map(({ path }) => path) : []),
  };
}
