import { STATUS_CODES } from 'node:http';
import { optional, result, type Slot } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { STATUSES } from './statuses';

/** Printers, mail servers and games number their errors too, but these are the web's. */
const WELL_KNOWN = /^(?:40[013458]|413|429|50[0234])$/;

const keyOf = (text: string): string => text.toLowerCase().replace(/[^a-z\d]/g, '');

/** Status lines, such as `404 Not Found`. Node has the older names, such as "Payload Too Large". */
const BY_LINE = new Map(
  Object.entries(STATUSES).flatMap(([code, [name]]) =>
    [name, STATUS_CODES[code] ?? name].map((each) => [keyOf(code + each), code]),
  ),
);

const codeLike = (pattern: RegExp) => (text: string) =>
  pattern.test(text) && Object.hasOwn(STATUSES, text) ? text : undefined;

const statusLine: Slot<string> = {
  mayRead: (query) => /\d{3}/.test(query),
  read(text) {
    const value = /^[1-5]\d\d\W/.test(text) && BY_LINE.get(keyOf(text));
    return value ? { value } : undefined;
  },
};

export default defineGoodie({
  slots: {
    code: optional(codeLike(/^\d/)),
    error: optional(codeLike(WELL_KNOWN)),
    redirect: optional(codeLike(/^3/)),
    named: optional(statusLine),
  },
  handle({ slots, t }) {
    const code = (slots.code ?? slots.error ?? slots.redirect ?? slots.named)!;
    const [name, rfc = 9110] = STATUSES[code]!;
    const href = `https://www.rfc-editor.org/rfc/rfc${rfc}${rfc === 9110 ? `#status.${code}` : ''}`;
    const data = {
      title: `${code} ${name}`,
      subtitle: [t('name'), t(`classes.${code[0]}`)],
      description: t(`meanings.${code}`),
    };
    return result(t('name'), data, { moreText: { text: `RFC ${rfc}`, href } });
  },
});
