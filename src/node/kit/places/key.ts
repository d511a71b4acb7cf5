import { fold } from '../../../shared/sentences/fold';

/** Spellings that differ in `fold`'s letters or by an abbreviation only. The table is built with these. */
const SAME: Record<string, string> = {
  saint: 'st',
  sankt: 'st',
  sainte: 'ste',
  fort: 'ft',
  mount: 'mt',
  '&': ' and ',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ə: 'a',
};

const SIMPLE = /^[a-z]+(?: [a-z]+)*$/;

/** A name as the table files it: `Saint-Étienne` is `st etienne`. */
export function placeKey(name: string): string {
  const folded = fold(name);
  const plain = SIMPLE.test(folded)
    ? folded
    : folded
        .replace(/[&ðþħə]/g, (sign) => SAME[sign]!)
        .replace(/['‘`ʻʼʾʿ]|(?<=\b\p{L})\./gu, '')
        .replace(/[^\p{L}\p{N}]+/gu, ' ')
        .trim();
  return plain.replace(/\b(?:sainte?|sankt|fort|mount)\b/g, (word) => SAME[word]!);
}

const HAN = /\p{Script=Han}/u;
const LAST_LATIN = 0x24f;

/** Each way to part a key in two: at a space, or after a Chinese character. The shortest start comes first. */
export function* partings(key: string): Generator<[start: string, end: string]> {
  for (let at = 1; at < key.length; at++) {
    if (key[at] === ' ') yield [key.slice(0, at), key.slice(at + 1)];
    else if (key.charCodeAt(at - 1) > LAST_LATIN && HAN.test(key[at - 1]!))
      yield [key.slice(0, at), key.slice(at)];
  }
}
