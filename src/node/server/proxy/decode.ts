import { promisify, TextDecoder } from 'node:util';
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

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 3);
  if (start === 'efbbbf') return 'utf-8';
  if (start.startsWith('fffe')) return 'utf-16le';
  return start.startsWith('feff') ? 'utf-16be' : undefined;
}

/** Reads a body by its byte-order mark, else by its declared charset, else as UTF-8. */
export function decodeText(bytes: Buffer, contentType: string | undefined): string {
  const declared = /charset=["']?([\w:.-]+)/i.exec(String(contentType))?.[1];
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(markedEncoding(bytes) ?? declared);
  } catch {
    decoder = new TextDecoder();
  }
  // Without `stream`, Node 20 reads windows-1252 as Latin-1, which loses € and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** What may come before the JSON in JSONP: an empty comment, a check that the callback exists, and its name. */
const JSONP_OPENING =
  /^(?:\/\*\*\/\s*)?(?:typeof [\w$.]+ ?===? ?['"]function['"] ?&& ?|[\w$.]+ ?&& ?)?[\w$.]+\s*\(/;

/** Parses JSON, or the JSON inside JSONP. Nothing is run. */
export function parseJson(body: string): unknown {
  const text = body.trim();
  const opening = JSONP_OPENING.exec(text)?.[0];
  const end = text.lastIndexOf(')');
  const isJsonp = opening && /^[\s;]*$/.test(text.slice(end + 1));
  try {
    return JSON.parse(isJsonp ? text.slice(opening.length, end) : text);
  } catch {
    throw new HttpError(502, "The upstream's body is not JSON.");
  }
}
