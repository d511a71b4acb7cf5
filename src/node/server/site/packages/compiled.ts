// A package's compiled form, which lets a server start quickly and with no bundler.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listFolder, type PluginFolder } from '../../../compile/find-plugins';
import { findLanguageFiles } from '../../../compile/lang/language-file';
import type { CompiledPlugin } from '../../../compile/plugin';
import { readJson } from '../../../compile/read-text';
import { checkBackend } from '../../backend/check';
import '../../backend/provided';
import type { CheckedBackend } from '../../backend/types';

export const INDEX_FILE = 'spice-package.json';
/** A server uses the sources of a package whose compiled form has another version. */
export const INDEX_VERSION = 1;

/** A plugin's `about.json`. */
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

export interface Built {
  /** Empty but for its title, if the plugin has no such file. */
  about: About;
  /** The outside hosts that it asks. */
  hosts: string[];
  compiled: Omit<CompiledPlugin, 'locate'>;
  /** Its back end's module. In the index, the path counts from there. */
  module?: string;
}

export interface Index {
  version: number;
  /** The hash of each file that may have been compiled in, by its path. */
  sources: Record<string, string>;
  /** By path. */
  plugins: Record<string, Built>;
}

export type BuiltFolder = PluginFolder & { built: Built };

export const isBuilt = (folder: PluginFolder): folder is BuiltFolder => 'built' in folder;

const SOURCE = /\.([cm]?[jt]s|json|handlebars|css|ya?ml)$/;
const NO_SOURCE = /^(package(-lock)?\.json|spice\.config\.ya?ml)$/;

/** `out` holds the compiled form, and may lie among the sources. */
export function hashSources(dir: string, out: string, path = ''): Index['sources'] {
  const here = join(dir, path);
  if (here === out) return {};
  const { files, folders } = listFolder(here, /^(\.|node_modules$|dist$)/);
  const hashOf = (file: string) =>
    createHash('sha256').update(readFileSync(file)).digest('base64url').slice(0, 12);
  return Object.assign(
    Object.fromEntries(
      files
        .filter((file) => SOURCE.test(file) && !NO_SOURCE.test(file))
        .map((file) => [path + file, hashOf(join(here, file))]),
    ),
    ...folders.map((folder) => hashSources(dir, out, `${path}${folder}/`)),
  );
}

export function readIndex(out: string): Index | undefined {
  const file = join(out, INDEX_FILE);
  const index = existsSync(file) ? (readJson(file) as Index | null) : undefined;
  return index?.version === INDEX_VERSION ? index : undefined;
}

/** A file that is gone changes nothing, as npm leaves some out when it packs. */
export const isOutdated = ({ sources }: Index, dir: string, out: string): boolean =>
  Object.entries(hashSources(dir, out)).some(([file, hash]) => sources[file] !== hash);

export async function loadBuiltBackend({ path, dir }: PluginFolder, module: string): Promise<CheckedBackend> {
  const { default: attributes } = await import(pathToFileURL(module).href);
  return checkBackend(attributes, { path, dir, kind: 'goodie' }, findLanguageFiles(dir));
}
