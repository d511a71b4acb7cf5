// A pattern as steps, each of which leads to the next. Ways that meet again share what follows.
import type { Pattern } from './pattern';

/** What can come first from a step on, so that most ways are ruled out by one look-up. */
export interface Opening {
  words: Set<string>;
  hasSlot: boolean;
  hasEnd: boolean;
}

export type Step = { id: number; opening?: Opening } & (
  { kind: 'end' } | { kind: 'choice'; ways: Step[] } | (Exclude<Pattern, { parts: unknown }> & { next: Step })
);

export function toSteps(whole: Pattern): Step {
  let count = 0;
  const choice = (ways: Step[]): Step => ({ id: count++, kind: 'choice', ways });

  /** There is a step for each set of parts that are still to come, and not one for each order. */
  function inAnyOrder(parts: Pattern[], next: Step): Step {
    const byRemaining = [next];
    for (let remaining = 1; remaining < 2 ** parts.length; remaining++) {
      const ways = parts.flatMap((part, at) =>
        remaining & (1 << at) ? [before(part, byRemaining[remaining ^ (1 << at)]!)] : [],
      );
      byRemaining.push(choice(ways));
    }
    return byRemaining.at(-1)!;
  }

  function before(pattern: Pattern, next: Step): Step {
    if (!('parts' in pattern)) return { id: count++, ...pattern, next };
    if (pattern.kind === 'choice') return choice(pattern.parts.map((part) => before(part, next)));
    if (pattern.kind === 'any order') return inAnyOrder(pattern.parts, next);
    return pattern.parts.reduceRight((after, part) => before(part, after), next);
  }

  return before(whole, { id: count++, kind: 'end' });
}

export function openingOf(step: Step): Opening {
  if (step.kind === 'value') return openingOf(step.next);
  if (step.opening) return step.opening;
  const ways = step.kind === 'choice' ? step.ways.map(openingOf) : [];
  return (step.opening = {
    words: new Set(step.kind === 'word' ? [step.word] : ways.flatMap(({ words }) => [...words])),
    hasSlot: step.kind === 'slot' || ways.some(({ hasSlot }) => hasSlot),
    hasEnd: step.kind === 'end' || ways.some(({ hasEnd }) => hasEnd),
  });
}
