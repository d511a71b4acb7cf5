import { addTo } from '../../../shared/lists';
import { isWithin } from '../../kit/slots/word/spelling';

/** Shorter words are too often one letter apart. */
const SHORTEST = 5;

/** One slip leaves a word's first two letters as they were, or its last two. */
const endsOf = (word: string): string[] => [`${word.slice(0, 2)}-`, `-${word.slice(-2)}`];

/** Finds words by a spelling that has one letter added, dropped, changed or swapped. */
export class Speller {
  readonly #byEnd = new Map<string, string[]>();

  constructor(words: Iterable<string>) {
    for (const word of words) {
      // `ipv4` is no slip for `ipv6`, nor one Chinese character for another.
      if (word.length < SHORTEST || !/^[\p{Ll} ]+$/u.test(word)) continue;
      for (const end of endsOf(word)) addTo(this.#byEnd, end, word);
    }
  }

  near(typed: string): string[] {
    if (typed.length < SHORTEST || /\d/.test(typed)) return [];
    const near: string[] = [];
    for (const end of endsOf(typed))
      for (const word of this.#byEnd.get(end) ?? [])
        if (isWithin(1, typed, word) && !near.includes(word)) near.push(word);
    return near;
  }
}
