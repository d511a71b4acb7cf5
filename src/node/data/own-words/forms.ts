import { remember } from '../../../shared/kit/remember';
import { languageNamed } from '../match/language';
import { wordsOf } from '../match/terms';
import { askingIn } from './asking';

/** A longer name is no term. */
const MOST_WORDS = 6;
/** Each source of a language asks about the same few wordings of a query. */
const REMEMBERED = 32;

export interface Form {
  /** Words in lower case, with a space between. */
  spelling: string;
  /** What forms are compared by: `e-mail` is `email`, but `3.10` is not `31.0`. */
  letters: string;
}

export interface Forms extends Form {
  /** With one word in the singular, as for `bills of lading`, or with all, as for `cartes bancaires`. */
  singulars: Form[];
}

export const lettersOf = (spelling: string): string => spelling.replace(/(?<!\d) | (?!\d)/g, '');
const formOf = (spelling: string): Form => ({ spelling, letters: lettersOf(spelling) });

/** The forms of a text, if it can be a term. */
export function formsOf(text: string, language: string): Forms | undefined {
  const words = wordsOf(text);
  const { stopWords } = languageNamed(language);
  if (words.length > MOST_WORDS || words.every((word) => stopWords.has(word))) return undefined;
  const ofEach = words.map(askingIn(language).singularsOf);
  const singulars = new Set([
    ...ofEach.flatMap((own, at) => own.map((singular) => words.with(at, singular).join(' '))),
    words.map((word, at) => ofEach[at]![0] ?? word).join(' '),
  ]);
  const spelling = words.join(' ');
  singulars.delete(spelling);
  return { spelling, letters: lettersOf(spelling), singulars: [...singulars].map(formOf) };
}

/** The same for queries, by the language's code. */
export const queryFormsIn = remember((language) => remember((text) => formsOf(text, language), REMEMBERED));
