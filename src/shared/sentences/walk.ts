import type { Query } from './query';
import type { SlotContext } from './slot';
import type { Step } from './steps';

export interface Walk {
  /** The tokens before which the steps can end. */
  ends: number[];
  /** The furthest token that any way reached, and how many of the steps' own words that way had. */
  furthest: { at: number; words: number };
}

/** Follows steps from one token, as far as they go. Slots are read only if there is a `context` for them. */
export function walk(first: Step, query: Query, from: number, context?: SlotContext): Walk {
  const { tokens } = query;
  const result: Walk = { ends: [], furthest: { at: from, words: 0 } };
  const seen = new Set<number>();

  function go(step: Step, at: number, words: number): void {
    if (step.kind === 'word') {
      const next = query.findWord(step.word, at);
      if (next >= 0) arrive(step.next, next + 1, words + 1);
    } else if (step.kind === 'choice') {
      for (const part of query.partsAt(step.branches, at)) {
        const way = step.way(part);
        if (way) go(way, at, words);
      }
    } else if (step.kind === 'value') {
      arrive(step.next, at, words);
    } else if (step.kind === 'end') {
      result.ends.push(at);
    } else if (context) {
      for (const start of new Set([at, query.passPunctuation(at)]))
        for (let end = start + 1; end <= tokens.length; end++)
          if (query.read(step.slot, start, end, context)) arrive(step.next, end, words);
    }
  }

  function arrive(step: Step, at: number, words: number): void {
    const key = step.id * (tokens.length + 1) + at;
    if (seen.has(key)) return;
    seen.add(key);
    const { furthest } = result;
    if (words > furthest.words || (words === furthest.words && at > furthest.at))
      result.furthest = { at, words };
    go(step, at, words);
  }

  go(first, from, 0);
  return result;
}
