import { addTo } from '../../../shared/lists';
import { languageNamed } from '../match/language';
import { WORD, wordsOf } from '../match/terms';
import { isOtherSymbol } from '../names';
import type { Settings } from '../settings';

/** Each costs a search. */
const MOST_WORDINGS = 12;

interface Phrase {
  text: string;
  stems: string[];
  others: string[];
}

/** Returns a function that gives a text, and then the same with the owner's synonyms in place of its words. */
export function createRewording({ synonyms = [], language }: Settings): (text: string) => string[] {
  if (!synonyms.length) return (text) => [text];
  const { stemOf } = languageNamed(language);
  const wordsIn = (text: string) =>
    [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
      stem: stemOf(wordsOf(word).join('')),
      start: index,
      end: index + word.length + /^[+#]*/.exec(text.slice(index + word.length))![0].length,
    }));
  const byFirstStem = new Map<string | undefined, Phrase[]>();
  for (const group of synonyms) {
    for (const text of group) {
      const stems = wordsIn(text).map(({ stem }) => stem);
      const phrase = { text, stems, others: group.filter((other) => other !== text) };
      addTo(byFirstStem, stems[0], phrase);
    }
  }

  return (text) => {
    const words = wordsIn(text);
    // What follows each word, in all its wordings. They are made from the end, so a synonym is never replaced again.
    const rests: string[][] = [];
    const after = (at: number) => {
      const gap = text.slice(words[at]!.end, words[at + 1]?.start);
      return (rests[at + 1] ?? ['']).map((rest) => gap + rest);
    };
    for (let at = words.length - 1; at >= 0; at--) {
      const { stem, start, end } = words[at]!;
      const replaced = (byFirstStem.get(stem) ?? [])
        .filter(({ stems }) => stems.every((wanted, place) => words[at + place]?.stem === wanted))
        .filter((phrase) => !isOtherSymbol(text, phrase.text))
        .flatMap(({ stems, others }) =>
          after(at + stems.length - 1).flatMap((rest) => others.map((other) => other + rest)),
        );
      rests[at] = [...after(at).map((rest) => text.slice(start, end) + rest), ...replaced].slice(
        0,
        MOST_WORDINGS,
      );
    }
    return rests[0]?.map((rest) => text.slice(0, words[0]!.start) + rest) ?? [text];
  };
}
