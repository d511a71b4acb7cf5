import { join } from 'node:path';
import type { PluginFolder } from '../../../compile/find-plugins';
import { inPackage } from '../../../package-root';
import { discoverPlugins } from '../discover';
import { isOutdated, readIndex, type BuiltFolder } from './compiled';
import type { PluginPackage } from './locate';

/** A package's plugins. They run from its compiled form, if it has one that was made from these sources. */
export function readPackage({ name, dir, out }: PluginPackage): (PluginFolder | BuiltFolder)[] {
  const folders = discoverPlugins(dir).map((folder) => ({ ...folder, package: { name, dir } }));
  if (!folders.length) {
    const fix = 'A package holds a folder for each, such as tides/ with backend.ts in it.';
    throw new Error(`"plugins" names ${name}, but there is no plugin in ${dir}. ${fix}`);
  }
  const index = readIndex(out);
  // Our own is built with the server, so its thousand files need not be read at each start.
  if (!index || (dir !== inPackage('library') && isOutdated(index, dir, out))) return folders;
  return folders.map((folder) => {
    if (!Object.hasOwn(index.plugins, folder.path) || folder.provider) return folder;
    const built = index.plugins[folder.path]!;
    return { ...folder, built: { ...built, module: built.module && join(out, built.module) } };
  });
}
