import type { Listed } from '../entry';
import { languageNamed } from '../match/language';
import { wordsOf } from '../match/terms';
import { isOtherSymbol } from '../names';
import { askingIn } from './asking';
import { partOf } from './english';
import type { Guess } from './guess';
import { Speller } from './speller';

/** A longer name is no term. */
const MOST_WORDS = 6;
/** With no dictionary, a shorter slip may well be another word. */
const SURE_LETTERS = 8;

interface Term {
  name: string;
  entry: Listed;
}

/** Finds a term in the plural or the singular, with other hyphens and spaces, or with one slip. */
export function createGlossary(entries: Listed[], language: unknown): (text: string) => Guess | undefined {
  const { singularsOf } = askingIn(language);
  const { isEnglish, stopWords } = languageNamed(language);
  /** The words with one of them in the singular, as in `bills of lading`, or with all, as in `cartes bancaires`. */
  const singularForms = (words: string[]): string[][] => [
    ...words.flatMap((word, at) => singularsOf(word).map((singular) => words.with(at, singular))),
    words.map((word) => singularsOf(word)[0] ?? word),
  ];

  const [byLetters, bySingular] = [new Map<string, Term[]>(), new Map<string, Term[]>()];
  const add = (map: typeof byLetters, key: string, term: Term) =>
    map.set(key, [...(map.get(key) ?? []), term]);
  const spellings = new Set<string>();
  for (const entry of entries) {
    for (const name of entry.isSection
      ? []
      : [entry.title, ...(entry.aliases ?? []), ...(entry.implied ?? [])]) {
      const words = wordsOf(name);
      if (!words.length || words.length > MOST_WORDS) continue;
      add(byLetters, lettersOf(words), { name, entry });
      // The S of DNS makes no plural, and an abbreviation that is a letter off is another one.
      if (!/\p{Lu}$/u.test(name))
        for (const form of singularForms(words)) add(bySingular, lettersOf(form), { name, entry });
      if (/\p{Ll}/u.test(name)) spellings.add(words.join(' '));
    }
  }
  const speller = new Speller(spellings);

  function slipsOf(words: string[]): Term[] {
    const near = [words, ...singularForms(words)].flatMap((form) => speller.near(form.join(' ')));
    // `sport` is no slip for `Port`, nor `pull bequest` for `Pull request`.
    const isSlipFor = (spelling: string) => {
      const meant = spelling.split(' ');
      const isMisspelt = (word: string) =>
        !meant.includes(word) && !stopWords.has(word) && partOf(word) === 'none';
      return !isEnglish || words.some(isMisspelt);
    };
    return near.filter(isSlipFor).flatMap((spelling) => byLetters.get(lettersOf(spelling.split(' ')))!);
  }

  return (text) => {
    const words = wordsOf(text);
    if (words.length > MOST_WORDS || words.every((word) => stopWords.has(word))) return undefined;
    const letters = lettersOf(words);
    const alike =
      byLetters.get(letters) ??
      bySingular.get(letters) ??
      singularForms(words).flatMap((form) => byLetters.get(lettersOf(form)) ?? []);
    const terms = (alike.length ? alike : slipsOf(words)).filter(({ name }) => !isOtherSymbol(text, name));
    if (!terms.length) return undefined;
    const found = [...new Set(terms.map(({ entry }) => entry))];
    const isOneName = new Set(terms.map(({ name }) => name.toLowerCase())).size === 1;
    // `gps` may be no plural of `GP`, though `GPs` is.
    const mayBeAnother = letters.length <= 3 && !byLetters.has(letters) && !/\p{Lu}\p{Ll}$/u.test(text);
    const isPlain = alike.length ? !mayBeAnother : isEnglish || letters.length >= SURE_LETTERS;
    return {
      entries: found,
      isSure: isPlain && (found.length === 1 || isOneName),
      name: found.length > 1 ? terms[0]!.name : undefined,
    };
  };
}

/** `e-mail` is `email`, but `3.10` is not `31.0`. */
function lettersOf(words: string[]): string {
  return words.join(' ').replace(/(?<!\d) | (?!\d)/g, '');
}
