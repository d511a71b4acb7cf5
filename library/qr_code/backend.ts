import { defineGoodie } from 'spice-runtime/server';
import { result } from 'spice-runtime/kit';
import { phrasings, readCommand, TEXT_THEN, THEN_TEXT } from '../_shared/typed-text';

/** A longer text makes squares too small to scan at the size that we draw. */
const MOST_BYTES = 300;
/** The margin that the standard asks for, in squares. */
const QUIET_ZONE = 4;

const PHRASINGS = phrasings(
  `(?:(?:generate|create|make) (?:an? )?)?qr(?<code>[ -]?code)?(?: generator)?(?: (?<link>for|of|to))?${THEN_TEXT}`,
  `${TEXT_THEN}(?<link>to|as|in) (?:an? )?qr(?:[ -]?code)?`,
);
const TALK =
  /^(?:codes?|scan\w*|read(?:er|ers)?|makers?|creator|decode|menus?|pay\w*|login|wi-?fi|whatsapp|instagram|stickers?|cards?|logo|design|scams?|types|invent\w+|origin|stands?|not|camera|phone|tickets?|print\w*|labels?|marketing|tracking|software|tattoo)$/;
const ADDRESS = /^(?:[a-z]+:\S+|\S+\.[a-z]{2,}(?:[/?#]\S*)?|\+\d[\d -]{6,})$/i;

/** One stroke for each run of dark squares. */
function pathOf(rows: boolean[][]): string {
  const runsOf = (row: boolean[]) => [...row.map(Number).join('').matchAll(/1+/g)];
  return rows
    .flatMap((row, y) => runsOf(row).map((run) => `M${run.index} ${y + 0.5}h${run[0].length}`))
    .join('');
}

export default defineGoodie({
  triggers: { any: ['qr', 'qrcode'] },
  async handle({ query_raw }) {
    const command = readCommand(query_raw, PHRASINGS, TALK);
    if (!command?.text || Buffer.byteLength(command.text) > MOST_BYTES) return;
    const { text, isMarked, parts } = command;
    // "qr decomposition", "qr code for business" and "qr code amazon" name a subject, not a text.
    const mayBeText = parts.code && !parts.link && text.includes(' ');
    if (!isMarked && !ADDRESS.test(text) && !mayBeText) return;

    const { encode } = await import('uqr');
    const { data, size } = encode([...Buffer.from(text)], { ecc: 'M', border: QUIET_ZONE });
    const fields = { text, size, path: pathOf(data), isDense: size > 50 };
    return {
      ...result('QR code', fields, { content: 'DDH.qr_code.content' }),
      answer: `QR code for ${text}`,
    };
  },
});
