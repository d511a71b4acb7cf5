import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { importSource } from './import-source.mjs';
import { inlinePackages } from './inline-packages.mjs';
import { stylesheet } from './stylesheet.mjs';
import { emitTypeScript } from './typescript.mjs';

const SOURCE = 'src/gallery';
/** The whole gallery, for any static server. It is not in the package. */
const STATIC = 'dist/gallery';
/** The page alone, which `spice dev` serves. */
const DEV = 'dist/dev';
const BANNER =
  '/*! spice-runtime (Apache-2.0). For the libraries in this file, see NOTICES.txt beside it. */';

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
    const ofPage = ['icon.svg', ...Object.keys(bundle)].filter((file) => !file.startsWith('playground/'));
    for (const file of ['index.html', ...ofPage.map((file) => `_gallery/${file}`)])
      cpSync(join(STATIC, file), join(DEV, file));
    cpSync(`${SOURCE}/playground/preview.html`, `${STATIC}/preview.html`);
    const { writeStaticGallery } = await importSource('src/node/dev/static-gallery.ts');
    await writeStaticGallery('examples', STATIC);
  },
});

export default [
  {
    input: { gallery: `${SOURCE}/gallery.ts`, 'playground/preview': `${SOURCE}/playground/preview.ts` },
    preserveEntrySignatures: false,
    plugins: [
      inlinePackages({ banner: BANNER, alsoCredited: ['lucide-static'] }),
      emitTypeScript('tsconfig.gallery.json'),
      stylesheet(`${SOURCE}/gallery.css`, 'gallery.css', BANNER),
      assemble(),
    ],
    output: {
      dir: `${STATIC}/_gallery`,
      chunkFileNames: ({ isDynamicEntry }) => (isDynamicEntry ? 'playground/[name].js' : 'shared.js'),
    },
  },
];
