// What a query to a site's own data may mean, beyond its exact words. All of it is in memory, so both stores agree.
import type { Listed } from '../entry';
import type { Attempt } from '../match/triggers';
import type { Settings } from '../settings';
import { askingIn } from './asking';
import { Faq } from './faq';
import { createGlossary } from './glossary';
import type { Guess } from './guess';
import { endsAsQuestion, FAQ_SHARE, isFaqPage } from './questions';
import { createRewording } from './synonyms';

export interface Meaning {
  /** The query, and the same with synonyms. */
  wordings: string[];
  /** Those, and the terms that they ask about. */
  names: string[];
  guess?: Guess;
}

export type Interpret = (attempt: Attempt) => Meaning;

function questionsAmong(entries: Listed[], { faq, threshold, every_word, language }: Settings): Listed[] {
  if (faq !== undefined) return faq ? entries : [];
  // An owner who set these has said how well a query must match.
  if (threshold !== undefined || every_word !== undefined) return [];
  const { questionWordIn } = askingIn(language);
  const isQuestion = ({ title }: Listed) =>
    endsAsQuestion(title) || (/ .+ /.test(title) && questionWordIn(title));
  if (entries.filter(isQuestion).length >= FAQ_SHARE * entries.length) return entries;
  const pages: Listed[][] = [];
  for (const entry of entries) {
    if (entry.isSection && pages.length) pages.at(-1)!.push(entry);
    else pages.push([entry]);
  }
  return pages.flatMap((page) => {
    const questions = page.filter(isQuestion);
    const isFaq = isFaqPage(questions.length, page.length);
    return isFaq ? questions : questions.filter(({ isSection }) => !isSection);
  });
}

/** An index that is too large to list its entries, or of the first revision, has only `wordings` and `names`. */
export function createInterpreter(settings: Settings, entries: Listed[] = []): Interpret {
  const { language } = settings;
  const reword = createRewording(settings);
  const { termsIn } = askingIn(language);
  const findTerm = createGlossary(entries, language);
  const questions = questionsAmong(entries, settings);
  const faq = questions.length ? new Faq(questions, language) : undefined;

  function interpret({ text, isTriggered }: Attempt): Meaning {
    const wordings = reword(text);
    const names = [...new Set([...wordings, ...termsIn(text).flatMap(reword)])];
    const term = names.reduce<Guess | undefined>((found, name) => found ?? findTerm(name), undefined);
    return { wordings, names, guess: term ?? faq?.guess(names, isTriggered) };
  }

  // The matcher asks first, and then the source's `handle`.
  let last: (Attempt & { meaning: Meaning }) | undefined;
  return (attempt) => {
    if (last?.text !== attempt.text || last.isTriggered !== attempt.isTriggered)
      last = { ...attempt, meaning: interpret(attempt) };
    return last.meaning;
  };
}
