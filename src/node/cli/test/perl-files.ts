import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { PluginFolder } from '../../compile/find-plugins';
import { filesBelow, packageOf } from '../../perl/find-modules';
import type { Selection } from './select';

const PLUGIN_PACKAGE = /\bDDG(?:::(?:Spice|Goodie))(?:::\w+)+/g;

/** A `t/*.t` file, which runs from the folder that holds `t` and `lib`. */
export interface PerlTest {
  root: string;
  file: string;
}

/** The folder above the nearest `t`, or else `fallback`. */
export function perlTestAt(path: string, fallback: string): PerlTest {
  const file = resolve(path);
  return { root: /^(.*)[\\/]t[\\/]/.exec(file)?.[1] ?? resolve(fallback), file };
}

function split({ root: options, folders, isWhole }: Selection): { tests: PerlTest[]; rest: PluginFolder[] } {
  const root = resolve(options.dir);
  const modules = folders.filter(({ provider }) => provider === 'perl');
  if (!modules.length) return { tests: [], rest: folders };

  const files = filesBelow(join(root, 't'), /\.t$/).map((name) => {
    const file = join(root, 't', name);
    return { file, packages: new Set(readFileSync(file, 'latin1').match(PLUGIN_PACKAGE)) };
  });
  const filesOf = (folder: PluginFolder) =>
    files.filter(({ packages }) => packages.has(packageOf(root, folder)));
  const isDone = (folder: PluginFolder) =>
    modules.includes(folder) && filesOf(folder).length && !existsSync(join(folder.dir, 'cases.json'));
  return {
    tests: (isWhole ? files : [...new Set(modules.flatMap(filesOf))]).map(({ file }) => ({ root, file })),
    rest: folders.filter((folder) => !isDone(folder)),
  };
}

/** The test files that name the selected Perl plugins, and the plugins whose cases are still to run. */
export function selectPerlTests(selections: Selection[]): { tests: PerlTest[]; rest: Selection[] } {
  const parts = selections.map((selection) => ({ selection, ...split(selection) }));
  return {
    tests: parts.flatMap(({ tests }) => tests),
    rest: parts.flatMap(({ selection, rest }) => (rest.length ? { ...selection, folders: rest } : [])),
  };
}
