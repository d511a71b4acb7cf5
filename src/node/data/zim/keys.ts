// How names and titles are compared. Keys are stored, so a change to them needs a new INDEX_VERSION.
import { fold } from '../../../shared/sentences/fold';
import { keyOf, tidy } from '../keys';

/** Spaces and punctuation. `#` and `%` count, as symbols do: C, C# and C++ are three things. */
const GAP = /(?:(?![#%])[\s\p{P}\p{Cc}\p{Cf}`´ʻʼ])+/gu;
const DIGIT = /\d/;
const HAN = /\p{Script=Han}/gu;

/** A title without case, accents, punctuation or spaces. A gap between digits stays, so 9/11 is not 911. */
export function nameKeyOf(text: string): string {
  const folded = fold(text);
  const isBetweenDigits = (gap: string, at: number) =>
    DIGIT.test(folded[at - 1] ?? '') && DIGIT.test(folded[at + gap.length] ?? '');
  return folded.replace(GAP, (gap, at: number) => (isBetweenDigits(gap, at) ? ' ' : '')) || keyOf(text);
}

/** A text's folded words, with a space before and after each. A Chinese character counts as a word. */
export const spacedWordsOf = (text: string): string =>
  ` ${fold(text).replace(HAN, ' $& ').replace(GAP, ' ').trim()} `;

/** For each gap inside a text, how many letters come before it, and whether it is only a space. */
function gapsOf(text: string): Map<number, boolean> {
  const folded = fold(text);
  const gaps = new Map<number, boolean>();
  let skipped = 0;
  for (const { 0: gap, index } of folded.matchAll(GAP)) {
    if (index && index + gap.length < folded.length) gaps.set(index - skipped, !gap.trim());
    skipped += gap.length;
  }
  return gaps;
}

/** Of two texts with one key. `Spider-Man` is `spiderman` and `spider man`, but `Notable` is not `no table`. */
export function haveSameWords(one: string, other: string): boolean {
  const [first, second] = [gapsOf(one), gapsOf(other)];
  const fits = (gaps: typeof first, within: typeof first) =>
    [...gaps].every(([at, isSpace]) => !isSpace || within.has(at));
  return fits(first, second) && fits(second, first);
}

/** From the strictest. A wiki's titles all start with a capital, so that one tells nothing. */
const SPELLINGS: ((text: string) => string)[] = [
  (text) => tidy(text).replace(/^./u, (first) => first.toUpperCase()),
  keyOf,
  (text) => keyOf(text).replace(GAP, ''),
  (text) => fold(tidy(text)),
];

/** How far a title is from the name as it was typed. */
export function distanceOf(title: string, name: string): number {
  const distance = SPELLINGS.findIndex((spell) => spell(title) === spell(name));
  return distance < 0 ? SPELLINGS.length : distance;
}
