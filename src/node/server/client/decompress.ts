import { promisify } from 'node:util';
import { brotliDecompress, inflateRaw, unzip } from 'node:zlib';
import { HttpError } from '../http-error';

const isGzip = (bytes: Buffer) => bytes[0] === 0x1f && bytes[1] === 0x8b;
const hasZlibHeader = (bytes: Buffer) =>
  bytes.length > 1 && (bytes[0]! & 15) === 8 && bytes.readUInt16BE() % 31 === 0;

function decompressorFor(coding: string, bytes: Buffer) {
  if (coding === 'br') return promisify(brotliDecompress);
  if (coding === 'deflate' && !hasZlibHeader(bytes)) return promisify(inflateRaw);
  if (['gzip', 'x-gzip', 'deflate'].includes(coding)) return promisify(unzip);
  throw new Error('Unknown coding');
}

/** Undoes `Content-Encoding`, and gzip that the upstream did not declare. */
export async function decompress(
  body: Buffer,
  encoding: string | undefined,
  maxBytes: number,
): Promise<Buffer> {
  const codings: string[] =
    String(encoding ?? '')
      .toLowerCase()
      .match(/\b(?!identity|none|utf)[a-z][\w-]*/g) ?? [];
  if (!codings.length && isGzip(body)) codings.push('gzip');
  let bytes = body;
  try {
    for (const coding of body.length ? codings.reverse() : []) {
      bytes = await decompressorFor(coding, bytes)(bytes, { maxOutputLength: maxBytes });
    }
    return bytes;
  } catch (error) {
    const tooLarge = (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    const fault = tooLarge ? `is past the limit of ${maxBytes} bytes` : 'could not be decompressed';
    throw new HttpError(502, `The upstream's body ${fault}.`);
  }
}
