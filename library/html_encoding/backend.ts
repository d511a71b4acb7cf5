import { defineGoodie } from 'spice-runtime/server';
import { codecHandle } from '../_shared/codec';

export default defineGoodie({
  triggers: {
    any: ['encode', 'encoded', 'decode', 'decoded', 'escape', 'unescape', 'htmlencode', 'htmldecode'],
  },
  handle: codecHandle({
    name: 'HTML',
    called: 'html(?: entity| entities)?',
    talk: /^(?:spaces?|ampersand|apostrophe|quotes?|newline|special|codes|entity|entities|tags|sequences?|character|room)$/,
    encode: async (text) => (await import('entities')).encodeNonAsciiHTML(text),
    decode: async (text) => (await import('entities')).decodeHTMLAttribute(text),
  }),
});
