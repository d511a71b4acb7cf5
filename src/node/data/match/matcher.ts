import type { CheckedBackend, QueryFields } from '../../server/backend/types';
import type { Hit } from '../../server/engine/triggers';
import type { Served } from '../follow';
import { keyingOf, type KeyOf } from '../formats/rows';
import { hashOf } from '../indexing/filter';
import { CATEGORY_SUFFIX } from './look-up';
import { termsOf } from './terms';
import { looksLikeCode, type Triggers } from './triggers';

export interface Candidate {
  served: Served;
  backend: CheckedBackend;
  need: Triggers['need'];
}

/** Sources that make their keys alike, so that one hash of the query does for all. */
function byKeying(candidates: Candidate[]): Map<KeyOf, Served[]> {
  const groups = new Map<KeyOf, Served[]>();
  for (const { served } of candidates) {
    const toKey = keyingOf(served.source);
    groups.set(toKey, [...(groups.get(toKey) ?? []), served]);
  }
  return groups;
}

function addByTitle(found: Set<Served>, query: string, groups: Map<KeyOf, Served[]>): void {
  for (const [toKey, group] of groups) {
    const hash = hashOf(toKey(query));
    for (const served of group) if (served.index?.filter.holds(hash)) found.add(served);
  }
}

function addByWords(found: Set<Served>, query: string, searched: Served[]): void {
  const byLanguage = new Map<unknown, ReturnType<typeof hashOf>[]>();
  for (const served of searched) {
    const { language } = served.source.settings;
    if (!byLanguage.has(language)) byLanguage.set(language, termsOf(query, language).map(hashOf));
    const hashes = byLanguage.get(language)!;
    if (!hashes.length) continue;
    const quantifier = served.source.settings.every_word === false ? 'some' : 'every';
    if (hashes[quantifier]((hash) => served.index?.filter.holds(hash))) found.add(served);
  }
}

/**
 * Finds the sources that may answer a query which has none of their triggers. It asks no store: each source costs a
 * look at its filter. Those that pass have their `handle` run, as for a trigger.
 */
export function createSourceMatcher(candidates: Candidate[]): (fields: QueryFields) => Hit[] {
  const untriggered = candidates.filter(({ need }) => need === 'never');
  const forAny = byKeying(untriggered);
  const forCode = byKeying(candidates.filter(({ need }) => need !== 'always'));
  const searched = untriggered.map(({ served }) => served).filter(({ source }) => source.isFullText);
  const placeOf = new Map(candidates.map(({ served }, place) => [served, place]));

  return (fields) => {
    const { query } = fields;
    const groups = looksLikeCode(query) ? forCode : forAny;
    const found = new Set<Served>();
    addByTitle(found, query, groups);
    if (CATEGORY_SUFFIX.test(query)) addByTitle(found, query.replace(CATEGORY_SUFFIX, ''), groups);
    if (searched.length) addByWords(found, query, searched);
    return [...found]
      .map((served) => placeOf.get(served)!)
      .sort((a, b) => a - b)
      .map((place): Hit => ({
        backend: candidates[place]!.backend,
        fields,
        trigger: '',
        remainder: query,
        matches: [],
      }));
  };
}
