import { transform } from 'lightningcss';
import { readPackageFile } from './package-files.mjs';

/** A package's file with one change. The build fails if an upgrade leaves nothing to change. */
function patch(file, pattern, replacement) {
  const source = readPackageFile(file);
  if (!pattern.test(source)) throw new Error(`${file} no longer has ${pattern}. Mend or remove this patch.`);
  return source.replace(pattern, replacement);
}

/**
 * Leaflet's ES build, which sets no global. It gets only text and elements from us, and as published its writes to
 * `innerHTML` would throw under Trusted Types.
 */
export const leaflet = () => ({
  name: 'leaflet',
  resolveId: (id) => (id === 'leaflet' ? '\0leaflet' : null),
  load: (id) =>
    id === '\0leaflet'
      ? patch('leaflet/dist/leaflet-src.esm.js', /\.innerHTML = /g, '.textContent = ')
      : null,
});

/** Leaflet's own styles, confined to the bar, without the pictures of controls that we do not use. */
export function withLeafletStyles(css) {
  const theirs = patch('leaflet/dist/leaflet.css', /^.*url\(.*$/gm, '');
  const scoped = transform({
    code: Buffer.from(`spice-bar { ${theirs} }`),
    minify: true,
    errorRecovery: true,
    targets: { chrome: 100 << 16 },
  });
  return scoped.code + css;
}
