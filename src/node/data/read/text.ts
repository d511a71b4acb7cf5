import { closeSync, openSync, readSync } from 'node:fs';
import { SourceError } from '../../../shared/source-error';
import { lineAt } from '../../compile/read-text';
import { LIMITS, ROW_TOO_LONG } from '../limits';
import type { Reading } from './reading';

const CHUNK_BYTES = 1 << 16;
const MARKS: [start: RegExp, encoding: string][] = [
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'utf-32'],
  [/^\xef\xbb\xbf/, 'utf-8'],
  // With no mark, a zero beside the first character gives UTF-16 away.
  [/^(\xff\xfe|[^\0]\0)/, 'utf-16le'],
  [/^(\xfe\xff|\0[^\0])/, 'utf-16be'],
];
// eslint-disable-next-line no-control-regex
const PACKED = /^(PK\x03\x04|\xd0\xcf\x11\xe0|\x1f\x8b)/;

export const BAD_BYTES =
  'this is not valid UTF-8. Save the file as UTF-8, or set "encoding" in source.json, such as "windows-1252".';
export const hasBadBytes = (text: string): boolean => text.includes('\ufffd');

/** What the file says of itself wins over the setting. */
function decoderFor(file: string, head: string, setting = 'utf-8') {
  if (PACKED.test(head)) {
    throw new SourceError(
      file,
      1,
      'this is a workbook or an archive, not text. Name a workbook .xlsx, and unpack an archive.',
    );
  }
  const declared = /^<\?xml[^>]*encoding=["'](?!utf-?16)([\w-]+)/i.exec(head)?.[1];
  const encoding = MARKS.find(([start]) => start.test(head))?.[1] ?? declared ?? setting;
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new SourceError(file, 1, `the encoding ${encoding} cannot be read. Save the file as UTF-8.`);
  }
}

/** A file's text in pieces, with Unix line ends. Bytes that make no sense become U+FFFD. */
export function* readChunks(file: string, { encoding, advance }: Reading): Generator<string> {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = Buffer.allocUnsafe(CHUNK_BYTES);
    let length = readSync(descriptor, bytes);
    const decoder = decoderFor(file, bytes.toString('latin1', 0, Math.min(length, 200)), encoding);
    let endedInReturn = false;
    for (; length; length = readSync(descriptor, bytes)) {
      advance(length);
      const text = decoder.decode(bytes.subarray(0, length), { stream: true });
      yield text.slice(endedInReturn && text.startsWith('\n') ? 1 : 0).replace(/\r\n?/g, '\n');
      endedInReturn = text.endsWith('\r');
    }
    yield decoder.decode();
  } finally {
    closeSync(descriptor);
  }
}

export interface Line {
  text: string;
  line: number;
}

/** A file's lines. One that is too long is reported and skipped, and never held whole. */
export function* readLines(file: string, reading: Reading): Generator<Line> {
  let line = 0;
  let rest = '';
  for (const chunk of withFinalNewline(readChunks(file, reading))) {
    const texts = chunk.split('\n');
    texts[0] = rest.length > LIMITS.row ? rest : rest + texts[0];
    rest = texts.pop()!;
    for (const text of texts) {
      line++;
      if (text.length > LIMITS.row) reading.report(file, line, ROW_TOO_LONG);
      else yield { text, line };
    }
  }
}

function* withFinalNewline(chunks: Iterable<string>): Generator<string> {
  yield* chunks;
  yield '\n';
}

/** A file that is one row, such as a page. Gives nothing, and reports why, if it cannot be used. */
export function readWhole(file: string, reading: Reading): string | undefined {
  let text = '';
  try {
    for (const chunk of readChunks(file, reading)) {
      text += chunk;
      if (text.length > LIMITS.row) throw new SourceError(file, undefined, ROW_TOO_LONG);
    }
    if (hasBadBytes(text)) throw new SourceError(file, lineAt(text, text.indexOf('\ufffd')), BAD_BYTES);
    return text;
  } catch (error) {
    const { line, reason, message } = error as SourceError;
    return void reading.report(file, line, reason ?? message);
  }
}
