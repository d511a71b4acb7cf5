import { defineGoodie } from 'spice-runtime/server';
import { localeOf, remember } from '../_shared/locale';
import { formatNumber } from '../_shared/numbers';
import { result } from 'spice-runtime/kit';
import { phrasings, quote, readCommand, THEN_TEXT } from '../_shared/typed-text';

const UNIT = '(?<unit>word|character|char|letter)';
const PHRASINGS = phrasings(
  `${UNIT} ?count(?:er)?(?: (?<link>of|for|in))?${THEN_TEXT}`,
  `(?:count(?: the)?|number of|how many) ${UNIT}s(?: are| is)?(?: there)?(?: (?<link>in|of))?(?<named> the word)?${THEN_TEXT}`,
  `(?:strlen|string length(?: (?<link>of))?)${THEN_TEXT}`,
);
const TALK =
  /^(?:word|google|microsoft|pages?|essays?|novels?|books?|chapters?|average|per|minutes?|speech|alphabet|tweets?|twitter|sms|document|cell|requirements?)$/;
/** Anything shorter is likely to be the title of a work. */
const FEWEST_WORDS = 4;

const UNSPACED_SCRIPT =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const segmenter = remember((granularity) => new Intl.Segmenter('en', { granularity: granularity as 'word' }));

/** As a word processor counts them, so that `well-known` is one. */
function countWords(text: string): number {
  const wordsIn = (piece: string) =>
    UNSPACED_SCRIPT.test(piece)
      ? [...segmenter('word').segment(piece)].filter(({ isWordLike }) => isWordLike).length
      : Number(/[\p{L}\p{N}]/u.test(piece));
  return text.split(/\s+/).reduce((sum, piece) => sum + wordsIn(piece), 0);
}

function count(text: string) {
  const characters = /^[ -~]*$/.test(text)
    ? [...text]
    : Array.from(segmenter('grapheme').segment(text), ({ segment }) => segment);
  return {
    word: countWords(text),
    character: characters.length,
    letter: characters.filter((character) => /^\p{L}/u.test(character)).length,
    unspaced: characters.filter((character) => character.trim()).length,
  };
}

export default defineGoodie({
  triggers: {
    start: [
      'word',
      'wordcount',
      'character',
      'char',
      'letter',
      'count',
      'number of',
      'how many',
      'strlen',
      'string length',
    ],
  },
  handle({ query_raw, lang }) {
    const command = readCommand(query_raw, PHRASINGS, TALK);
    if (!command) return;
    const { isMarked, parts } = command;
    const unit = parts.unit === 'word' || parts.unit === 'letter' ? parts.unit : 'character';
    // "how many words in hamlet" is about the play.
    if (!isMarked && parts.link && !parts.named) return;
    const text = parts.named && !isMarked ? command.text.replace(/\?$/, '') : command.text;
    const counts = count(text);
    if (!isMarked && unit === 'word' && counts.word < FEWEST_WORDS) return;

    const format = (value: number) => formatNumber(value, localeOf(lang));
    const facts = [
      unit !== 'word' && { label: 'Words', value: format(counts.word) },
      unit !== 'character' && { label: 'Characters', value: format(counts.character) },
      { label: 'Without spaces', value: format(counts.unspaced) },
      { label: 'UTF-8 bytes', value: format(Buffer.byteLength(text)) },
    ].filter((fact) => fact !== false);
    const title = format(counts[unit]);
    return result('Count', {
      title,
      unit: counts[unit] === 1 ? unit : `${unit}s`,
      subtitle: `In ${quote(text)}`,
      facts,
    });
  },
});
