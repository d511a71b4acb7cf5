import { addTo } from '../../../shared/lists';
import type { CheckedBackend, QueryFields } from '../../server/backend/types';
import type { Hit } from '../../server/engine/triggers';
import type { Served } from '../served';
import { keyingOf, type KeyOf } from '../formats/rows';
import { hashOf } from '../indexing/filter';
import { isOwnData } from '../names';
import { CATEGORY_SUFFIX } from './look-up';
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
    addTo(groups, toKey, served);
  }
  return groups;
}

function addByTitle(found: Set<Served>, query: string, groups: Map<KeyOf, Served[]>): void {
  for (const [toKey, group] of groups) {
    const hash = hashOf(toKey(query));
    for (const served of group) if (served.index?.filter.holds(hash)) found.add(served);
  }
}

/**
 * Finds the sources that may answer a query which has none of their triggers. It asks no store: each source costs a
 * look at its filter, and a site's own data one at its list of entries. Those that pass have their `handle` run, as for a trigger.
 */
export function createSourceMatcher(candidates: Candidate[]): (fields: QueryFields) => Hit[] {
  const untriggered = candidates.filter(({ need }) => need === 'never');
  const forAny = byKeying(untriggered);
  const forCode = byKeying(candidates.filter(({ need }) => need !== 'always'));
  const searched = untriggered
    .map(({ served }) => served)
    .filter(({ source }) => source.isFullText || isOwnData(source));
  const placeOf = new Map(candidates.map(({ served }, place) => [served, place]));

  return (fields) => {
    const { query } = fields;
    const groups = looksLikeCode(query) ? forCode : forAny;
    const found = new Set<Served>();
    addByTitle(found, query, groups);
    if (CATEGORY_SUFFIX.test(query)) addByTitle(found, query.replace(CATEGORY_SUFFIX, ''), groups);
    for (const served of searched)
      if (!found.has(served) && served.responder?.mayAnswer?.(query)) found.add(served);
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
