import type { Source } from '../source';

/** What an answer is drawn with, beside its entry. */
export interface Stage {
  source: Source;
  /** Whether the source has such a title or category. */
  has(title: string): boolean;
  /** The link to a search for a title, or for an entry's full name if others share its title. */
  linkTo(title: string, fullName?: string): string;
}
