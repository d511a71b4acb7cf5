import { existsSync, realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { suggest } from '../../../shared/suggest';
import type { PluginFolder } from '../../compile/find-plugins';
import { isSpiceItself } from '../../package-root';
import { discoverPlugins } from './discover';
import { readLibrary } from './library';
import { locatePackages } from './packages/locate';
import { readPackage } from './packages/read';

export interface Choice {
  /** The folder that holds the plugins. With `library` or `plugins`, it may be left out. */
  dir?: string;
  /** Adds the plugins of these installed packages or folders. */
  plugins?: readonly string[];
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

export class UnknownPlugin extends Error {
  constructor(
    readonly option: string,
    readonly plugin: string,
    fix: string,
  ) {
    super(`"${option}" names "${plugin}", but there is no such plugin.${fix}`);
  }
}

export function pick<Folder extends PluginFolder>(
  folders: Folder[],
  names: readonly string[],
  option: string,
): Folder[] {
  if (!Array.isArray(names)) throw new Error(`The option "${option}" must be a list of plugins' names.`);
  const isNamed = (name: string) => (folder: PluginFolder) =>
    [folder.name, folder.path].some(
      (own) => name === own || (folder.package && name === `${folder.package.name}/${own}`),
    );
  const unknown = names.find((name) => !folders.some(isNamed(name)));
  if (unknown === undefined) return folders.filter((folder) => names.some((name) => isNamed(name)(folder)));
  const known = folders.map(({ name }) => name);
  const fix = suggest(unknown, known, 3) || (option === 'library' ? ' `spice library` lists them.' : '');
  throw new UnknownPlugin(option, unknown, fix);
}

function fromLibrary(library: Choice['library']): PluginFolder[] {
  if (!library) return [];
  const all = readLibrary();
  if (library === true) return all;
  return library === 'offline'
    ? all.filter(({ built }) => !built.hosts.length)
    : pick(all, library, 'library');
}

/** One's own plugins. A package may lie among them, and its plugins are then the package's. */
function fromOwnFolder(dir: string, packages: { dir: string }[]): PluginFolder[] {
  const found = discoverPlugins(dir);
  const real = realpathSync(dir);
  const placeOf = (folder: PluginFolder) => resolve(real, relative(dir, folder.dir)) + sep;
  const inside = packages.filter((one) => (one.dir + sep).startsWith(real + sep));
  return found.filter((folder) => !inside.some((one) => placeOf(folder).startsWith(one.dir + sep)));
}

/** Those of `more` that no plugin of `first` has the name of. */
const besides = (first: PluginFolder[], more: PluginFolder[]): PluginFolder[] =>
  more.filter(({ name }) => !first.some((folder) => folder.name === name));

/** The plugins that some options ask for. Of two with one name, one's own wins, and the library's loses. */
export function choosePlugins({ dir, plugins = [], library, only, without = [] }: Choice): Chosen {
  const packages = locatePackages(plugins, dir);
  const own = dir === undefined || (library && isSpiceItself(dir)) ? [] : fromOwnFolder(dir, packages);
  const packaged = packages.flatMap(readPackage);
  const added = besides(own, [...packaged, ...besides(packaged, fromLibrary(library))])
    // A folder that holds only `lang/` is no plugin, and adds its words to the package's.
    .map((folder) => {
      const words = dir === undefined ? folder.dir : resolve(dir, folder.path);
      return { ...folder, moreWords: existsSync(words) && realpathSync(words) !== folder.dir ? [words] : [] };
    });
  const found = [...own, ...added];
  const kept = only ? pick(found, only, 'only') : found;
  // An answer that `library` has left out already is no slip.
  const leftOut = library && library !== true && without.length ? besides(found, readLibrary()) : [];
  const dropped = pick([...found, ...leftOut], without, 'without');
  return {
    folders: kept.filter((folder) => !dropped.includes(folder)),
    named: new Set(only ? kept.map(({ path }) => path) : []),
  };
}
