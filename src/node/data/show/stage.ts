import type { Source } from '../source';

/** What an answer is drawn with, beside its entry. */
export interface Stage {
  source: Source;
  /** Whether the source has such a title or category. */
  has(title: string): boolean;
  /** What finds one entry: its title, or its full name if others share that. */
  nameOf(title: string, fullName?: string): string;
  /** The link to a search for that name. */
  linkTo(title: string, fullName?: string): string;
}
