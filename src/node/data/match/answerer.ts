import type { HandleRequest, StructuredAnswer, WordKind } from '../../server/backend/types';
import { keyingOf } from '../formats/rows';
import { isOwnData, sharedMarkOf } from '../names';
import { createInterpreter, type Interpret } from '../own-words/interpret';
import { showSheet } from '../show/sheet';
import type { Source } from '../source';
import type { Index } from '../store/store';
import { mayHaveText } from './full-text';
import { lookUp } from './look-up';
import { readSheetTriggers } from './sheet-triggers';
import { attemptsAt, searchLink, triggersOf, type Triggers } from './triggers';
import { byTitle, firstOf, looseWaysOf, type Asked } from './ways';

/** How a source answers from one index. */
export interface Responder {
  answer(request: HandleRequest): Promise<StructuredAnswer | undefined>;
  /** Whether a query that is no title, and has no trigger, may still be answered. It asks no store. */
  mayAnswer?(query: string): boolean;
}

/** How one source answers. */
export interface Answerer {
  words: { [kind in WordKind]?: string[] };
  need: Triggers['need'];
  from(index: Index): Responder;
}

const literally: Interpret = ({ text }) => ({ wordings: [text], names: [text] });

function articleResponder(source: Source, triggers: Triggers, index: Index): Responder {
  const { settings, isFullText } = source;
  const toKey = keyingOf(source);
  const looseWays = looseWaysOf(source);
  const asked: Asked = {
    source,
    index,
    interpret: isOwnData(source) ? createInterpreter(settings, index.summary.listed) : literally,
    has: (title) => index.filter.has(toKey(title)),
    nameOf: (title, fullName) =>
      fullName && index.filter.has(sharedMarkOf(toKey(title))) ? fullName : title,
    linkTo: (title, fullName) => searchLink(asked.nameOf(title, fullName), triggers),
  };

  function mayAnswer(text: string): boolean {
    const { wordings, names, guess } = asked.interpret({ text, isTriggered: false });
    if (guess || names.slice(1).some(asked.has)) return true;
    return isFullText && wordings.some((wording) => mayHaveText(index, wording, settings));
  }

  return {
    mayAnswer: looseWays.length ? mayAnswer : undefined,
    async answer({ query }) {
      const attempts = attemptsAt(query, triggers);
      const shown = await firstOf(attempts, (attempt) => byTitle(attempt, asked));
      if (shown) return shown;
      const [whole, ...shortened] = attempts;
      // A search by words would take a trigger for one more word to find.
      const loose = shortened.length ? [...shortened, { ...whole!, isTriggered: false }] : attempts;
      return firstOf(looseWays, (way) => firstOf(loose, (attempt) => way(attempt, asked)));
    },
  };
}

function articleAnswerer(source: Source): Answerer {
  const triggers = triggersOf(source);
  return {
    words: { startend: triggers.phrases },
    need: triggers.need,
    from: (index) => articleResponder(source, triggers, index),
  };
}

async function sheetAnswerer(source: Source): Promise<Answerer> {
  const { words, nameIn, allows } = await readSheetTriggers(source);
  return {
    words,
    need: 'always',
    from: (index) => ({
      async answer({ remainder, matched_trigger: trigger }) {
        const entry = await lookUp(index, nameIn(remainder, trigger));
        return entry?.type === 'sheet' && allows(entry, trigger) ? showSheet(entry, source) : undefined;
      },
    }),
  };
}

export const createAnswerer = async (source: Source): Promise<Answerer> =>
  source.format === 'cheat-sheets' ? sheetAnswerer(source) : articleAnswerer(source);
