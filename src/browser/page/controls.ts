import type { SpiceConfig } from './config';

/** What a page does with a bar. */
export interface Controls {
  /** Changes the bar's settings. */
  configure(settings: SpiceConfig): void;
  /** Clears the last answers and shows the server's for `query`. Resolves once each plugin has its response. */
  search(query: string): Promise<void>;
  /** Removes all answers, with their styles, timers, listeners and requests. */
  clear(): void;
}
