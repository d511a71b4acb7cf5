import { defineGoodie } from 'spice-runtime/server';
import { codecHandle } from '../_shared/codec';
import { TEXT_THEN, THEN_TEXT } from '../_shared/typed-text';

const CALLED = 'base ?64|b64';

function decode(base64: string): string | undefined {
  try {
    const bytes = Buffer.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), 'latin1');
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Not Base64, or not text: no answer is better than a garbled one.
    return undefined;
  }
}

export default defineGoodie({
  triggers: {
    any: ['base64', 'base 64', 'b64', 'base64encode', 'base64decode', 'base64_encode', 'base64_decode'],
  },
  handle: codecHandle({
    name: 'Base64',
    called: CALLED,
    also: [
      `(?:convert )?${TEXT_THEN}(?<verb>to|in|into|as|from) (?:${CALLED})`,
      `(?:${CALLED}) (?<verb>of)${THEN_TEXT}`,
      `(?:${CALLED})${THEN_TEXT}`,
    ],
    talk: /^(?:(?:en|de)cod\w+|padding|alphabet|charset|overhead|url|url-?safe|uri|hex|binary|bytes?|blob|buffer|json|svg|jpe?g|audio|video|viewer|encrypt\w*|decrypt\w*|ascii|utf-?8)$/,
    encode: (text) => Buffer.from(text).toString('base64'),
    decode,
  }),
});
