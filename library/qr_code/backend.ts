import { result, typedText } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { encode } from 'uqr';

/** A longer text makes squares too small to scan at the size that we draw. */
const MOST_BYTES = 300;
/** The margin that the standard asks for, in squares. */
const QUIET_ZONE = 4;

const ADDRESS = /^(?:[a-z]+:\S+|\S+\.[a-z]{2,}(?:[/?#]\S*)?|\+\d[\d -]{6,})$/i;

/** One stroke for each run of dark squares. */
function pathOf(rows: boolean[][]): string {
  const runsOf = (row: boolean[]) => [...row.map(Number).join('').matchAll(/1+/g)];
  return rows
    .flatMap((row, y) => runsOf(row).map((run) => `M${run.index} ${y + 0.5}h${run[0].length}`))
    .join('');
}

export default defineGoodie({
  slots: { text: typedText() },
  handle({
    slots: {
      text: { text, isMarked },
      takesWords,
    },
    t,
  }) {
    if (!text || Buffer.byteLength(text) > MOST_BYTES) return;
    // "qr decomposition", "qr code for business" and "qr code amazon" name a subject, not a text.
    if (!isMarked && !ADDRESS.test(text) && !(takesWords && text.includes(' '))) return;

    const { data, size } = encode([...Buffer.from(text)], { ecc: 'M', border: QUIET_ZONE });
    const fields = { text, size, path: pathOf(data), isDense: size > 50 };
    return { ...result(t('name'), fields, { content: 'DDH.qr_code.content' }), answer: t('plain', { text }) };
  },
});
