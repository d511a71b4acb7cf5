// What a query may be asking of one file.
import { fold } from '../../../shared/sentences/fold';
import type { Slot, SlotContext } from '../../../shared/sentences/slot';
import type { CheckedBackend } from '../../server/backend/types';
import { SentenceIndex } from '../../server/sentences/sentence-index';
import { attemptsAt, type Triggers } from '../match/triggers';
import { nameKeyOf } from './keys';
import type { Wordings } from './words';

const LONGEST_NAME = 30;
const NO_READER = { locale: 'en-US', country: '', zone: '' };

export interface Question {
  name: string;
  /** The row that is asked for. */
  fact?: string;
  /** The language of its sentence, unless that is English or it is a bare name. */
  language?: string;
}

/** Whether the file may have such a title. */
type Has = (name: string) => boolean;

/** Reads a name that the file has, as it stands and without its article. `The Who` is not `Who`, so that comes first. */
export function nameSlot(has: Has): Slot<string[]> {
  function read(text: string, { words }: SlotContext) {
    const [, first = '', rest = ''] = /^([^\s'’]+)[ '’](.+)/.exec(text) ?? [];
    const names = words!('articles').has(fold(first)) ? [text, rest] : [text];
    const value = names.filter((name) => has(name) && !words!('no_names').has(nameKeyOf(name)));
    return value.length ? { value } : undefined;
  }
  return { read, longest: LONGEST_NAME };
}

interface Parts {
  backend: CheckedBackend;
  wordings: Wordings;
  languages: string[];
  triggers: Triggers;
  has: Has;
}

/**
 * Returns the function that gives a query's readings, the likeliest first. The sentences are matched here and not by
 * the engine, which would put `what is {name}` before answers that know more.
 */
export function createQuestionReader(parts: Parts): (query: string) => Question[] {
  const { backend, wordings, languages, triggers, has } = parts;
  const sentences = new SentenceIndex([{ ...backend, wordings }]);

  function bySentence(text: string): Question[] {
    const [said] = sentences.match(text, languages, () => NO_READER);
    if (!said) return [];
    const { name: names = [], fact } = said.slots as { name?: string[]; fact?: string };
    const isEnglish = said.isAlsoEnglish || said.sentence.language === 'en';
    return names.map((name) => ({ name, fact, language: isEnglish ? undefined : said.sentence.language }));
  }

  return (query) =>
    attemptsAt(query, triggers).flatMap(({ text }) => {
      if (!has(text)) return bySentence(text);
      // `What Is Love` is a title, and `what is love` a question.
      const isTitled = /^\S+ \p{Lu}\p{Ll}/u.test(text);
      return isTitled ? [{ name: text }, ...bySentence(text)] : [...bySentence(text), { name: text }];
    });
}
