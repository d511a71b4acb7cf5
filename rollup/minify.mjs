import { minify as swc } from '@swc/core';

/** Writes ASCII alone, so that a page that declares no encoding still reads it right. */
export const minify = (banner) => ({
  name: 'minify',
  async renderChunk(source, _chunk, { format, sourcemap }) {
    const { code, map } = await swc(source, {
      module: format === 'es',
      ecma: 2022,
      compress: true,
      mangle: true,
      format: { asciiOnly: true, comments: false, preamble: banner && `${banner}\n` },
      sourceMap: Boolean(sourcemap),
    });
    return { code, map: map ?? null };
  },
});
