import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { suggest } from '../../../shared/suggest';
import type { PluginFolder } from '../../compile/find-plugins';
import { readText, lineAt } from '../../compile/read-text';
import { SourceError } from '../../../shared/source-error';
import { AttributeError } from '../backend/attribute-error';
import type { CheckedBackend } from '../backend/types';
import { triggersWithCapitals } from '../engine/triggers';
import type { Endpoint } from '../proxy/endpoint';

/** A misspelt template is `undefined`, which the runtime cannot tell from an option that was left out. */
export function* misspeltTemplates({ name, script, templates }: PluginFolder): Generator<SourceError> {
  if (!script) return;
  const source = readText(script);
  const known = templates.map((file) => basename(file, '.handlebars'));
  const uses = [...source.matchAll(/\b(?:Spice|DDH)\.([^\s.(]+)\.([\w$]+)(\s*=(?!=))?/g)].filter(
    ([, plugin]) => plugin === name,
  );
  const assigned = uses.filter((use) => use[3]).map((use) => use[2]);
  for (const { 2: used, index } of uses) {
    if (known.includes(used!) || assigned.includes(used)) continue;
    const nearest = suggest(used, known, 2);
    if (nearest)
      yield new SourceError(script, lineAt(source, index), `there is no ${used}.handlebars.${nearest}`);
  }
}

function* wrongCallback({ name, script, parent }: PluginFolder): Generator<SourceError> {
  if (!script || parent) return;
  const source = readText(script);
  const wanted = `ddg_spice_${name}`;
  const found = [...source.matchAll(/\bddg_spice_[\p{ID_Continue}$]*/gu)];
  // The bare prefix is the start of a name that the script works out.
  const mayBeIt = ([text]: RegExpExecArray) => text === 'ddg_spice_' || `${text}_`.startsWith(`${wanted}_`);
  if (!found[0] || found.some(mayBeIt)) return;
  const reason = `this has ${found[0][0]}, but the response goes to ${wanted}. Rename the function.`;
  yield new SourceError(script, lineAt(source, found[0].index), reason);
}

function whereKeysGo({ dir }: PluginFolder, root: string): string {
  const above = dirname(dir);
  return dir === resolve(root) && above !== process.cwd() && existsSync(join(above, '.env'))
    ? 'The .env of the folder above is not read from here. Run the command there.'
    : 'Put it in the environment, or in .env with `spice env set`.';
}

/** What loads but will not work as meant. An error with no file is about the back end's. */
export function* backendWarnings(
  folder: PluginFolder,
  backend: CheckedBackend,
  endpoints: Endpoint[],
  root: string,
): Generator<Error> {
  for (const name of new Set(endpoints.flatMap(({ keys }) => [...keys.missing]))) {
    yield new Error(`the key ${name} is not set. ${whereKeysGo(folder, root)}`);
  }
  for (const phrase of triggersWithCapitals(backend)) {
    yield new AttributeError('triggers', `has '${phrase}', which can never fire. Write it in lower case.`);
  }
  if (backend.kind === 'goodie') return;
  const { post_body, triggers, call } = backend.attributes;
  if (post_body?.includes('{{ENV{')) {
    yield new AttributeError(
      'post_body',
      'is sent with {{ENV{...}}} as it stands. Put the key in "to" or "headers".',
    );
  }
  if (!triggers) return;
  if (!folder.script && !folder.parent) {
    yield new Error(`this plugin has no script, so nothing will show its answers. Add ${folder.name}.js.`);
  }
  if (!call) yield* wrongCallback(folder);
}

/** A parent needs no back end, as its script runs for the plugins below it. */
export function* missingBackend(folder: PluginFolder, all: PluginFolder[]): Generator<SourceError> {
  if (!folder.script || folder.backend || all.some(({ parent }) => parent === folder)) return;
  const reason = 'this plugin has no back end, so no query reaches it. Add a backend.ts beside it.';
  yield new SourceError(folder.script, undefined, reason);
}
