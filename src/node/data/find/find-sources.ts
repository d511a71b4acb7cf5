import { existsSync, realpathSync } from 'node:fs';
import { basename, join, relative, resolve, sep } from 'node:path';
import type { PluginFolder } from '../../compile/find-plugins';
import { isPluginPackage } from '../../compile/installed';
import { hasSettings, readSettings, SETTINGS_FILE, type Settings } from '../settings';
import { stemOf, zimsAmong } from '../zim/file/names';
import { detect, formatAt, type Detected } from './detect';
import { filesBelow, list } from './files';

const PICTURE = /\.(svg|png|jpe?g|gif|webp|avif)$/i;
/** Where a repository in DuckDuckGo's layout keeps its plugins. Their names count from there. */
const SHARES = ['share/spice', 'share/goodie'];
const ARCHIVES = ['lib/fathead', 'lib/longtail'];

const pathFrom = (base: string, to: string): string => relative(base, to).replaceAll(sep, '/');

/** `part` tells apart the sources that share a folder. */
function toFolder(dir: string, base: string, main: string, isDeclared: boolean, part = ''): PluginFolder {
  const path = [pathFrom(base, dir) || basename(dir), part].filter(Boolean).join('/').normalize();
  return {
    name: path.replace(/[^\p{ID_Continue}$]+/gu, '_'),
    path,
    kind: 'goodie',
    dir,
    backend: main,
    provider: 'data',
    templates: [],
    assets: isDeclared ? filesBelow(dir, PICTURE).map((file) => pathFrom(dir, file)) : [],
  };
}

/** The ZIM files in a source's folder, or in the one that its settings name. */
function zimsOf(dir: string, isDeclared: boolean, found?: Detected): string[] {
  let settings: Settings = {};
  try {
    if (isDeclared) settings = readSettings(dir);
  } catch {
    // The fault is reported when the source is opened.
  }
  const home = resolve(dir, settings.path ?? '.');
  const format = settings.format ?? (settings.path ? formatAt(home) : found?.format);
  return format === 'zim' ? zimsAmong(list(home).files).map((name) => join(home, name)) : [];
}

/** A folder with code is a plugin, whatever data it holds. The archive's cheat sheets alone come with a script. */
function keepsItsPlace({ dir, script, backend }: PluginFolder): boolean {
  return Boolean(backend || (script && !existsSync(join(dir, 'triggers.yaml'))));
}

/** `folders`, and a folder for each data source below `root`. */
export function findSources(root: string, folders: PluginFolder[]): PluginFolder[] {
  const plugins = new Map(folders.map((folder) => [folder.dir, folder]));
  const sources: PluginFolder[] = [];
  const seen = new Set<string>();

  function walk(dir: string, base: string): void {
    const real = realpathSync(dir);
    const plugin = plugins.get(dir);
    if (dir !== root && isPluginPackage(dir)) return;
    if (seen.has(real) || (plugin && keepsItsPlace(plugin))) return;
    seen.add(real);
    const listing = list(dir);
    const isDeclared = listing.files.includes(SETTINGS_FILE) && hasSettings(dir);
    const found = detect(dir, { isDeclared, isRoot: dir === root && !folders.length }, listing);
    // With settings and no data, a source answers from an index that was built elsewhere.
    const main = found?.main ?? (isDeclared && join(dir, SETTINGS_FILE));
    const zims = zimsOf(dir, isDeclared, found);
    // Each has its own index, so that a new or damaged file costs the others nothing.
    for (const zim of zims) sources.push(toFolder(dir, base, zim, false, zims.length > 1 ? stemOf(zim) : ''));
    if (main && !zims.length) sources.push(toFolder(dir, base, main, isDeclared));
    // What lies below a plugin is its assets. A ZIM file that only lies among plugins does not hide them.
    else if (!plugin && !isDeclared) for (const name of listing.folders) walk(join(dir, name), base);
  }

  const existing = (paths: string[]) => paths.map((path) => join(root, path)).filter(existsSync);
  for (const base of existing([...SHARES, ...ARCHIVES])) walk(base, base);
  if (!existing(SHARES).length) walk(root, root);
  return [...folders.filter(({ dir }) => !sources.some((source) => source.dir === dir)), ...sources];
}
