// Small changes to the libraries that we bundle. notices.mjs states them.
import { readFileSync } from 'node:fs';
import { transform } from 'lightningcss';
import { rollup } from 'rollup';
import { packageFile, readPackageFile } from './package-files.mjs';

/** Leaflet's ES build sets no global. It gets only text and elements from us, so it needs no HTML sink. */
export const leaflet = () => ({
  name: 'leaflet',
  resolveId: (id) => (id === 'leaflet' ? '\0leaflet' : null),
  load: (id) =>
    id === '\0leaflet'
      ? readPackageFile('leaflet/dist/leaflet-src.esm.js').replaceAll('.innerHTML = ', '.textContent = ')
      : null,
});

const HANDLEBARS_CHANGES = [
  // An error made at start-up takes a stack trace, for which V8 parses the whole script again under a debugger.
  ['Exception.prototype = new Error();', 'Exception.prototype = Object.create(Error.prototype);'],
  // It would make an instance as it loads. Ours are made when needed, and overwrite no global that `noConflict` could restore.
  [/let inst = create\(\);[^]*/, 'export default create;'],
  // The long messages below give advice that does not apply here, where only our compiler makes templates.
  [/if \(compilerRevision < LAST_COMPATIBLE[^]*?\n}\n/, "throw new Exception('Run spice build again');}"],
  [/(?<=export const REVISION_CHANGES = \{)[^}]*/, ''],
  [/`Handlebars: Access has been denied[^]*?for details`/, '`"${propertyName}" is not an own property`'],
  [/if \(result == null && env\.compile\) \{[^]*?\n {4}\}\n/, ''],
];

/** A script that declares `create`, from the runtime's ES source, which bundles to half the size of its own build. */
export async function bundleHandlebars() {
  const load = (id) =>
    HANDLEBARS_CHANGES.reduce((code, change) => code.replace(...change), readFileSync(id, 'utf8'));
  const input = packageFile('handlebars/lib/handlebars.runtime.js');
  const bundle = await rollup({ input, plugins: [{ name: 'handlebars', load }], onwarn() {} });
  const { output } = await bundle.generate({ format: 'es' });
  return output[0].code.replace(/^export .*/m, '');
}

/** DOMPurify's default allow-lists, a fifth of its size. The gate gives it ours, and an empty list allows nothing. */
const UNUSED_LISTS =
  /(const (?:html\$1|html|svg|svgFilters|svgDisallowed|mathMl[\w$]*|xml) = freeze\(\[)[^\]]*/g;

/** The one call of Babel's helpers in it, on a pair that is an array already. */
const OLD_DESTRUCTURING = /(?<== )_slicedToArray\((\w+), 2\)/;

export const trimPurify = (source) => source.replace(UNUSED_LISTS, '$1').replace(OLD_DESTRUCTURING, '$1');

/** Leaflet's own styles, confined to the bar, without the pictures of controls that we do not use. */
export function withLeafletStyles(css) {
  const theirs = readPackageFile('leaflet/dist/leaflet.css').replace(/^.*url\(.*$/gm, '');
  const scoped = transform({
    code: Buffer.from(`spice-bar { ${theirs} }`),
    minify: true,
    errorRecovery: true,
    targets: { chrome: 100 << 16 },
  });
  return scoped.code + css;
}
