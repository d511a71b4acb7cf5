// npm packages on disk, and the ones that Spice lends.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { inPackage } from '../package-root';
import { readJson } from './read-text';

export interface Manifest {
  name?: string;
  version?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  /** Where a plugin package keeps its plugins, and their compiled form. */
  spice?: { plugins?: string; compiled?: string };
}

export function readManifest(dir: string): Manifest {
  const file = join(dir, 'package.json');
  return existsSync(file) ? Object(readJson(file)) : {};
}

/** Whether a folder says that it is a plugin package. Among one's own plugins, it is then loaded only if it is named. */
export function isPluginPackage(dir: string): boolean {
  try {
    return Boolean(readManifest(dir).spice);
  } catch {
    // A broken file must not hide the other plugins.
    return false;
  }
}

/** The folder of a package that is installed in or above `from`. A plugin package has no entry to resolve. */
export const findInstalled = (name: string, from: string): string | undefined =>
  createRequire(resolve(from, 'package.json'))
    .resolve.paths(name)
    ?.map((modules) => join(modules, name))
    .find((dir) => existsSync(join(dir, 'package.json')));

/** `culori` for `culori/fn`. */
export const packageNameOf = (specifier: string): string => /^(@[^/]+\/)?[^/]*/.exec(specifier)![0];

/**
 * The packages that a plugin's own `package.json` names, that are not installed for it, and that Spice has.
 * So a copy of a library answer works wherever Spice is installed.
 */
export function borrowedBy(dir: string): string[] {
  const wanted = Object.keys(readManifest(dir).dependencies ?? {});
  const ours = wanted.length ? readManifest(inPackage()).dependencies! : {};
  return wanted.filter((name) => Object.hasOwn(ours, name) && !findInstalled(name, dir));
}
