import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { importSource } from './import-source.mjs';
import { minify } from './minify.mjs';
import { stylesheet } from './stylesheet.mjs';
import { emitTypeScript } from './typescript.mjs';

const SOURCE = 'src/gallery';
/** The whole gallery, for any static server. It is not in the package. */
const STATIC = 'dist/gallery';
/** The page alone, which `spice dev` serves. */
const DEV = 'dist/dev';
const BANNER =
  '/*! spice-runtime (Apache-2.0). For the libraries in this file, see NOTICES.txt beside it. */';

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`;
}

const isPlayground = ({ fileName }) => fileName.startsWith('playground/');

/** Writes the licences of the libraries that the page and the playground each include. */
const notices = () => ({
  name: 'notices',
  generateBundle(_, bundle) {
    const write = (fileName, chunks, ...more) => {
      const folders = chunks
        .flatMap(({ moduleIds = [] }) => moduleIds)
        .flatMap((id) => /[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0] ?? []);
      const source = [...new Set([...folders, ...more])]
        .sort()
        .map(licenceOf)
        .join(`\n${'-'.repeat(80)}\n\n`);
      this.emitFile({ type: 'asset', fileName, source });
    };
    const chunks = Object.values(bundle);
    write(
      'NOTICES.txt',
      chunks.filter((chunk) => !isPlayground(chunk)),
      'node_modules/lucide-static',
    );
    write('playground/NOTICES.txt', chunks.filter(isPlayground));
  },
});

/** Gives the static gallery its own copy of a bundle of the runtime. */
export const copyToGallery = () => ({
  name: 'copy-to-gallery',
  writeBundle({ dir }, bundle) {
    for (const file of Object.keys(bundle)) cpSync(join(dir, file), join(STATIC, 'dist', file));
  },
});

/** Puts the pages and the examples around the scripts. */
const assemble = () => ({
  name: 'assemble',
  async writeBundle(_, bundle) {
    cpSync(`${SOURCE}/index.html`, `${STATIC}/index.html`);
    cpSync(`${SOURCE}/icon.svg`, `${STATIC}/_gallery/icon.svg`);
    for (const file of [
      'index.html',
      '_gallery/icon.svg',
      ...Object.keys(bundle).map((name) => `_gallery/${name}`),
    ])
      if (!file.includes('playground/')) cpSync(join(STATIC, file), join(DEV, file));
    cpSync(`${SOURCE}/playground/preview.html`, `${STATIC}/preview.html`);
    const { writeStaticGallery } = await importSource('src/node/dev/static-gallery.ts');
    await writeStaticGallery('examples', STATIC);
  },
});

export default [
  {
    input: { gallery: `${SOURCE}/gallery.ts`, 'playground/preview': `${SOURCE}/playground/preview.ts` },
    preserveEntrySignatures: false,
    // Nearly all of the libraries' code is used, so looking for what is not would only cost time.
    treeshake: false,
    plugins: [
      emitTypeScript('tsconfig.gallery.json'),
      nodeResolve({ browser: true, extensions: ['.ts', '.mjs', '.js'] }),
      commonjs(),
      stylesheet(`${SOURCE}/gallery.css`, 'gallery.css', BANNER),
      notices(),
      assemble(),
    ],
    output: {
      dir: `${STATIC}/_gallery`,
      chunkFileNames: ({ isDynamicEntry }) => (isDynamicEntry ? 'playground/[name].js' : 'shared.js'),
      plugins: [minify(BANNER)],
    },
  },
];
