// How the bar's markup is made: of the DOM in a browser, and of plain data on the server.
import type { LIMITS } from '../limits';
import type { Renderer } from './registry';

export type Attributes = Record<string, string>;

/** A string is text. What is `false` or absent is left out. */
export type Child<El> = El | string | false | undefined;

export interface Tree<El> {
  create(name: string, attributes: Attributes, ...children: Child<El>[]): El;
  /** Moves all that is in `holder` to the end of `target`, and returns `target`. */
  fill(target: El, holder: El): El;
  /** The element in `holder`, if there is just one and it has this class. */
  soleChild(holder: El, className: string): El | undefined;
  /** Whether anything below an element has one of these classes. */
  holds(element: El, classNames: string[]): boolean;
  addClass(element: El, className: string): void;
}

/** What it takes to draw one plugin's answer. */
export interface Drawing<El> extends Tree<El> {
  renderer: Renderer;
  /** The gate. Gives, for each piece of HTML, a holder of what it lets through. */
  sanitize(pieces: string[], limit: typeof LIMITS.detail): El[];
}
