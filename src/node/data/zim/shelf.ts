// Of all the ZIM files, one answers a query.
import { localeOf } from '../../kit/reader';
import type { Wording } from '../../../shared/sentences/wording';
import type { GoodieParts, HandleRequest } from '../../server/backend/types';
import type { Hit, Matcher } from '../../server/engine/triggers';
import type { Question } from './questions';
import type { ZimSource } from './source';

interface Asked {
  zim: ZimSource;
  questions: Question[];
}

type Outcomes = Map<ZimSource, Promise<GoodieParts | undefined>>;

const languageOf = (locale: string): string => locale.split(/[-_]/, 1)[0]!;

/** By language: the question's, the page's or reader's, English, and any other. Then the newest first. */
function inOrder(asked: Asked[], { t, lang }: HandleRequest): Asked[] {
  const spoken = asked.flatMap(({ questions }) => questions[0]!.language ?? []);
  const wanted = [...spoken, t.locale, lang.locale, 'en'].map(languageOf);
  const placeOf = ({ zim }: Asked) => [...wanted, zim.about.language].indexOf(zim.about.language);
  const dateOf = ({ zim }: Asked) => zim.about.date ?? '';
  return asked.toSorted((a, b) => placeOf(a) - placeOf(b) || dateOf(b).localeCompare(dateOf(a)));
}

/** Asks the files in turn until one answers. One that fails keeps its error, and the next is asked. */
async function askInTurn(asked: Asked[], request: HandleRequest): Promise<Outcomes> {
  const outcomes: Outcomes = new Map();
  const locale = localeOf(request.lang);
  for (const { zim, questions } of inOrder(asked, request)) {
    const outcome = zim.answer(questions, locale);
    outcomes.set(zim, outcome);
    if (await outcome.catch(() => undefined)) break;
  }
  return outcomes;
}

/** With texts in each file's language, the engine's own rule for a card's language picks a file, and `t.locale` names it. */
function offerLanguages(zims: ZimSource[]): void {
  const languages = zims.flatMap(({ about }) => about.language || []);
  for (const { backend, wordings } of zims) {
    const texts: Wording = { ...wordings.get('en')!, sentences: [], examples: [], never: [] };
    backend.wordings = new Map(languages.map((language) => [language, texts]));
  }
}

export function createZimMatcher(zims: ZimSource[]): (...query: Parameters<Matcher>) => Hit[] {
  offerLanguages(zims);
  return (fields) => {
    const { query } = fields;
    const asked = zims
      .map((zim) => ({ zim, questions: zim.questionsIn(query) }))
      .filter(({ questions }) => questions.length);
    let outcomes: Promise<Outcomes> | undefined;
    return asked.map(({ zim }) => ({
      backend: zim.backend,
      fields,
      trigger: '',
      remainder: query,
      matches: [],
      handle: async (request) => (await (outcomes ??= askInTurn(asked, request))).get(zim),
    }));
  };
}
