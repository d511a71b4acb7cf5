import { statSync } from 'node:fs';
import { suggest } from '../../../shared/suggest';
import type { PluginFolder } from '../../compile/find-plugins';
import { choosePlugins } from '../../server/site/choose';
import type { SiteOptions } from '../../server/site/site';
import { folderName } from '../terminal';

type Root = SiteOptions & { dir: string };

/** Plugins to test, and the site whose other plugins they may call. */
export interface Selection {
  root: Root;
  folders: PluginFolder[];
  /** Set when no plugin of the folder is left out. */
  isWhole?: boolean;
}

function select(name: string, root: Root, known: PluginFolder[]): Selection {
  const path = name.replaceAll('\\', '/').replace(/^\.\/|\/$/g, '');
  const named = known.find((folder) => folder.name === path || folder.path === path);
  const isFolder = statSync(name, { throwIfNoEntry: false })?.isDirectory();
  if (named && (!isFolder || named.script || named.path.includes('/'))) return { root, folders: [named] };
  if (isFolder) {
    const own = { ...root, dir: name, plugins: [], library: false, only: undefined, without: [] };
    return { root: own, folders: choosePlugins(own).folders, isWhole: true };
  }
  const names = known.map((folder) => folder.name);
  throw new Error(
    `No plugin "${name}" in ${folderName(root.dir)}.${suggest(name, names, 3) || ' Check the name, or give --dir.'}`,
  );
}

/** A name is a plugin in `dir`, or a folder. With no names, it is every plugin in `dir`. */
export function selectPlugins(names: string[], root: Root): Selection[] {
  const known = choosePlugins(root).folders;
  if (names.length) return names.map((name) => select(name, root, known));
  return [{ root, folders: known, isWhole: !root.only && !root.without?.length }];
}
