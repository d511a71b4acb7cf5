import type { CheckedBackend } from '../../server/backend/types';
import type { Hit, Matcher } from '../../server/engine/triggers';
import { keyingOf, type KeyOf } from '../formats/rows';
import { hashOf, type Hash, type KeyFilter } from '../indexing/filter';
import type { Source } from '../source';
import { CATEGORY_SUFFIX } from './look-up';
import { termsOf } from './terms';
import { looksLikeCode, type Triggers } from './triggers';

export interface Candidate {
  source: Source;
  backend: CheckedBackend;
  need: Triggers['need'];
  /** Nothing, while it has no index. */
  filter(): KeyFilter | undefined;
}

/**
 * Finds the sources that may answer a query which has none of their triggers. It asks no store: the query is hashed
 * once, and each source costs a look at its filter. Those that pass have their `handle` run, as for a trigger.
 */
export function createSourceMatcher(candidates: Candidate[]): Matcher {
  const forCode = candidates
    .filter(({ need }) => need !== 'always')
    .map((one) => ({ ...one, toKey: keyingOf(one.source) }));
  const forAny = forCode.filter(({ need }) => need === 'never');

  return (fields) => {
    const { query } = fields;
    const texts = CATEGORY_SUFFIX.test(query) ? [query, query.replace(CATEGORY_SUFFIX, '')] : [query];
    const keyHashes = new Map<KeyOf, Hash[]>();
    let termHashes: Hash[] | undefined;
    const hits: Hit[] = [];
    for (const { source, backend, filter: filterOf, toKey } of looksLikeCode(query) ? forCode : forAny) {
      const filter = filterOf();
      if (!filter) continue;
      let hashes = keyHashes.get(toKey);
      if (!hashes) keyHashes.set(toKey, (hashes = texts.map((text) => hashOf(toKey(text)))));
      let mayAnswer = filter.hasAny(hashes);
      if (!mayAnswer && source.isFullText) {
        termHashes ??= termsOf(query).map(hashOf);
        mayAnswer =
          source.settings.every_word === false ? filter.hasAny(termHashes) : filter.hasAll(termHashes);
      }
      if (mayAnswer) hits.push({ backend, fields, trigger: '', remainder: query, matches: [] });
    }
    return hits;
  };
}
