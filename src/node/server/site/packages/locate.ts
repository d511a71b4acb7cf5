import { realpathSync, statSync } from 'node:fs';
import { basename, isAbsolute, resolve } from 'node:path';
import { findInstalled, readManifest } from '../../../compile/installed';
import { inPackage } from '../../../package-root';

/** A folder of plugins besides one's own. */
export interface PluginPackage {
  name: string;
  /** The folder of its plugins. */
  dir: string;
  /** The folder of their compiled form. */
  out: string;
}

export function packageAt(root: string): PluginPackage {
  const { name = basename(root), spice: { plugins = '.', compiled = 'dist' } = {} } = readManifest(root);
  return { name, dir: resolve(root, plugins), out: resolve(root, compiled) };
}

const isPath = (given: string): boolean => given.startsWith('.') || isAbsolute(given);

/** The folder that `given` names from `base`, or else the package of that name that is installed there. */
export function findPackage(given: string, base: string): string | undefined {
  const folder = resolve(base, given);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder;
  return isPath(given) ? undefined : findInstalled(given, base);
}

/** The packages of the option `plugins`. Each is looked for from the working directory, `dir`, and Spice itself. */
export function locatePackages(plugins: readonly string[], dir = '.'): PluginPackage[] {
  if (!Array.isArray(plugins) || !plugins.every((given) => given && typeof given === 'string'))
    throw new Error('The option "plugins" must be a list of packages and folders.');
  const roots = plugins.map((given) => {
    const root =
      findPackage(given, '.') ??
      (isPath(given) ? undefined : (findInstalled(given, dir) ?? findInstalled(given, inPackage())));
    if (root) return realpathSync(root);
    const cause = isPath(given)
      ? 'there is no such folder'
      : 'no such package is installed. Install it with npm';
    throw new Error(`"plugins" names "${given}", but ${cause}.`);
  });
  return [...new Set(roots)].map(packageAt);
}
