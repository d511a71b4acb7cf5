import type { SpiceConfig } from './config';

/** What a page does with a bar. */
export interface Controls {
  /** Changes the bar's settings. */
  configure(settings: SpiceConfig): void;
  /**
   * Shows the server's answers for `query` in the room of the last ones. It may be called at every key, as a query that
   * closely follows another waits for a pause. Resolves once each plugin has its response, or the query is replaced.
   */
  search(query: string): Promise<void>;
  /** Removes all answers, with their styles, timers, listeners and requests. */
  clear(): void;
}
