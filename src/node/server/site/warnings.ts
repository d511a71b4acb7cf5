import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { PluginFolder } from '../../compile/find-plugins';
import { SourceError } from '../../../shared/source-error';
import type { Problem } from '../provider';
import type { Endpoint } from '../proxy/endpoint';
import { findSlips } from '../slips/find-slips';
import { outlineOf } from '../slips/outline';
import { isBuilt } from './packages/compiled';
import type { Plugin, Site } from './site';

/** A compiled package is checked as it is built, and not at each start. */
export const slipsOf = ({ folder, compiled, backend }: Plugin): SourceError[] =>
  isBuilt(folder) ? [] : findSlips(folder, compiled, backend && outlineOf(backend));

function whereKeysGo({ dir }: PluginFolder, root: string): string {
  const above = dirname(dir);
  return dir === resolve(root) && above !== process.cwd() && existsSync(join(above, '.env'))
    ? 'The .env of the folder above is not read from here. Run the command there.'
    : 'Put it in the environment, or in .env with `spice env set`.';
}

/** What the operator has yet to set. An error with no file is about the back end's. */
export function* backendWarnings(
  folder: PluginFolder,
  endpoints: Endpoint[],
  root: string,
): Generator<Error> {
  for (const name of new Set(endpoints.flatMap(({ keys }) => [...keys.missing]))) {
    yield new Error(`the key ${name} is not set. ${whereKeysGo(folder, root)}`);
  }
}

/** A parent needs no back end, as its script runs for the plugins below it. */
export function* missingBackend(folder: PluginFolder, all: PluginFolder[]): Generator<SourceError> {
  if (!folder.script || folder.backend || all.some(({ parent }) => parent === folder)) return;
  const reason = 'this plugin has no back end, so no query reaches it. Add a backend.ts beside it.';
  yield new SourceError(folder.script, undefined, reason);
}

/** For a server that has no contact: one warning, however many plugins' APIs want one. */
export function contactWarnings({ plugins, endpoints }: Site): Problem[] {
  const needy = [...endpoints.values()].filter(({ needsContact }) => needsContact);
  const names = [...new Set(needy.map(({ plugin }) => plugin))];
  const [plugin] = names;
  if (!plugin) return [];
  const { backend, dir } = plugins.get(plugin)!.folder;
  const reason =
    `the APIs of ${names.join(', ')} ask callers for a way to reach them, and may refuse those with none. ` +
    'Set SPICE_CONTACT, or --contact of `spice serve`, to your email address or a URL.';
  if (names.length === 1) return [{ plugin, error: new SourceError(backend ?? dir, undefined, reason) }];
  return [{ error: new SourceError(dirname(dir), undefined, reason) }];
}
