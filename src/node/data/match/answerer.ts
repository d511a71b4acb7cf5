import type { HandleRequest, StructuredAnswer, WordKind } from '../../server/backend/types';
import { keyingOf } from '../formats/rows';
import { keyOf } from '../keys';
import { showArticle, showMatches } from '../show/article';
import { showCategory, showMeanings, showSenses } from '../show/list';
import { showSheet } from '../show/sheet';
import type { Stage } from '../show/stage';
import type { Source } from '../source';
import type { Index } from '../store/store';
import { searchText } from './full-text';
import { listCategory, lookUp } from './look-up';
import { readSheetTriggers } from './sheet-triggers';
import { attemptsAt, searchLink, triggersOf, type Attempt, type Triggers } from './triggers';

/** How one source answers. */
export interface Answerer {
  words: { [kind in WordKind]?: string[] };
  need: Triggers['need'];
  answer(request: HandleRequest, index: Index): Promise<StructuredAnswer | undefined>;
}

async function byKeyword(
  { text }: Attempt,
  index: Index,
  stage: Stage,
): Promise<StructuredAnswer | undefined> {
  const toKey = keyingOf(stage.source);
  const { entry, rows = [] } = (await lookUp(index, text, toKey)) ?? {};
  if (entry?.type === 'meanings') return showMeanings(entry, stage);
  if (entry?.type === 'article') {
    const senses = rows.flatMap((row) => (row.entry.type === 'article' ? row.entry : [])).reverse();
    // A glossary may well have one term twice.
    const hasSenses = stage.source.format === 'table' && senses.length > 1;
    return hasSenses ? showSenses(senses, stage) : showArticle(entry, stage);
  }
  const members = await listCategory(index, text, toKey);
  return members.length ? showCategory(members, stage) : undefined;
}

async function byText(attempt: Attempt, index: Index, stage: Stage): Promise<StructuredAnswer | undefined> {
  const matches = await searchText(index, attempt, stage.source.settings);
  return matches && showMatches(matches, stage);
}

function articleAnswerer(source: Source): Answerer {
  const triggers = triggersOf(source);
  const toKey = keyingOf(source);
  return {
    words: { startend: triggers.phrases },
    need: triggers.need,
    async answer({ query }, index) {
      const stage: Stage = {
        source,
        has: (title) => index.filter.has(toKey(title)),
        linkTo: (title) => searchLink(title, triggers),
      };
      const attempts = attemptsAt(query, triggers);
      // Full text would take a trigger for one more word to find.
      if (source.isFullText && attempts.length > 1)
        attempts.push({ ...attempts.shift()!, isTriggered: false });
      for (const attempt of attempts) {
        const answer = await (source.isFullText ? byText : byKeyword)(attempt, index, stage);
        if (answer) return answer;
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
      const { entry } = (await lookUp(index, nameIn(remainder, trigger), keyOf)) ?? {};
      return entry?.type === 'sheet' && allows(entry, trigger) ? showSheet(entry, source) : undefined;
    },
  };
}

export const createAnswerer = async (source: Source): Promise<Answerer> =>
  source.format === 'cheat-sheets' ? sheetAnswerer(source) : articleAnswerer(source);
