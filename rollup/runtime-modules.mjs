// The loader's runtime is one module, and each part that only some answers need is another.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';

const CORE = 'src/browser/entries/runtime.ts';
const PARTS = ['jquery', 'legacy', 'mount', 'purify', 'views'];

export const runtimeEntries = {
  runtime: CORE,
  ...Object.fromEntries(PARTS.map((part) => [part, `src/browser/entries/parts/${part}.ts`])),
};

/** `start`, and all that `importsOf` leads to from it. */
function reachedFrom(start, importsOf) {
  const reached = new Set([start]);
  for (const id of reached) for (const next of importsOf(id)) reached.add(next);
  return [...reached];
}

/** Left to itself, Rollup would cut the core into a chunk for each set of parts that shares some of it. */
export const keepCoreWhole = (id, { getModuleInfo }) =>
  reachedFrom(resolve(CORE), (module) => getModuleInfo(module).importedIds).includes(id)
    ? 'runtime'
    : undefined;

/** Lists each entry's files, so that the server can name them all at once and none waits for another. */
export const listModules = () => ({
  name: 'list-modules',
  renderStart: ({ dir }) => rmSync(dir, { recursive: true, force: true }),
  generateBundle(_, bundle) {
    const filesOf = (name) => [name, reachedFrom(`${name}.js`, (file) => bundle[file].imports)];
    const source = JSON.stringify(Object.fromEntries(Object.keys(runtimeEntries).map(filesOf)));
    this.emitFile({ type: 'asset', fileName: 'modules.json', source });
  },
});
