import { optional, result, typedText } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';

const CONTROL = /[^\P{Cc}\t\r\n]/u;
/** Many a word or number is Base64 by chance, as `Rick` is. */
const ORDINARY = /^(?:[A-Z]?[a-z]+|[A-Z]+|\d+)$|\s/;

const encode = (text: string): string => Buffer.from(text).toString('base64');

/** Gives nothing for what is not Base64 or not text: no answer is better than a garbled one. */
function decode(base64: string): string | undefined {
  try {
    const bytes = Buffer.from(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), 'latin1');
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return CONTROL.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

export default defineGoodie({
  slots: { text: typedText(), way: optional(['encode', 'decode']) },
  handle({
    slots: {
      text: { text, excerpt },
      way,
    },
    t,
  }) {
    const decoded = way === 'decode' || (!way && !ORDINARY.test(text)) ? decode(text) : undefined;
    const title = decoded ?? (way === 'decode' ? '' : encode(text));
    if (!title.trim()) return;
    const subtitle = t(decoded ? 'decoded' : 'encoded', { text: excerpt });
    const facts =
      decoded && !way ? [{ label: t('otherwise'), value: encode(text), copy: true, code: true }] : undefined;
    return result(t('name'), { title, subtitle, facts, copy: true, code: true });
  },
});
