import type { HandleRequest, StructuredAnswer, WordKind } from '../../server/backend/types';
import { keyingOf } from '../formats/rows';
import { isOwnData, sharedMarkOf } from '../names';
import { showArticle, showMatches } from '../show/article';
import { showCategory, showMeanings, showNamed } from '../show/list';
import { showSheet } from '../show/sheet';
import type { Stage } from '../show/stage';
import type { Source } from '../source';
import type { Index } from '../store/store';
import { searchText } from './full-text';
import { listCategory, lookUp } from './look-up';
import { findNamed } from './named';
import { readSheetTriggers } from './sheet-triggers';
import { attemptsAt, searchLink, triggersOf, type Attempt, type Triggers } from './triggers';

/** How one source answers. */
export interface Answerer {
  words: { [kind in WordKind]?: string[] };
  need: Triggers['need'];
  answer(request: HandleRequest, index: Index): Promise<StructuredAnswer | undefined>;
}

type Way = (attempt: Attempt, index: Index, stage: Stage) => Promise<StructuredAnswer | undefined>;

const byKeyword: Way = async ({ text }, index, stage) => {
  const entry = await lookUp(index, text);
  if (entry?.type === 'meanings') return showMeanings(entry, stage);
  return entry?.type === 'article' ? showArticle(entry, stage) : undefined;
};

const byName: Way = async ({ text }, index, stage) => {
  const named = await findNamed(index, text, keyingOf(stage.source));
  // Longtail's documents of one title answer one question, and the best comes first.
  if (named && stage.source.format === 'longtail') return showArticle(named.articles[0]!, stage);
  return named && showNamed(named, stage);
};

const byCategory: Way = async ({ text }, index, stage) => {
  const members = await listCategory(index, text, keyingOf(stage.source));
  return members.length ? showCategory(members, stage) : undefined;
};

const byText: Way = async (attempt, index, stage) => {
  const matches = await searchText(index, attempt, stage.source.settings);
  return matches && showMatches(matches, stage);
};

function waysOf(source: Source): Way[] {
  if (source.isFullText) return [byName, byText];
  const byTitle = isOwnData(source) ? byName : byKeyword;
  return [async (...asked) => (await byTitle(...asked)) ?? byCategory(...asked)];
}

function articleAnswerer(source: Source): Answerer {
  const triggers = triggersOf(source);
  const toKey = keyingOf(source);
  const ways = waysOf(source);
  return {
    words: { startend: triggers.phrases },
    need: triggers.need,
    async answer({ query }, index) {
      const stage: Stage = {
        source,
        has: (title) => index.filter.has(toKey(title)),
        linkTo: (title, fullName) =>
          searchLink(fullName && index.filter.has(sharedMarkOf(toKey(title))) ? fullName : title, triggers),
      };
      const attempts = attemptsAt(query, triggers);
      const [whole, ...shortened] = attempts;
      // A search by words would take a trigger for one more word to find.
      const forWords = shortened.length ? [...shortened, { ...whole!, isTriggered: false }] : attempts;
      for (const way of ways) {
        for (const attempt of way === byText ? forWords : attempts) {
          const answer = await way(attempt, index, stage);
          if (answer) return answer;
        }
      }
      return undefined;
    },
  };
}

async function sheetAnswerer(source: Source): Promise<Answerer> {
  const { words, nameIn, allows } = await readSheetTriggers(source);
  return {
    words,
    need: 'always',
    async answer({ remainder, matched_trigger: trigger }, index) {
      const entry = await lookUp(index, nameIn(remainder, trigger));
      return entry?.type === 'sheet' && allows(entry, trigger) ? showSheet(entry, source) : undefined;
    },
  };
}

export const createAnswerer = async (source: Source): Promise<Answerer> =>
  source.format === 'cheat-sheets' ? sheetAnswerer(source) : articleAnswerer(source);
