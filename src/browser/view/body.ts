import type { Answer } from '../../shared/answer/answer';
import type { Fields } from '../../shared/answer/options';
import type { Caller } from '../page/caller';

export type ItemHook = 'onItemShown' | 'onItemSelect' | 'onItemUnselect';

/** What a card or a tile view needs from the panel around it. */
export interface Host {
  readonly answer: Answer;
  readonly caller: Caller;
  /** Calls one of the plugin's hooks, if the tab is open. */
  fire(hook: ItemHook, item: Fields): void;
  /** Runs work that the reader set off, and reports a fault in the plugin's part of it. */
  guard(work: () => unknown): boolean;
  /** Fetches `meta.next`. */
  loadNextPage(): Promise<unknown>;
}

/** The content of an answer's panel. */
export interface Body {
  readonly element: HTMLElement;
  /** The elements of the items that are drawn so far. */
  readonly drawn: Map<Fields, HTMLElement>;
  /** Catches up with the answer's items. */
  refresh(): void;
  redraw(item: Fields): void;
  opened(): void;
  closed?(): void;
}
