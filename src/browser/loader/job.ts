import type { ShownReply, StreamHead } from '../../shared/protocol';
import type { SpiceConfig } from '../page/config';
import type { Controls } from '../page/controls';

/** One search, as the loader hands it to the runtime. A cached loader meets later runtimes, so this only grows. */
export interface Job {
  /** The bar's `<spice-answers>`; none for the default bar. */
  host?: HTMLElement;
  settings: SpiceConfig;
  head: StreamHead;
  /** The data of each answer that has a call, by the plugin's name, as it arrives. */
  replies: Map<string, Promise<ShownReply>>;
  /** Aborts when the answers are cleared. */
  signal: AbortSignal;
  search: Controls['search'];
  trustScriptUrl(url: string): string;
  /** To be called once no more answers are expected. */
  onSettled(): void;
  /** Set if the loader has put a copy of the stylesheets on the page. To be called once the files have loaded. */
  dropStyles?(): void;
}

export interface Runtime {
  /** `shown` resolves once each plugin has its response. */
  run(job: Job): { configure: Controls['configure']; shown: Promise<void> };
}
