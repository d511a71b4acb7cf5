import { addTo } from '../../../shared/lists';
import type { Listed } from '../entry';
import { codeOf, languageNamed } from '../match/language';
import { isOtherSymbol } from '../names';
import { partOf } from './english';
import { formsOf, lettersOf, queryFormsIn, type Forms } from './forms';
import type { Guess } from './guess';
import { Speller } from './speller';

/** With no dictionary, a shorter slip may well be another word. */
const SURE_LETTERS = 8;

interface Term {
  name: string;
  entry: Listed;
}

const termsOf = (entry: Listed): Term[] =>
  [entry.title, ...(entry.aliases ?? []), ...(entry.implied ?? [])].map((name) => ({ name, entry }));

/** Finds a term in the plural or the singular, with other hyphens and spaces, or with one slip. */
export function createGlossary(entries: Listed[], setting: unknown): (text: string) => Guess | undefined {
  const language = codeOf(setting);
  const { isEnglish, stopWords } = languageNamed(language);
  const [byLetters, bySingular] = [new Map<string, Term[]>(), new Map<string, Term[]>()];
  const spellings = new Set<string>();
  for (const term of entries.filter(({ isSection }) => !isSection).flatMap(termsOf)) {
    const forms = formsOf(term.name, language);
    if (!forms) continue;
    addTo(byLetters, forms.letters, term);
    // The S of DNS makes no plural, and an abbreviation that is a letter off is another one.
    if (!/\p{Lu}$/u.test(term.name))
      for (const { letters } of forms.singulars) addTo(bySingular, letters, term);
    if (/\p{Ll}/u.test(term.name)) spellings.add(forms.spelling);
  }
  const speller = new Speller(spellings);
  const queryForms = queryFormsIn(language);

  function slipsOf(typed: Forms): Term[] {
    // `sport` is no slip for `Port`, nor `pull bequest` for `Pull request`.
    const isSlipFor = (spelling: string) => {
      const others = typed.spelling.split(' ').filter((word) => !spelling.split(' ').includes(word));
      return !isEnglish || others.some((word) => !stopWords.has(word) && partOf(word) === 'none');
    };
    const near = speller.near(typed.spelling);
    for (const { spelling } of typed.singulars) near.push(...speller.near(spelling));
    return near.filter(isSlipFor).flatMap((spelling) => byLetters.get(lettersOf(spelling))!);
  }

  return (text) => {
    const typed = queryForms(text);
    if (!typed) return undefined;
    const { letters, singulars } = typed;
    const alike =
      byLetters.get(letters) ??
      bySingular.get(letters) ??
      singulars.flatMap((singular) => byLetters.get(singular.letters) ?? []);
    const terms = (alike.length ? alike : slipsOf(typed)).filter(({ name }) => !isOtherSymbol(text, name));
    if (!terms.length) return undefined;
    const found = [...new Set(terms.map(({ entry }) => entry))];
    const isOneName = new Set(terms.map(({ name }) => name.toLowerCase())).size === 1;
    // `gps` may be no plural of `GP`, though `GPs` is.
    const mayBeAnother = letters.length <= 3 && !byLetters.has(letters) && !/\p{Lu}\p{Ll}$/u.test(text);
    // `reuters` is a slip and a plural away from `Router`.
    const isPlainSlip = () =>
      speller.near(typed.spelling).length > 0 && (isEnglish || letters.length >= SURE_LETTERS);
    const isPlain = alike.length ? !mayBeAnother : isPlainSlip();
    return {
      entries: found,
      isSure: isPlain && (found.length === 1 || isOneName),
      name: found.length > 1 ? terms[0]!.name : undefined,
    };
  };
}
