import { STATUS_CODES } from 'node:http';
import { defineGoodie } from 'spice-runtime/server';
import { nameKey, subjectOf } from '../_shared/query';
import { result } from 'spice-runtime/kit';
import { STATUSES } from './statuses';

const CLASSES = ['Information', 'Success', 'Redirection', 'Client error', 'Server error'];
const WORDS = /^(?:https?|status|response|error|code|redirect|what|does|an?|mean|means|meaning|of)$/;
/** Printers, mail servers and games number their errors too, but these are the web's. */
const WELL_KNOWN = /^(?:40[013458]|413|429|50[0234])$/;

export default defineGoodie({
  triggers: /\b[1-5][0-5]\d\b/,
  handle({ query }) {
    const subject = nameKey(subjectOf(query).replace(/http\/[\d.]+/, 'http'));
    const code = /\b\d{3}\b/.exec(subject)?.[0] ?? '';
    if (!STATUSES[code]) return;
    const [name, description, rfc = 9110] = STATUSES[code];
    // Node has the older names, such as "Payload Too Large".
    const named = [name, STATUS_CODES[code] ?? name]
      .map(nameKey)
      .find((key) => subject.includes(`${code} ${key}`));
    const words = subject
      .replace(named ? `${code} ${named}` : code, '')
      .split(' ')
      .filter(Boolean);
    if (!words.every((word) => WORDS.test(word))) return;
    const isHttp =
      named ||
      words.some((word) => /^(?:http|status|response)/.test(word)) ||
      (words.includes('error') && WELL_KNOWN.test(code)) ||
      (words.includes('redirect') && code.startsWith('3'));
    if (!isHttp) return;

    const subtitle = ['HTTP status', CLASSES[Number(code[0]) - 1]!];
    const href = `https://www.rfc-editor.org/rfc/rfc${rfc}${rfc === 9110 ? `#status.${code}` : ''}`;
    return result(
      'HTTP status',
      { title: `${code} ${name}`, subtitle, description },
      { moreText: { text: `RFC ${rfc}`, href } },
    );
  },
});
