import type { Listed } from '../entry';

export const MOST_OFFERED = 3;

/** The entries that a query may mean, the likeliest first. */
export interface Guess {
  entries: Listed[];
  /** Whether the first may be shown as the answer. */
  isSure: boolean;
  /** Set if they all have this name, and so answer together. */
  name?: string;
}
