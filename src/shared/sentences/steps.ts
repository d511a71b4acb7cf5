// A pattern as steps, each of which leads to the next. Ways that meet again share what follows, and a way is made
// only when a query first takes it.
import { branchesOf, type Branches } from './branches';
import type { Group, Pattern } from './pattern';

export interface ChoiceStep {
  id: number;
  kind: 'choice';
  branches: Branches;
  /** The first step of a part. Of parts in any order, one that has been taken has none. */
  way(part: number): Step | undefined;
}

export type Step =
  ChoiceStep | ({ id: number } & ({ kind: 'end' } | (Exclude<Pattern, Group> & { next: Step })));

const UNSET = undefined;

/** Steps of one shape are read much more quickly than steps of five. */
const blank = (id: number) => ({
  id,
  kind: 'end' as const,
  next: UNSET,
  word: UNSET,
  name: UNSET,
  slot: UNSET,
  value: UNSET,
  branches: UNSET,
  way: UNSET,
});

export function toSteps(whole: Pattern): Step {
  let count = 0;
  const step = <Own extends object>(own: Own) => Object.assign(blank(count++) as { id: number }, own);

  function choice(group: Group, make: (part: Pattern, at: number) => Step | undefined): Step {
    const ways: (Step | undefined)[] = [];
    const way = (at: number) => (ways[at] ??= make(group.parts[at]!, at));
    return step({ kind: 'choice' as const, branches: branchesOf(group), way });
  }

  /** There is a step for each set of parts that are still to come, and not one for each order. */
  function inAnyOrder(group: Group, next: Step): Step {
    const byRemaining = [next];
    const stepFor = (remaining: number): Step =>
      (byRemaining[remaining] ??= choice(group, (part, at) =>
        remaining & (1 << at) ? before(part, stepFor(remaining ^ (1 << at))) : undefined,
      ));
    return stepFor(2 ** group.parts.length - 1);
  }

  function before(pattern: Pattern, next: Step): Step {
    if (!('parts' in pattern)) return step({ ...pattern, next });
    if (pattern.kind === 'choice') return choice(pattern, (part) => before(part, next));
    if (pattern.kind === 'any order') return inAnyOrder(pattern, next);
    return pattern.parts.reduceRight((after, part) => before(part, after), next);
  }

  return before(whole, blank(count++));
}

/** Whether the next word that the steps take can be this one. */
export function mayStartWith(step: Step | undefined, word: string, seen = new Set<Step>()): boolean {
  if (!step || seen.has(step)) return false;
  seen.add(step);
  if (step.kind === 'value') return mayStartWith(step.next, word, seen);
  if (step.kind !== 'choice') return step.kind === 'word' && step.word === word;
  const { byWord, always } = step.branches;
  return (byWord.get(word) ?? always).some((part) => mayStartWith(step.way(part), word, seen));
}
