import type { Renderer } from '../../shared/draw/registry';
import type { PlannedAnswer } from '../../shared/protocol';
import type { Bar } from './bar';
import type { SpiceConfig } from './config';

/** Whose code is calling, and for which bar: a compiled plugin, or the page itself, which has no name. */
export interface Caller {
  bar: Bar;
  /** The bar's, with what the server says of this plugin laid over them. */
  settings: SpiceConfig;
  renderer: Renderer;
  name?: string;
  path?: string;
  kind?: 'spice' | 'goodie';
  /** What the server planned for this plugin, if a search led to it. */
  plan?: PlannedAnswer;
  /** Aborted once the query that this code serves is over. */
  lifetime(): AbortSignal;
}
