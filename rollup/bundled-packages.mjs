import { build } from 'esbuild';
import { licenceOf, PACKAGE_FOLDER, RULE } from './inline-packages.mjs';

/** What Node's code takes from these is under a tenth of what they would add to an install. */
export const BUNDLED = {
  'lru-cache': ['LRUCache'],
  'prom-client': ['Counter', 'Gauge', 'Histogram', 'Registry'],
  sucrase: ['transform'],
};

/** Some are CommonJS, and require Node's own modules. */
const REQUIRE =
  "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";

/** Puts those packages into Node's chunks, and their licences into `NODE-NOTICES.txt`. */
export function bundledPackages() {
  const folders = new Set();
  return {
    name: 'bundled-packages',
    resolveId: (id) => (Object.hasOwn(BUNDLED, id) ? `\0bundled/${id}` : null),
    async load(id) {
      if (!id.startsWith('\0bundled/')) return null;
      const name = id.slice('\0bundled/'.length);
      const { outputFiles, metafile } = await build({
        stdin: { contents: `export { ${BUNDLED[name]} } from '${name}';`, resolveDir: '.' },
        bundle: true,
        format: 'esm',
        platform: 'node',
        banner: { js: REQUIRE },
        legalComments: 'none',
        write: false,
        metafile: true,
      });
      for (const file of Object.keys(metafile.inputs)) folders.add(PACKAGE_FOLDER.exec(file)?.[0]);
      return { code: outputFiles[0].text, moduleSideEffects: false };
    },
    generateBundle() {
      const source = [...folders].filter(Boolean).sort().map(licenceOf).join(RULE);
      this.emitFile({ type: 'asset', fileName: 'NODE-NOTICES.txt', source });
    },
  };
}
