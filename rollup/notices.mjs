import { readPackageFile } from './package-files.mjs';

const LICENCE_FILES = {
  handlebars: 'LICENSE',
  dompurify: 'LICENSE',
  jquery: 'LICENSE.txt',
  moment: 'LICENSE',
  mathjs: 'NOTICE',
  '@babel/runtime': 'LICENSE',
  'complex.js': 'LICENSE',
  'decimal.js': 'LICENCE.md',
  'escape-latex': 'LICENSE.md',
  'fraction.js': 'LICENSE',
  'tiny-emitter': 'LICENSE',
  'typed-function': 'LICENSE',
  leaflet: 'LICENSE',
  'lucide-static': 'LICENSE',
};

const CHANGES =
  'The browser files include the libraries below as they were published, but for Leaflet, which writes text where ' +
  'it would write HTML. math.js also includes seedrandom and javascript-natural-sort, both under the MIT licence.';

function title(name) {
  const { version, license } = JSON.parse(readPackageFile(`${name}/package.json`));
  return `${name} ${version} (${license})`;
}

export const banner = (...names) =>
  `/*! spice-runtime (Apache-2.0). ${names.length ? `Includes ${names.map(title).join(', ')}. ` : ''}Copyright and licences: see THIRD-PARTY-NOTICES.txt. */`;

/** Writes the full licence of every library that the browser files include. */
export const notices = () => ({
  name: 'notices',
  generateBundle() {
    const source = Object.entries(LICENCE_FILES)
      .map(([name, file]) => `${title(name)}\n\n${readPackageFile(`${name}/${file}`).trim()}\n`)
      .join(`\n${'-'.repeat(80)}\n\n`);
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source: `${CHANGES}\n\n${source}` });
  },
});
