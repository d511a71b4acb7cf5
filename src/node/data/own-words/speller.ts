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
      for (const end of endsOf(word)) {
        if (!this.#byEnd.has(end)) this.#byEnd.set(end, []);
        this.#byEnd.get(end)!.push(word);
      }
    }
  }

  near(typed: string): string[] {
    if (typed.length < SHORTEST || /\d/.test(typed)) return [];
    const near = endsOf(typed).flatMap(
      (end) => this.#byEnd.get(end)?.filter((word) => isWithin(1, typed, word)) ?? [],
    );
    return [...new Set(near)];
  }
}
