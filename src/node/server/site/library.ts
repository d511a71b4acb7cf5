// The answers that Spice ships are ordinary plugins. The build compiles them ahead of time, so that the server
// starts quickly and needs no bundler.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { findPlugins, type PluginFolder } from '../../compile/find-plugins';
import { findLanguageFiles } from '../../compile/lang/language-file';
import type { CompiledPlugin } from '../../compile/plugin';
import { checkBackend } from '../backend/check';
import type { CheckedBackend } from '../backend/types';
import { inPackage } from '../../package-root';

/** A library answer's `about.json`. */
export interface About {
  title: string;
  section: string;
  about: string;
  /** Queries to try. */
  queries: string[];
  /** Where its data comes from, and on what terms. */
  source: string;
  licence: string;
}

/** An entry of `dist/library/index.json`. */
export interface Built {
  about: About;
  /** The outside hosts that it asks. */
  hosts: string[];
  compiled: Omit<CompiledPlugin, 'locate'>;
}

export type LibraryFolder = PluginFolder & { built: Built };

export const isBuilt = (folder: PluginFolder): folder is LibraryFolder => 'built' in folder;

export function readLibrary(): LibraryFolder[] {
  const index: Record<string, Built> = JSON.parse(readFileSync(inPackage('dist/library/index.json'), 'utf8'));
  return findPlugins(inPackage('library')).flatMap((folder) => {
    const built = index[folder.name];
    return built ? { ...folder, built } : [];
  });
}

export async function loadBuiltBackend({ name, path, dir }: LibraryFolder): Promise<CheckedBackend> {
  const { default: attributes } = await import(pathToFileURL(inPackage(`dist/library/${name}.js`)).href);
  return checkBackend(attributes, { path, dir, kind: 'goodie' }, findLanguageFiles(dir));
}
