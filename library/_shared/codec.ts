// Base64, URL and HTML encoding are asked for in the same ways, and shown alike.
import { result } from 'spice-runtime/kit';
import { phrasings, quote, readCommand, TEXT_THEN, THEN_TEXT } from './typed-text';

interface Codec {
  /** `Base64` */
  name: string;
  /** The source of a pattern for what people call it. */
  called: string;
  /** Further phrasings, each with a `verb` group if it says which way to go. */
  also?: string[];
  /** Words that are talk about this encoding. */
  talk?: RegExp;
  encode(text: string): string | Promise<string>;
  /** Gives nothing for a text that is not so encoded. */
  decode(text: string): string | undefined | Promise<string | undefined>;
}

const VERB = '(?<verb>encode|decode|escape|unescape|unencode)';
const DECODING = /^(?:de|un|from|atob)/;
const CONTROL = /[^\P{Cc}\t\r\n]/u;

/** Makes the `handle` of an encoding's answer. */
export function codecHandle({ name, called, also = [], talk, encode, decode }: Codec) {
  const patterns = phrasings(
    `(?:${called})[ _-]?${VERB}d?${THEN_TEXT}`,
    `${VERB} (?:(?:as|to|from|in) )?(?:${called})${THEN_TEXT}`,
    `${VERB} ${TEXT_THEN}(?:as|to|from|in|into|with) (?:${called})`,
    `${TEXT_THEN}(?:${called})[ -]?${VERB}d?`,
    ...also,
  );

  return async ({ query_raw }: { query_raw: string }) => {
    const command = readCommand(query_raw, patterns, talk);
    if (!command) return undefined;
    const { text, parts } = command;
    const mayDecode = !parts.verb || DECODING.test(parts.verb);
    const decoded = mayDecode ? await decode(text) : undefined;
    const isDecoded = decoded !== undefined && decoded !== text && !CONTROL.test(decoded);
    if (parts.verb && mayDecode && !isDecoded) return undefined;
    const title = isDecoded ? decoded : await encode(text);
    if (!title.trim()) return undefined;
    const subtitle = `${name} ${isDecoded ? 'decoding' : 'encoding'} of ${quote(text)}`;
    return result(name, { title, subtitle, copy: true, code: true });
  };
}
