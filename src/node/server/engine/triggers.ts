import { isRecord, WORD_RULES } from '../backend/check';
import type { CheckedBackend, HandleRequest, PatternField, QueryFields, WordKind } from '../backend/types';
import type { Said } from '../sentences/sentence-index';
import { queryFields, splitQuery } from './query';
import { WordIndex, type WordHit } from './word-index';

export interface Hit extends WordHit {
  backend: CheckedBackend;
  fields: QueryFields;
  matches: (string | undefined)[];
  /** Set if a sentence matched, and not a trigger. */
  said?: Said;
  /** The plugin's hit by a trigger, for if it declines its sentence. */
  otherwise?: Hit;
  /** Runs in place of the back end's `handle`, so that a matcher can pass on what it found. */
  handle?(request: HandleRequest): unknown;
}

/**
 * Finds hits that words and patterns cannot: in an index, or in another process. It is asked about every query,
 * gives at most one hit for each back end, and has the time that a `handle` has.
 */
export type Matcher = (fields: QueryFields) => Hit[] | Promise<Hit[]>;

type Trigger = { kind: WordKind; phrase: string } | { field: PatternField; pattern: RegExp };

/** Short and plain, with single spaces. */
const TIDY = /^(?=.{0,400}$)[!-~]+(?: [!-~]+)*$/;

export function listTriggers({ attributes: { triggers = {} } }: CheckedBackend): Trigger[] {
  return Object.entries(isRecord(triggers) ? triggers : { query_raw: triggers }).flatMap(([key, values]) =>
    [values ?? []].flat().map((value): Trigger => {
      if (key in WORD_RULES) return { kind: key as WordKind, phrase: value as string };
      const { source, flags } = value as RegExp;
      // A global or sticky pattern would start where the last query left it.
      return { field: key as PatternField, pattern: new RegExp(source, flags.replace(/[gy]/g, '')) };
    }),
  );
}

/** Returns a function that gives a query's hits, one for each back end: words first, then patterns. */
export function createMatcher(backends: CheckedBackend[]): (query: string) => Hit[] {
  const words = new WordIndex<CheckedBackend>();
  let hasWords = false;
  const patterns: { backend: CheckedBackend; field: PatternField; pattern: RegExp }[] = [];
  for (const backend of backends) {
    const wholeWords = Boolean(backend.attributes.whole_words);
    for (const trigger of listTriggers(backend)) {
      hasWords ||= 'phrase' in trigger;
      if ('phrase' in trigger) words.add(trigger.kind, trigger.phrase, backend, wholeWords);
      else patterns.push({ backend, field: trigger.field, pattern: trigger.pattern });
    }
  }

  return (query) => {
    const parts = hasWords ? splitQuery(query) : undefined;
    const wordHits = parts ? words.match(parts) : [];
    // Most queries fire nothing, and are already as `query` would have them.
    let known: QueryFields | undefined;
    const fields = () => (known ??= queryFields(query, parts));
    const isTidy = TIDY.test(query);
    const hits: Hit[] = [];
    for (const [backend, { remainder, trigger }] of wordHits) {
      hits.push({ backend, fields: fields(), remainder, trigger, matches: [] });
    }
    for (const { backend, field, pattern } of patterns) {
      const text = field === 'query_raw' || (field === 'query' && isTidy) ? query : fields()[field];
      const match = hits.at(-1)?.backend !== backend && pattern.exec(text);
      if (!match) continue;
      const matches = match.length > 1 ? match.slice(1) : ['1'];
      hits.push({ backend, fields: fields(), remainder: '', trigger: match[0], matches });
    }
    return hits;
  };
}
