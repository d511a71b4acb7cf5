// The word that a misspelling stands for. WordNet lacks names and many newer words, so only a typical slip counts.
import { sensesOf, wordsStarting } from './synsets';

const SHORTEST = 6;
/** From this length on, few real words are one letter apart. */
const LONG = 9;
/** So many letters at the start must be right. The table lists words by them. */
const SURE_LETTERS = 3;

/** What is left of a word without the choices that spellers get wrong: doubled letters, vowels, and `c` or `s`. */
const soundOf = (word: string): string =>
  word
    .replace(/c+(?=[eiy])|z/g, 's')
    .replace(/[aeiouy]+/g, 'a')
    .replace(/(.)\1/g, '$1');

/** Whether `a` becomes `b` by so many letters added, dropped, changed or swapped. */
export function isWithin(slips: number, a: string, b: string): boolean {
  if (a === b || !slips || Math.abs(a.length - b.length) > slips) return a === b;
  let same = 0;
  while (a[same] === b[same]) same++;
  const after = (inA: number, inB: number) => isWithin(slips - 1, a.slice(same + inA), b.slice(same + inB));
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return after(1, 1) || after(1, 0) || after(0, 1) || (isSwap && after(2, 2));
}

const ownSenses = (word: string) => sensesOf(word).filter((sense) => sense.word === word);

/** The one listed word that a term in lower case is a slip for. */
export function correctionOf(term: string): string | undefined {
  if (term.length < SHORTEST || !/^[a-z]+$/.test(term)) return undefined;
  const slips = term.length > SHORTEST ? 2 : 1;
  // Another ending is another word, and one name is no slip for another.
  const near = wordsStarting(term.slice(0, SURE_LETTERS)).filter(
    (word) => word.at(-1) === term.at(-1) && isWithin(slips, term, word) && ownSenses(word).length > 0,
  );
  const isCommon = (word: string) => ownSenses(word).some(({ uses }) => uses > 0);
  const isAlike = (word: string) => soundOf(word) === soundOf(term);
  const byOneSlip = near.filter((word) => isWithin(1, term, word));
  const ways = term.length < LONG ? [] : [byOneSlip.filter(isAlike), byOneSlip];
  ways.push(...[byOneSlip, near].map((words) => words.filter((word) => isAlike(word) && isCommon(word))));
  const found = ways.find(({ length }) => length);
  return found?.length === 1 ? found[0] : undefined;
}
