// Which parts of a choice a word can start, so that one look-up rules out the rest.
import { addTo } from '../lists';
import { mayBeEmpty, type Group, type Pattern } from './pattern';

/** Parts are given by their places, in order. */
export interface Branches {
  /** Those that may start with a slot, or take no word. */
  always: readonly number[];
  /** Those that may start with the word, among those that are always tried. */
  byWord: Map<string, readonly number[]>;
  /** How many parts there are. */
  size: number;
}

/** Calls `add` for each word that may come first, and with nothing for a slot. */
function eachOpening(pattern: Pattern, add: (word?: string) => void): void {
  if (pattern.kind === 'word') add(pattern.word);
  if (pattern.kind === 'slot') add();
  if (!('parts' in pattern)) return;
  for (const part of pattern.parts) {
    eachOpening(part, add);
    if (pattern.kind === 'sequence' && !mayBeEmpty(part)) return;
  }
}

export const inOrder = (...lists: (readonly number[])[]): number[] =>
  [...new Set(lists.flat())].sort((a, b) => a - b);

/** A rule is the same object wherever it is used. */
const known = new WeakMap<Group, Branches>();

export function branchesOf(group: Group): Branches {
  let branches = known.get(group);
  if (branches) return branches;
  const [always, byWord] = [[] as number[], new Map<string, number[]>()];
  group.parts.forEach((part, at) => {
    const words = new Set<string | undefined>();
    eachOpening(part, (word) => words.add(word));
    if (words.has(undefined) || mayBeEmpty(part)) always.push(at);
    else for (const word of words) addTo(byWord, word!, at);
  });
  if (always.length) for (const [word, parts] of byWord) byWord.set(word, inOrder(parts, always));
  known.set(group, (branches = { always, byWord, size: group.parts.length }));
  return branches;
}
