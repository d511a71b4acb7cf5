import { languageNamed } from '../match/language';
import { searchedWordsOf, wordsIn, wordsOf } from '../match/terms';
import { askingIn } from './asking';
import { partOf } from './english';
import { Speller } from './speller';

export interface Respelt {
  /** All but the stop words. */
  spelt: string[];
  /** Whether two words were taken for one, which `work out` and `workout` are not. */
  isJoined: boolean;
}

/**
 * Returns a function that gives a query's words as the questions write them: `payslip` for `pay slip`, `wi fi` for
 * `wifi`, and `password` for `pasword`. `isKnown` tells whether the source has a term anywhere.
 */
export function createRespelling(
  questions: string[],
  language: unknown,
  isKnown: (term: string) => boolean,
): (text: string) => Respelt {
  const { stopWords, isEnglish } = languageNamed(language);
  const { termOf } = askingIn(language);
  const words = new Set(questions.flatMap((text) => searchedWordsOf(text, language)));
  const terms = new Set([...words].map(termOf));
  const speller = new Speller(words);
  /** Neighbours in a question, by the term that they would make together. Digits stay apart, as in `3.10`. */
  const pairs = new Map<string, string[]>();
  const joined = (first: string, second = '') =>
    second && !stopWords.has(first) && !/\d \d/.test(`${first} ${second}`) ? termOf(first + second) : '';
  for (const own of questions.map(wordsOf))
    for (const [at, word] of own.entries()) pairs.set(joined(word, own[at + 1]), own.slice(at, at + 2));

  function respelt(word: string): string[] {
    const term = termOf(word);
    if (terms.has(term) || stopWords.has(word)) return [word];
    if (pairs.has(term)) return pairs.get(term)!;
    const [near, other] = isKnown(term) ? [] : speller.near(word);
    return [near && !other && (!isEnglish || partOf(word) === 'none') ? near : word];
  }

  return (text) => {
    const typed = wordsIn(text, language);
    const spelt: string[] = [];
    let isJoined = false;
    for (let at = 0; at < typed.length; at++) {
      const word = typed[at]!;
      const together = joined(word, typed[at + 1]);
      // The stemmer may take the second word for an ending.
      const isOneWord = terms.has(together) && !pairs.has(together) && together !== termOf(word);
      isJoined ||= isOneWord;
      spelt.push(...(isOneWord ? [word + typed[++at]!] : respelt(word)));
    }
    return { spelt: spelt.filter((word) => !stopWords.has(word)), isJoined };
  };
}
