import { queryLifetime } from './lifetime';

/** Whose code is calling: a compiled plugin, or the page itself, which has no name. */
export interface Caller {
  name?: string;
  path?: string;
  kind?: 'spice' | 'goodie';
  /** Aborted once the query that this code serves is over. */
  lifetime(): AbortSignal;
}

export const thePage: Caller = { lifetime: queryLifetime };
