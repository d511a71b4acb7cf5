import { createHash } from 'node:crypto';
import type { PlannedAnswer } from '../../../shared/protocol';
import { asText } from '../../../shared/values';

export interface Sampled {
  query: string;
  name: string;
  /** The result, or the call that would be made. */
  answer: string;
}

export interface Coverage {
  queries: number;
  answered: number;
  /** How many queries each plugin was the first to answer, the commonest first. */
  byPlugin: Record<string, number>;
  sample: Sampled[];
}

function gistOf({ structuredAnswer, call }: PlannedAnswer): string {
  const [item] = [structuredAnswer?.data].flat() as (
    { title?: unknown; unit?: unknown; subtitle?: unknown } | undefined
  )[];
  const parts = [item?.title, item?.unit, item?.subtitle].flat().map(asText).filter(Boolean);
  return parts.join(' · ') || (call ?? '');
}

/** Counts answers, and keeps a sample of them that depends only on the queries and the seed. */
export function createTally(
  size: number,
  seed: string,
): { add(query: string, first?: PlannedAnswer): void; read(): Coverage } {
  const counts = new Map<string, number>();
  let drawn: (Sampled & { lot: string })[] = [];
  let queries = 0;
  const keepBest = () => (drawn = drawn.sort((a, b) => (a.lot < b.lot ? -1 : 1)).slice(0, size));
  return {
    add(query, first) {
      queries++;
      if (!first) return;
      counts.set(first.name, (counts.get(first.name) ?? 0) + 1);
      const lot = createHash('sha256').update(`${seed} ${queries} ${query}`).digest('hex');
      if (drawn.push({ query, name: first.name, answer: gistOf(first), lot }) > 2 * size) keepBest();
    },
    read: () => ({
      queries,
      answered: [...counts.values()].reduce((sum, count) => sum + count, 0),
      byPlugin: Object.fromEntries([...counts].sort(([, a], [, b]) => b - a)),
      sample: keepBest().map(({ query, name, answer }) => ({ query, name, answer })),
    }),
  };
}
