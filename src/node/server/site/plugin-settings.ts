import { isRecord } from '../backend/check';
import type { PluginSettings } from '../backend/types';
import { choosePlugins, pick, type Choice } from './choose';

/** Checks the option `settings`, and gives each plugin's by its path. */
export function readPluginSettings({
  dir,
  plugins,
  library,
  settings = {},
}: Choice & { settings?: Record<string, PluginSettings> }): Map<string, PluginSettings> {
  if (!isRecord(settings) || !Object.values(settings).every(isRecord)) {
    throw new Error(
      'The option "settings" must map plugins to their settings: { wikipedia: { names: true } }.',
    );
  }
  const entries = Object.entries(settings);
  // A plugin that `without` drops may keep its settings.
  const found = entries.length ? choosePlugins({ dir, plugins, library }).folders : [];
  return new Map(
    entries.flatMap(([name, own]) =>
      pick(found, [name], 'settings').map(({ path }) => [path, Object.freeze({ ...own })] as const),
    ),
  );
}
