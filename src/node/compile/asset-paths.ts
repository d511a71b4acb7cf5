import { assetsPath, type PluginIdentity } from '../../shared/link/link';

/** The quote that opens an attribute's value, or a string that is not being added to another. */
const RELATIVE_ASSET = /(?<!\+\s*)(["'])(?=share\/)/g;

/**
 * DuckDuckGo's results were at the root of its site, so some plugins leave the first slash off their own assets'
 * paths. The runtime sends a path to the server only if it has one.
 */
export function rootAssetPaths(source: string, plugin: PluginIdentity): string {
  const own = `${assetsPath(plugin)}/`;
  return source.replace(RELATIVE_ASSET, (quote, _quote, index: number) =>
    source.startsWith(own, index + 1) ? `${quote}/` : quote,
  );
}
