import { bundle, Features } from 'lightningcss';
import { expandSelectors } from './expand-selectors.mjs';
import { readPackageFile } from './package-files.mjs';

/** `url(icon:star)` is that Lucide icon, for use as a mask; `url(icon:star-filled)` is solid. */
function iconUrl(name) {
  const shapes = readPackageFile(`lucide-static/icons/${name.replace('-filled', '')}.svg`)
    .replace(/^[^]*?<svg[^>]*>|<\/svg>|\n\s*/g, '')
    .replaceAll('"', "'")
    .replaceAll(' />', '/>');
  const paint = `fill='${name.endsWith('-filled') ? 'red' : 'none'}' stroke='red' stroke-width='2'`;
  const caps = `stroke-linecap='round' stroke-linejoin='round'`;
  return `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' ${paint} ${caps}>${shapes}</svg>`;
}

/** Bundles a stylesheet and its imports into `fileName`, with nesting written out for older browsers. */
export const stylesheet = (entry, fileName, banner, wrap = (css) => css) => ({
  name: 'stylesheet',
  generateBundle() {
    const { code } = bundle({
      filename: entry,
      minify: true,
      include: Features.Nesting,
      visitor: {
        Url: (url) => (url.url.startsWith('icon:') ? { ...url, url: iconUrl(url.url.slice(5)) } : url),
      },
    });
    this.emitFile({
      type: 'asset',
      fileName,
      source: `${banner}\n${wrap(expandSelectors(code.toString()))}\n`,
    });
  },
});
