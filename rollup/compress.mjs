import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

/** Brotli's best takes seconds for a larger file, which only a few archived plugins load. */
const LARGE_BYTES = 500_000;

const CODINGS = {
  br: (bytes) =>
    promisify(brotliCompress)(bytes, {
      params: { [constants.BROTLI_PARAM_QUALITY]: bytes.length > LARGE_BYTES ? 9 : 11 },
    }),
  gz: (bytes) => promisify(gzip)(bytes, { level: 9 }),
};

async function compressFile(file) {
  const bytes = await readFile(file);
  for (const [ending, run] of Object.entries(CODINGS)) await writeFile(`${file}.${ending}`, await run(bytes));
}

/** Writes `.br` and `.gz` beside each script and stylesheet, for the server to send as they are. */
export const compress = () => ({
  name: 'compress',
  async writeBundle({ dir }, bundle) {
    const files = Object.keys(bundle).filter((file) => /\.(js|css)$/.test(file));
    await Promise.all(files.map((file) => compressFile(join(dir, file))));
  },
});
