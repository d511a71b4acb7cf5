import { isUtf8 } from 'node:buffer';
import { createReadStream, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { createInterface } from 'node:readline';

async function isUtf16(file: string): Promise<boolean> {
  const handle = await open(file);
  const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0).finally(() => handle.close());
  return buffer[0] === 0xff && buffer[1] === 0xfe;
}

/** Old logs mix code pages, so a line that is no UTF-8 is taken as Latin-1. */
function decode(bytesAsText: string): string {
  const bytes = Buffer.from(bytesAsText, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : bytesAsText;
}

/** A line of JSON, as the server's own log has, gives its `query`. */
function queryIn(line: string): string {
  if (!/^\{.*\}$/.test(line)) return line;
  try {
    const { query } = JSON.parse(line) as { query?: unknown };
    return typeof query === 'string' ? query : '';
  } catch {
    return line;
  }
}

/** The lines of a file of any size. `wanted` says what the file should be. */
export async function* readLog(file: string, wanted: string): AsyncGenerator<string> {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats || stats.isDirectory()) throw new Error(`${file} is no file. Give ${wanted}.`);
  const isWide = stats.isFile() && (await isUtf16(file));
  const input = createReadStream(file, isWide ? 'utf16le' : 'latin1');
  for await (const raw of createInterface({ input, crlfDelay: Infinity }))
    yield (isWide ? raw : decode(raw)).trim();
}

/** The queries in a file, one to a line. `strip` is removed from each. */
export async function* readQueries(file: string, strip?: RegExp): AsyncGenerator<string> {
  for await (const text of readLog(file, 'a file with one query on each line')) {
    const line = queryIn(text);
    const query = (strip ? line.replace(strip, '') : line).trim();
    if (query) yield query;
  }
}
