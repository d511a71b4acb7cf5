import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import type { PluginFolder } from '../compile/find-plugins';
import { SourceError } from '../../shared/source-error';
import { discoverPlugins } from '../server/site/discover';

/** The folder that a plugin's name counts from: `lastfm/artist/lastfm_artist.js` is two levels below it. */
export function rootOf(dir: string): string {
  const parts = dir.split(sep);
  const share = parts.findLastIndex(
    (part, at) => part === 'share' && /^(spice|goodie)$/.test(parts[at + 1]!),
  );
  if (share >= 0) return resolve(dir, '../'.repeat(parts.length - share));
  for (let depth = 2; depth < parts.length; depth++) {
    const name = parts.slice(-depth).join('_');
    const isNamedSo = ['ts', 'js', 'css'].some((extension) => existsSync(join(dir, `${name}.${extension}`)));
    if (isNamedSo) return resolve(dir, '../'.repeat(depth));
  }
  return dir;
}

/** The plugin in a folder, and after it those below it, whose endpoints it may call. */
export function locatePlugin(folder: string): [PluginFolder, ...PluginFolder[]] {
  const dir = resolve(folder);
  const found = discoverPlugins(existsSync(dir) ? rootOf(dir) : folder);
  const own = found.find((plugin) => plugin.dir === dir);
  if (!own) {
    throw new SourceError(
      folder,
      undefined,
      'there is no plugin here. Give the folder that holds its script.',
    );
  }
  return [own, ...found.filter((plugin) => plugin.dir.startsWith(dir + sep))];
}
