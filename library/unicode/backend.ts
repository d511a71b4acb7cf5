import { optional, result, text } from 'spice-runtime/kit';
import { defineGoodie } from 'spice-runtime/server';
import { describe } from './describe';
import { pointNamed } from './names';

const MOST_POINTS = 12;
const NOTATION = /^\s*(u\+[\da-f]{4,6}|\\u[\da-f]{4}|\\u\{[\da-f]{1,6}\}|&#x[\da-f]{1,6};|&#\d{1,7};)\s*$/i;

const characterAt = (point?: number) =>
  point !== undefined && point <= 0x10ffff ? String.fromCodePoint(point) : undefined;

function readNotation(text: string): string | undefined {
  const hex = /^(?:u\+|\\u\{?|0x|&#x)([\da-f]{1,6})[};]?$/i.exec(text)?.[1];
  const decimal = /^&#(\d{1,7});$/.exec(text)?.[1];
  return characterAt(hex ? parseInt(hex, 16) : decimal ? Number(decimal) : undefined);
}

/** One character, a notation, or a short text that is in quotes or has been pasted. */
function readCharacters(text: string): string | undefined {
  const quoted = /^["“]([^"“”]+)["”]$/.exec(text)?.[1];
  const { length } = [...(quoted ?? text)];
  const isPasted = /^[^\s?]+$/.test(text) && /\P{ASCII}/u.test(text);
  return length === 1 || ((quoted || isPasted) && length <= MOST_POINTS)
    ? (quoted ?? text)
    : readNotation(text);
}

/** `ascii 65` is in decimal, and `unicode 2603` in hexadecimal. `unicode 15` is a version. */
function readDigits(text: string, isAscii: boolean): string | undefined {
  const fits = isAscii ? /^\d{2,3}$/ : /^(?=.*\d)[\da-f]{4,5}$/i;
  return fits.test(text) ? characterAt(parseInt(text, isAscii ? 10 : 16)) : undefined;
}

export default defineGoodie({
  triggers: NOTATION,
  slots: {
    system: optional(['unicode', 'ascii']),
    characters: optional(readCharacters),
    notation: optional(readNotation),
    marked: optional(text({ longest: MOST_POINTS })),
    words: optional(text({ trim: true, longest: 12 })),
  },
  async handle({ slots, query_raw, t }) {
    const isAscii = slots.system === 'ascii';
    const words = slots.words ?? slots.marked;
    const named = words
      ? (readDigits(words, isAscii) ?? characterAt(await pointNamed(words)))
      : readNotation(query_raw.trim());
    // After a colon, any short text counts.
    const marked = slots.marked && (readCharacters(slots.marked) ?? readCharacters(`"${slots.marked}"`));
    const found = slots.characters ?? slots.notation ?? named ?? marked;
    if (!found || (isAscii && /\P{ASCII}/u.test(found))) return;
    const data = await describe(found, t);
    return data && result(t('name'), data);
  },
});
