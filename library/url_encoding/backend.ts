import { unescape } from 'node:querystring';
import { defineGoodie } from 'spice-runtime/server';
import { codecHandle } from '../_shared/codec';

/** RFC 3986 reserves these, though `encodeURIComponent` leaves them. */
const SUB_DELIMITERS = /[!'()*]/g;

const encode = (text: string): string =>
  encodeURIComponent(Buffer.from(text).toString()).replace(
    SUB_DELIMITERS,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

function decode(text: string): string | undefined {
  const decoded = unescape(text);
  return decoded.includes('\ufffd') ? undefined : decoded;
}

export default defineGoodie({
  triggers: {
    any: ['encode', 'encoded', 'decode', 'decoded', 'escape', 'unescape', 'urlencode', 'urldecode'],
  },
  handle: codecHandle({
    name: 'URL',
    called: 'url|uri|percent',
    talk: /^(?:spaces?|slash|comma|colon|ampersand|plus|quotes?|newline|param\w*|special|component|form|body|curl|room)$/,
    encode,
    decode,
  }),
});
