import { addTo } from '../lists';

/** A shorter word is too near to others. */
const SHORTEST = 6;

/** A quick key of a length and some letters. Words that share one are still compared. */
const keyOf = (length: number, word: string, second: number, third: number): number =>
  (((length * 131 + word.charCodeAt(0)) * 131 + word.charCodeAt(second)) * 131 + word.charCodeAt(third)) &
  0xfffffff;

// One slip cannot be near both ends, so a word and its slip share one of these.
const byStart = (word: string, length: number) => keyOf(length, word, 1, 2);
const byEnd = (word: string, length: number) => -keyOf(length, word, word.length - 1, word.length - 2);

/** One letter is missing, added or wrong, or two have changed places. */
function isOneSlip(typed: string, word: string): boolean {
  if (typed[0] !== word[0] || Math.abs(typed.length - word.length) > 1) return false;
  let at = 0;
  while (typed[at] === word[at]) at++;
  // Another ending is another word: `defined` is no slip for `define`.
  if (typed.length >= word.length && at >= typed.length - 1) return false;
  const agree = (inTyped: number, inWord: number) => typed.slice(at + inTyped) === word.slice(at + inWord);
  const isSwap = typed[at] === word[at + 1] && typed[at + 1] === word[at] && agree(2, 2);
  return isSwap || agree(1, 1) || agree(1, 0) || agree(0, 1);
}

/**
 * Returns a function that gives the one long word of `vocabulary` that a typed word is a slip for. People seldom miss
 * the first letter, where `leather` and `heather` are no slips. `photon` is none for `proton`, as it is a word itself.
 */
export function createSlipReader(
  vocabulary: Set<string>,
  isWord: (typed: string) => boolean,
): (typed: string) => string | undefined {
  const near = new Map<number, string[]>();
  for (const word of vocabulary) {
    if (word.length < SHORTEST) continue;
    for (const length of [word.length - 1, word.length, word.length + 1])
      for (const key of [byStart(word, length), byEnd(word, length)]) addTo(near, key, word);
  }
  return (typed) => {
    if (typed.length < SHORTEST || vocabulary.has(typed)) return undefined;
    const [first, second] = [near.get(byStart(typed, typed.length)), near.get(byEnd(typed, typed.length))];
    if (!first && !second) return undefined;
    const meant = new Set([...(first ?? []), ...(second ?? [])].filter((word) => isOneSlip(typed, word)));
    return meant.size === 1 && !isWord(typed) ? [...meant][0] : undefined;
  };
}
