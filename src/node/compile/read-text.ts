import { readFileSync } from 'node:fs';
import { SourceError } from '../../shared/source-error';

const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Source files start with an ASCII character, so a zero beside it gives away UTF-16 with no mark.
  if (first && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  return 'utf-8';
}

export const lineAt = (text: string, index: number): number => text.slice(0, index).split('\n').length;
const withUnixLines = (text: string): string => text.replace(/\r\n?/g, '\n');

/** Reads a text file however it was saved: UTF-8 or UTF-16, with or without a mark, any line ends. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = withUnixLines(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    const lossy = withUnixLines(new TextDecoder(encoding).decode(bytes));
    const reason = `this is not valid ${encoding.toUpperCase()}, and its code page cannot be told.`;
    throw new SourceError(file, lineAt(lossy, lossy.indexOf('\ufffd')), `${reason} ${SAVE_AS_UTF8}`);
  }
  const nul = text.indexOf('\0');
  if (nul >= 0) {
    const reason = 'there is a NUL character here, so the file is binary or in an unknown encoding.';
    throw new SourceError(file, lineAt(text, nul), `${reason} ${SAVE_AS_UTF8}`);
  }
  return text;
}

/** As `readText`, but as UTF-8 bytes, among which any of some other code page stay as they are. */
export function readTextBytes(file: string): Buffer {
  const bytes = readFileSync(file);
  if (encodingOf(bytes) !== 'utf-8') return Buffer.from(readText(file));
  return Buffer.from(withUnixLines(bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '')), 'latin1');
}

/** V8 gives no position for some faults. The shortest prefix that fails before its end finds them all. */
function firstFault(text: string): number {
  const failsEarly = (length: number): boolean => {
    try {
      JSON.parse(text.slice(0, length));
      return false;
    } catch (error) {
      const { message } = error as SyntaxError;
      const position = /position (\d+)/.exec(message)?.[1];
      return position ? Number(position) < length : !message.includes('end of JSON');
    }
  };
  let [low, high] = [0, text.length + 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (failsEarly(middle)) high = middle;
    else low = middle;
  }
  return low;
}

/** Names what people often write, in plainer words than the parser's. */
function commonSlip(text: string, index: number): string | undefined {
  const rest = text.slice(index);
  if (/^[\]}]/.test(rest) && text.slice(0, index).trimEnd().endsWith(',')) {
    return `remove the comma before this ${rest[0]}`;
  }
  if (/^(\/[/*]|#)/.test(rest)) return 'JSON cannot have comments';
  if (/^['‘’“”„]/.test(rest)) return 'JSON needs straight double quotes';
  if (rest.startsWith('\u00a0')) return 'this is a no-break space. Type a plain one';
  return undefined;
}

/** Reads a JSON file as `readText` does. Broken JSON is reported with its line and column. */
export function readJson(file: string): unknown {
  const text = readText(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!text.trim()) throw new SourceError(file, 1, 'the file is empty. Put JSON in it.');
    const index = firstFault(text);
    const column = index - text.slice(0, index).lastIndexOf('\n');
    const cause =
      commonSlip(text, index) ??
      (error as SyntaxError).message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '');
    throw new SourceError(file, lineAt(text, index), `broken JSON at column ${column}: ${cause}.`);
  }
}
