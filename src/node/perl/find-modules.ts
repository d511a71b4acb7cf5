import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import type { PluginFolder } from '../compile/find-plugins';
import { pathOfModule } from '../server/call-path';

const NAMESPACES = { spice: 'Spice', goodie: 'Goodie' } as const;
const MODULE_FILE = /^(\w+\/)*\w+\.pm$/;
/** Other modules there are helpers of a plugin. */
const DECLARES_PLUGIN = /^[^#\n]*\buse\s+DDG::(Spice|Goodie)\b(?!::)/m;
/** With no script, a page can want only these of a folder's files. The rest is the module's data. */
const MEDIA = /^([^._][^/]*\/)*[^._][^/]*\.(png|gif|jpe?g|svg|webp|avif|ico|mp3|ogg|wav)$/i;

/** The files below a folder whose paths from it, with `/` between folders, match a pattern. */
export function filesBelow(dir: string, pattern: RegExp): string[] {
  const stat = (path: string) => statSync(path, { throwIfNoEntry: false });
  if (!stat(dir)?.isDirectory()) return [];
  return readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll(sep, '/'))
    .filter((file) => pattern.test(file) && stat(join(dir, file))?.isFile())
    .sort();
}

/** `DDG::Spice::Lastfm::Artist` */
export const packageOf = (root: string, { backend }: PluginFolder): string =>
  relative(join(root, 'lib'), backend!).replace(/\.pm$/, '').replaceAll(sep, '::');

function isPlugin(file: string): boolean {
  try {
    return DECLARES_PLUGIN.test(readFileSync(file, 'latin1'));
  } catch {
    // Loading it will say what is wrong.
    return true;
  }
}

function* findModules(root: string, kind: PluginFolder['kind']) {
  const dir = join(root, 'lib', 'DDG', NAMESPACES[kind]);
  for (const file of filesBelow(dir, MODULE_FILE)) {
    const backend = join(dir, file);
    const path = pathOfModule(file.replace(/\.pm$/, ''));
    if (isPlugin(backend)) yield { path, backend };
  }
}

function folderWithNoScript(root: string, kind: PluginFolder['kind'], path: string): PluginFolder {
  const dir = join(root, 'share', kind, path);
  return { name: path.replaceAll('/', '_'), path, kind, dir, templates: [], assets: filesBelow(dir, MEDIA) };
}

/** Gives each module below `root/lib` to its plugin, unless that has a back end already. */
export function addModules(root: string, folders: PluginFolder[]): PluginFolder[] {
  const all = [...folders];
  for (const kind of ['spice', 'goodie'] as const) {
    for (const { path, backend } of findModules(root, kind)) {
      const own = folders.find((folder) => folder.path === path && folder.kind === kind);
      if (own?.backend || own?.provider) continue;
      const folder = own ?? folderWithNoScript(root, kind, path);
      all[own ? folders.indexOf(own) : all.length] = { ...folder, backend, provider: 'perl' };
    }
  }
  return all;
}
