import { rootAssetPaths } from './asset-paths';
import type { PluginFolder } from './find-plugins';
import { linkPlugin, type CompiledPlugin } from '../../shared/link/link';
import { readOwnTexts } from './lang/language-file';
import { readText } from './read-text';
import { compileScript } from './script';
import { SourceError } from '../../shared/source-error';

export { assetsPath, type CompiledPlugin } from '../../shared/link/link';

/** Throws if a plugin's name, and so its script's address and its callback, is that of one of `others`. */
export function refuseTwin({ name, dir, package: from }: PluginFolder, others: PluginFolder[]): void {
  const twin = others.find((other) => other.name === name);
  if (!twin) return;
  const reason =
    from && twin.package && from.dir !== twin.package.dir
      ? `${twin.package.name} also has a plugin ${name}, which is used. Choose with --without ${from.name}/${name} or --without ${twin.package.name}/${name}.`
      : `${twin.dir} has the same name. Rename one.`;
  throw new SourceError(dir, undefined, reason);
}

/** Compiles one plugin in memory. Throws a `SourceError` that names the file and line of a fault. */
export async function compilePlugin(
  plugin: PluginFolder,
  { minify = false }: { minify?: boolean } = {},
): Promise<CompiledPlugin> {
  if (!/^[\p{ID_Continue}$]+$/u.test(plugin.name)) {
    const fix = plugin.name.replace(/[^\p{ID_Continue}$]+/gu, '_');
    const reason = `"${plugin.name}" cannot be part of a callback's name. Rename the folder and its files to "${fix}".`;
    throw new SourceError(plugin.dir, undefined, reason);
  }
  const sources = plugin.parent ? [plugin.parent, plugin] : [plugin];
  const scripts = await Promise.all(
    sources.flatMap(({ script }) => (script ? [compileScript(script, { name: plugin.name, minify })] : [])),
  );
  // Other plugins may be hosted beside their page, where a relative path works as it is.
  const mend = (text: string) => (plugin.provider === 'perl' ? rootAssetPaths(text, plugin) : text);
  return linkPlugin(plugin, {
    scripts: scripts.map((script) => ({ ...script, code: mend(script.code) })),
    templates: sources.flatMap(({ templates }) =>
      templates.map((file) => ({ file, text: mend(readText(file)) })),
    ),
    texts: readOwnTexts(plugin.dir),
    stylesheet: plugin.stylesheet && readText(plugin.stylesheet),
  });
}
