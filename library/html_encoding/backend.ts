import { decodeHTMLAttribute, encodeNonAsciiHTML } from 'entities';
import { result, typedText } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';

const CONTROL = /[^\P{Cc}\t\r\n]/u;

export default defineGoodie({
  slots: { text: typedText(), way: ['encode', 'decode'] },
  handle({
    slots: {
      text: { text, excerpt },
      way,
    },
    t,
  }) {
    const title = way === 'encode' ? encodeNonAsciiHTML(text) : decodeHTMLAttribute(text);
    if (!title.trim() || (way === 'decode' && (title === text || CONTROL.test(title)))) return;
    return result(t('name'), { title, subtitle: t(way, { text: excerpt }), copy: true, code: true });
  },
});
