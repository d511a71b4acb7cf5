import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';

const CODINGS = { br: promisify(brotliCompress), gz: (bytes) => promisify(gzip)(bytes, { level: 9 }) };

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
