import { remember } from 'spice-runtime/kit';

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

export function count(text: string) {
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
