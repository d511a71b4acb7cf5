/** A shorter word is too near to others. */
const SHORTEST = 6;

/** One letter is missing, added or wrong, or two have changed places. */
function isOneSlip(typed: string, word: string): boolean {
  // One slip cannot be near both ends, and this rules out most words at once.
  if (typed[1] !== word[1] && typed[typed.length - 1] !== word[word.length - 1]) return false;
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
  const keyOf = (word: string, length: number) => word.charCodeAt(0) * 256 + length;
  const near = new Map<number, string[]>();
  for (const word of vocabulary) {
    if (word.length < SHORTEST) continue;
    for (const length of [word.length - 1, word.length, word.length + 1]) {
      const key = keyOf(word, length);
      near.set(key, [...(near.get(key) ?? []), word]);
    }
  }
  return (typed) => {
    if (typed.length < SHORTEST || vocabulary.has(typed)) return undefined;
    const meant = near.get(keyOf(typed, typed.length))?.filter((word) => isOneSlip(typed, word));
    return meant?.length === 1 && !isWord(typed) ? meant[0] : undefined;
  };
}
