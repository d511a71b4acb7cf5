import type { Source } from '../source';

/** What an answer is drawn with, beside its entry. */
export interface Stage {
  source: Source;
  /** Whether the source has such a title or category. */
  has(title: string): boolean;
  /** The link to a search for a title. */
  linkTo(title: string): string;
}
