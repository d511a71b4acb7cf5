import type { Translate } from '../../shared/text/translate';

export interface MountContext<Data = unknown> {
  /** The answer's `data`, as it was first drawn. */
  data: Data;
  /** Draws the same templates with other data. It keeps the focus, the caret and what is being typed. */
  update(data: Data): void;
  /** The `data` that this plugin gives for another query, or nothing if it has none or the server is away. */
  ask(query: string): Promise<Data | undefined>;
  /** Aborts when the answer goes. */
  signal: AbortSignal;
  t: Translate;
}

/**
 * A script's export `mount`. It runs once, when its answer first shows.
 *
 * @example
 * export const mount: Mount<{ title: number }> = (root, { data, update }) => {
 *   root.addEventListener('click', () => update((data = { title: data.title + 1 })));
 * };
 */
export type Mount<Data = unknown> = (root: HTMLElement, context: MountContext<Data>) => unknown;
