import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findPlugins, type PluginFolder } from './find-plugins';
import { assetsPath, compilePlugin, refuseTwin } from './plugin';
import { SourceError } from '../../shared/source-error';

export interface BuildResult {
  built: PluginFolder[];
  failed: { plugin: PluginFolder; error: Error }[];
}

async function writePlugin(plugin: PluginFolder, out: string): Promise<void> {
  if (plugin.fault) throw plugin.fault;
  const { script, stylesheet } = await compilePlugin(plugin);
  writeFileSync(join(out, `${plugin.name}.js`), script);
  const stylesheetFile = join(out, `${plugin.name}.css`);
  if (stylesheet === undefined) rmSync(stylesheetFile, { force: true });
  else writeFileSync(stylesheetFile, stylesheet);
  copyAssets(plugin, out);
}

export function copyAssets(plugin: PluginFolder, out: string): void {
  for (const asset of plugin.assets) {
    const target = join(out, assetsPath(plugin), asset);
    mkdirSync(dirname(target), { recursive: true });
    copyFileSync(join(plugin.dir, asset), target);
  }
}

/** Compiles every plugin below `dir` into `out`. One that fails is reported, and the others are still written. */
export async function buildPlugins(dir: string, out: string): Promise<BuildResult> {
  const plugins = findPlugins(dir, [out]);
  if ([resolve(dir), ...findPlugins(dir).map((plugin) => plugin.dir)].includes(resolve(out))) {
    throw new SourceError(
      out,
      undefined,
      'the output would overwrite the sources. Give --out another folder.',
    );
  }
  mkdirSync(out, { recursive: true });
  const result: BuildResult = { built: [], failed: [] };
  for (const plugin of plugins) {
    try {
      refuseTwin(plugin, result.built);
      await writePlugin(plugin, out);
      result.built.push(plugin);
    } catch (error) {
      result.failed.push({ plugin, error: error as Error });
    }
  }
  return result;
}
