// How people ask in a source's `language`.
import { remember } from '../../../shared/kit/remember';
import { wordsOn } from '../../kit/words';
import { forgivingKeyOf, tidy } from '../keys';
import { codeOf, languageNamed } from '../match/language';
import { termsOf, wordsOf } from '../match/terms';
import { withoutAccents } from '../names';

/** The shape of `languages/<code>/asking.yaml`. */
interface Written {
  about_a_term?: string[];
  articles?: string;
  question_words?: string;
  plurals?: Record<string, string | string[]>;
  not_plurals?: string;
  compounds?: boolean;
  verb_endings?: string;
  noun_endings?: string;
  offer?: string;
}

export interface Asking {
  /** What a query may be a question about: `an okr` and `okr`, for `what is an okr`. */
  termsIn(query: string): string[];
  /** Such as `why`. */
  questionWordIn(text: string): string | undefined;
  /** What a word in lower case may be the plural of. */
  singularsOf(word: string): string[];
  /** A word's stem, or the word if it only looks like a plural, as `news` does. */
  termOf(word: string): string;
  /** By its ending alone. */
  looksLikeVerb(word: string): boolean;
  /** Whether words are written together, as in `Urlaubsantrag`. */
  hasCompounds: boolean;
  /** The heading above the entries that are offered. */
  offer?: string;
}

const listOf = (words = ''): string[] => withoutAccents(words).match(/\S+/g) ?? [];
const endsIn = (word: string, endings: string[]): boolean => endings.some((ending) => word.endsWith(ending));

function prepare(written: Written, language: string): Asking {
  const frames = (written.about_a_term ?? []).map(
    (frame) => withoutAccents(frame).split('*') as [string, string],
  );
  const articles = listOf(written.articles).map((word) => (word.endsWith("'") ? word : `${word} `));
  const [questionWords, notPlurals] = [listOf(written.question_words), listOf(written.not_plurals)];
  const endings = Object.entries(written.plurals ?? {}).flatMap(([plural, singulars]) =>
    [singulars].flat().map((singular) => [withoutAccents(plural), withoutAccents(singular)] as const),
  );
  const [verbEndings, nounEndings] = [listOf(written.verb_endings), listOf(written.noun_endings)];
  const { stemOf } = languageNamed(language);
  const hasMeaning = (text: string) => termsOf(text, language).length > 0;
  return {
    // Each source of the language asks about the same query.
    termsIn: remember((query) => {
      const text = withoutAccents(forgivingKeyOf(query)).replace(/^¿/, '');
      const terms = frames
        .filter(([before, after]) => text.startsWith(before) && text.endsWith(after))
        .map(([before, after]) => text.slice(before.length, text.length - after.length))
        .flatMap((term) => [
          term,
          ...articles.flatMap((word) => (term.startsWith(word) ? term.slice(word.length) : [])),
        ])
        .map((term) => tidy(term.replace(/^["'“«„](.+)["'”»“]$/, '$1')));
      // `what is IT` asks about a term, and `what is it` does not.
      return terms.filter((term) => term && (hasMeaning(term) || query.includes(term.toUpperCase())));
    }, 8),
    questionWordIn: (text) =>
      wordsOf(text)
        .slice(0, 2)
        .find((word) => questionWords.includes(word)),
    singularsOf(word) {
      const singulars = endings
        .filter(([plural]) => word.endsWith(plural))
        .map(([plural, singular]) => word.slice(0, -plural.length) + singular);
      const isPlural =
        singulars.length > 0 && !word.endsWith('ss') && !notPlurals.includes(word) && hasMeaning(word);
      return isPlural ? singulars.filter(({ length }) => length > 1) : [];
    },
    termOf: (word) => (notPlurals.includes(word) ? word : stemOf(word)),
    looksLikeVerb: (word) => endsIn(word, verbEndings) && !endsIn(word, nounEndings),
    hasCompounds: written.compounds === true,
    offer: written.offer,
  };
}

const askingByCode = wordsOn('asking', prepare);
const withNoWords = remember((code) => prepare({}, code));

export const askingIn = (language: unknown): Asking =>
  askingByCode(codeOf(language)) ?? withNoWords(codeOf(language));
