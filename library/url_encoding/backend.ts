import { unescape } from 'node:querystring';
import { result, typedText } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';

/** RFC 3986 reserves these, though `encodeURIComponent` leaves them. */
const SUB_DELIMITERS = /[!'()*]/g;
const GARBLED = /\ufffd|[^\P{Cc}\t\r\n]/u;

const encode = (text: string): string =>
  encodeURIComponent(Buffer.from(text).toString()).replace(
    SUB_DELIMITERS,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );

export default defineGoodie({
  slots: { text: typedText(), way: ['encode', 'decode'] },
  handle({
    slots: {
      text: { text, excerpt },
      way,
    },
    t,
  }) {
    const card = (title: string, subtitle: string, other?: string) => {
      const facts = other ? [{ label: t('otherwise'), value: other, copy: true, code: true }] : undefined;
      return title.trim()
        ? result(t('name'), {
            title,
            subtitle: t(subtitle, { text: excerpt }),
            facts,
            copy: true,
            code: true,
          })
        : undefined;
    };
    if (way === 'encode') return card(encode(text), 'encoded');
    // A plus is a space in a form's data, and itself anywhere else.
    const [decoded, asForm] = [unescape(text), unescape(text.replaceAll('+', ' '))];
    if (asForm === text || GARBLED.test(decoded)) return;
    return decoded === text
      ? card(asForm, 'form')
      : card(decoded, 'decoded', asForm === decoded ? undefined : asForm);
  },
});
