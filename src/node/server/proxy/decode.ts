import { TextDecoder } from 'node:util';

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 3);
  if (start === 'efbbbf') return 'utf-8';
  if (start.startsWith('fffe')) return 'utf-16le';
  return start.startsWith('feff') ? 'utf-16be' : undefined;
}

const XML_PROLOG = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w:.-]+)/;
const HTML_META = /^\s*<[^]*?<meta\s[^>]*?\bcharset\s*=\s*["']?([\w:.-]+)/i;
const PRESCAN_BYTES = 1024;

/** The encoding that XML or HTML gives for itself. If that can be read as ASCII, it is not UTF-16. */
function ownEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, PRESCAN_BYTES);
  if (/^<\0.\0/.test(start)) return 'utf-16le';
  if (/^\0<\0./.test(start)) return 'utf-16be';
  const name = (XML_PROLOG.exec(start) ?? HTML_META.exec(start))?.[1];
  return name?.replace(/^utf-16.*/i, 'utf-8');
}

function decoderFor(encoding: string | undefined): TextDecoder | undefined {
  try {
    return encoding ? new TextDecoder(encoding) : undefined;
  } catch {
    return undefined;
  }
}

/** Reads a body by its byte-order mark, else by its header's charset, else by its own, else as UTF-8. */
export function decodeText(bytes: Buffer, contentType: string | undefined): string {
  const declared = /charset=["']?([\w:.-]+)/i.exec(String(contentType))?.[1];
  const decoder =
    decoderFor(markedEncoding(bytes) ?? declared) ?? decoderFor(ownEncoding(bytes)) ?? new TextDecoder();
  // Without `stream`, Node 20 reads windows-1252 as Latin-1, which loses € and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
