import type { SourceError } from '../../../shared/source-error';
import type { CheckedBackend, GoodieParts } from '../../server/backend/types';
import type { Served } from '../served';
import { searchLink, triggersOf } from '../match/triggers';
import { showPage, type Stage } from './card';
import type { About } from './file/about';
import { nameKeyOf } from './keys';
import { lookUp, type Book } from './look-up';
import { createQuestionReader, nameSlot, type Question } from './questions';
import { screen } from './safety';
import { openVolume } from './volume';
import { phrasesOf, readWordings, type Wordings } from './words';

/** One ZIM file, ready to answer. */
export interface ZimSource {
  backend: CheckedBackend;
  about: About;
  wordings: Wordings;
  /** It asks no store, and reads nothing. */
  questionsIn(query: string): Question[];
  answer(questions: Question[], locale: string): Promise<GoodieParts | undefined>;
  close(): Promise<void>;
}

/** Throws if the file cannot be read. `served` need have no index yet. */
export async function openZim(served: Served, onFault: (error: SourceError) => void): Promise<ZimSource> {
  const { source } = served;
  const { path, dir } = source.folder;
  const has = (name: string) => Boolean(served.index?.filter.has(nameKeyOf(name)));
  const wordings = readWordings(dir, nameSlot(has), onFault);
  const triggers = triggersOf(source);
  const { about, read, close } = await openVolume(source);

  // Its hits bring their own `handle`.
  const backend: CheckedBackend = { kind: 'goodie', path, attributes: { handle: () => undefined } };
  const languages = [...wordings.keys()].filter((tag) => ['en', about.language].includes(tag.split('-')[0]!));
  const phrases = (set: string) => phrasesOf(wordings, about.language, set);
  const pageWords = {
    meanings: phrases('meanings'),
    sounds: phrases('sounds'),
    joints: phrases('joints'),
    blanks: phrases('blanks'),
  };
  const stage: Stage = { source, about, wordings, linkTo: (title) => searchLink(title, triggers) };

  async function answer(questions: Question[], locale: string): Promise<GoodieParts | undefined> {
    const book: Book = { index: served.index!, read: (title) => read(title, pageWords), phrases };
    for (const question of questions) {
      const looked = await lookUp(book, question);
      if (!looked) continue;
      const { found, isUnsafe } = screen(looked, phrases);
      return { structured_answer: showPage(found, stage, locale), is_unsafe: isUnsafe };
    }
    return undefined;
  }

  const questionsIn = createQuestionReader({ backend, wordings, languages, triggers, has });
  return { backend, about, wordings, questionsIn, answer, close };
}
