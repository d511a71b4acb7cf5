import { nodeResolve } from '@rollup/plugin-node-resolve';
import { compress } from './compress.mjs';
import { writtenTypes } from './declarations.mjs';
import { factories } from './factories.mjs';
import { copyToGallery } from './gallery.mjs';
import { leaflet, withLeafletStyles } from './leaflet.mjs';
import { minify } from './minify.mjs';
import { banner, notices } from './notices.mjs';
import { readPackageFile } from './package-files.mjs';
import { keepCoreWhole, listModules, runtimeEntries } from './runtime-modules.mjs';
import { stylesheet } from './stylesheet.mjs';
import { templates } from './templates.mjs';
import { emitOnce } from './typescript.mjs';
import { dts } from './typescript-packages.mjs';

const TSCONFIG = 'tsconfig.browser.json';
const CORE = ['handlebars', 'dompurify'];

/** The types of the moment in `lib/`. Its own global is left out: that one is an error inside a module. */
const momentTypes = () => ({
  name: 'moment-types',
  generateBundle() {
    const types = readPackageFile('moment/ts3.1-typings/moment.d.ts').replace(/^export as namespace.*/m, '');
    this.emitFile({ type: 'asset', fileName: 'moment.d.cts', source: `${banner('moment')}\n${types}` });
  },
});

const typescript = emitOnce(TSCONFIG, true);
const plugins = () => [factories(), templates(), leaflet(), nodeResolve(), typescript];

const script = (entry, file, libraries, ...extras) => ({
  input: `src/browser/entries/${entry}.ts`,
  plugins: [...plugins(), ...extras],
  output: {
    dir: 'dist',
    entryFileNames: file,
    format: 'iife',
    sourcemap: true,
    plugins: [minify(libraries.length ? banner(...libraries) : ''), compress()],
  },
});

export const main = [
  script(
    'full',
    'spice.js',
    [...CORE, 'jquery'],
    stylesheet('src/browser/view/spice.css', 'spice.css', banner('lucide-static')),
    notices(),
    copyToGallery(),
  ),
];

export const variants = [
  script('slim', 'spice.slim.js', CORE),
  script('embed', 'embed.js', [...CORE, 'jquery'], copyToGallery()),
  {
    input: 'src/browser/entries/module.ts',
    plugins: plugins(),
    output: { dir: 'dist', entryFileNames: 'spice.mjs', sourcemap: true, banner: banner(...CORE) },
  },
];

export const loader = [
  script('loader', 'loader.js', []),
  {
    input: 'src/browser/entries/element.ts',
    plugins: plugins(),
    output: { dir: 'dist', entryFileNames: 'element.mjs', sourcemap: true },
  },
  {
    input: runtimeEntries,
    preserveEntrySignatures: 'allow-extension',
    plugins: [...plugins(), listModules()],
    output: {
      dir: 'dist/runtime',
      chunkFileNames: '[name].js',
      manualChunks: keepCoreWhole,
      plugins: [minify(banner()), compress()],
    },
  },
];

export const browserTypes = [
  {
    input: { spice: 'src/browser/entries/module.ts', element: 'src/browser/entries/element.ts' },
    external: ['moment'],
    plugins: [dts(), momentTypes()],
    output: {
      dir: 'dist',
      chunkFileNames: 'browser-[name].d.ts',
      paths: { moment: './moment.cjs' },
      banner: ({ name }) => (name === 'spice' ? '/// <reference types="jquery" />' : ''),
    },
  },
  {
    input: 'src/browser/entries/page-types.d.ts',
    external: ['./module'],
    makeAbsoluteExternalsRelative: false,
    plugins: writtenTypes(),
    output: { file: 'dist/page-types.d.ts', paths: { './module': 'spice-runtime' } },
  },
];

// Each is used whole, so looking for unused code would only cost time.
export const libraries = [
  script('lib-moment', 'lib/moment.js', ['moment'], copyToGallery()),
  script('lib-math', 'lib/math.js', ['mathjs'], copyToGallery()),
  script(
    'lib-maps',
    'lib/maps.js',
    ['leaflet'],
    stylesheet('src/browser/view/map/leaflet-map.css', 'lib/maps.css', banner('leaflet'), withLeafletStyles),
    copyToGallery(),
  ),
].map((config) => ({ ...config, treeshake: false }));
