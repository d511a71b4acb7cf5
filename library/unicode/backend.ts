import { defineGoodie } from 'spice-runtime/server';
import { result } from 'spice-runtime/kit';
import { phrasings, readCommand, TEXT_THEN, THEN_TEXT } from '../_shared/typed-text';
import { describe } from './describe';
import { pointNamed } from './names';

const MOST_POINTS = 12;

const NOTATION = String.raw`u\+[\da-f]{4,6}|\\u[\da-f]{4}|\\u\{[\da-f]{1,6}\}|&#x[\da-f]{1,6};|&#\d{1,7};`;
const SYSTEM =
  '(?<system>unicode|ascii|code ?point|html entity)(?: (?:code ?point|code|value|number|character|char|symbol))?';
const WHAT_IS = "(?:what(?: is|'s) (?:the )?)?";
const PHRASINGS = phrasings(
  `${WHAT_IS}${SYSTEM}(?: (?:of|for))?${THEN_TEXT}`,
  `${WHAT_IS}(?<text>${NOTATION})`,
  `${WHAT_IS}${TEXT_THEN}(?:in|to) ${SYSTEM}`,
  `${TEXT_THEN}${SYSTEM}`,
  `what (?:character|symbol) is${THEN_TEXT}`,
);
/** People want a picture or a page of these, though each is also a character's name. */
const TALK = /^(?:keyboard|window|map|art|box|star|arrow|heart|blocks?)$/;

function pointIn(text: string, system = ''): number | undefined {
  const hex = /^(?:u\+|\\u\{?|0x|&#x)([\da-f]{1,6})[};]?$/i.exec(text)?.[1];
  const decimal = /^&#(\d{1,7});$/.exec(text)?.[1];
  if (hex) return parseInt(hex, 16);
  if (decimal) return Number(decimal);
  // "unicode 15" is a version, and "unicode 2603" in hexadecimal.
  if (system === 'ascii') return /^\d{2,3}$/.test(text) ? Number(text) : undefined;
  return /^(?=.*\d)[\da-f]{4,5}$/i.test(text) ? parseInt(text, 16) : undefined;
}

async function charactersIn(text: string, isMarked: boolean, system?: string): Promise<string | undefined> {
  const { length } = [...text];
  if (length === 1 || (isMarked && length <= MOST_POINTS)) return text || undefined;
  const point = pointIn(text, system) ?? (/^[a-z -]{3,60}$/i.test(text) ? await pointNamed(text) : undefined);
  if (point !== undefined) return point <= 0x10ffff ? String.fromCodePoint(point) : undefined;
  const isPasted = /\P{ASCII}/u.test(text) && !/\s/.test(text) && length <= MOST_POINTS;
  return isPasted ? text : undefined;
}

export default defineGoodie({
  triggers: /unicode|ascii|code ?point|html entity|u\+[\da-f]|\\u|&#|^what (?:character|symbol) is/i,
  async handle({ query_raw }) {
    const command = readCommand(query_raw.replace(/(?<=\S)\?$/, ''), PHRASINGS, TALK);
    if (!command) return;
    const { text, isMarked, parts } = command;
    const characters = await charactersIn(text, isMarked, parts.system);
    if (!characters || (parts.system === 'ascii' && /\P{ASCII}/u.test(characters))) return;
    const data = await describe(characters);
    return data && result('Unicode', data);
  },
});
