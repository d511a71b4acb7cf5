import { resolve } from 'node:path';
import type { BuildFailure, Plugin } from 'esbuild';
import { SourceError } from '../../shared/source-error';
import { loadBundler } from './bundle';
import type { PluginFolder } from './find-plugins';
import { readText } from './read-text';

/** Modules that the server keeps in a global, under `Symbol.for(key)`. */
interface Provided {
  key: string;
  names: string[];
}

/** A back end may be CommonJS. */
const REQUIRE =
  "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);";

const OWN_PLACE = /\bimport\.meta\.(url|dirname|filename)\b|\b__(dirname|filename)\b/;

const backendFiles = ({ key, names }: Provided): Plugin => ({
  name: 'spice',
  setup(build) {
    build.onResolve({ filter: /^spice-runtime\// }, ({ path }) =>
      names.includes(path) ? { path, namespace: 'provided' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'provided' }, ({ path }) => ({
      contents: `module.exports = globalThis[Symbol.for(${JSON.stringify(key)})][${JSON.stringify(path)}];`,
    }));
    build.onLoad({ filter: /\.[cm]?[jt]s$/ }, ({ path }) => {
      const contents = readText(path);
      const line = contents.split('\n').findIndex((text) => OWN_PLACE.test(text)) + 1;
      if (line)
        throw new SourceError(
          path,
          line,
          'compiled code is not where its source is. Read files with share().',
        );
      return { contents, loader: 'default' };
    });
  },
});

/** Writes each back end as `<name>.mjs`, with its own modules in it. Other packages stay imports. Throws a `SourceError`. */
export async function bundleBackends(
  folders: PluginFolder[],
  outdir: string,
  provided: Provided,
): Promise<void> {
  const entryPoints = folders.flatMap(({ name, backend }) => (backend ? { in: backend, out: name } : []));
  const [first] = entryPoints;
  if (!first) return;
  const { build } = await loadBundler(first.in);
  await build({
    entryPoints,
    outdir,
    outExtension: { '.js': '.mjs' },
    chunkNames: 'shared/[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    packages: 'external',
    banner: { js: REQUIRE },
    tsconfigRaw: {},
    logLevel: 'silent',
    plugins: [backendFiles(provided)],
  }).catch((failure: BuildFailure) => {
    const [fault] = failure.errors ?? [];
    if (!fault || fault.detail instanceof SourceError) throw fault?.detail ?? failure;
    throw new SourceError(resolve(fault.location?.file ?? first.in), fault.location?.line, fault.text);
  });
}
