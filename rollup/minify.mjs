import { transform } from 'esbuild';

/** Writes ASCII alone, so that a page that declares no encoding still reads it right. */
export const minify = (banner) => ({
  name: 'minify',
  renderChunk: (code, _chunk, { sourcemap }) =>
    transform(code, { minify: true, target: 'es2022', legalComments: 'none', banner, sourcemap }).then(
      ({ code, map }) => ({ code, map: map || null }),
    ),
});
