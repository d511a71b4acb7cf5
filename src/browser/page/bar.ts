import type { Registry } from '../../shared/draw/registry';
import type { Texts } from '../../shared/text/translate';
import type { SpiceConfig } from './config';
import type { SpiceEvents } from './events';
import type { Mount } from './mount-types';

/** One place for answers on a page: its settings, the plugins that have run in it, and its current query. */
export class Bar implements Registry {
  readonly settings: SpiceConfig = {};
  readonly namespaces: Registry['namespaces'] = {};
  readonly byFile: Registry['byFile'] = {};
  /** The global callbacks as this bar's run of each script defined them. Another bar's run replaces the globals. */
  readonly callbacks: Map<string, unknown> = new Map();
  /** The `mount` and the texts of each plugin whose script has them. */
  readonly widgets: Map<string | undefined, { mount?: Mount; texts?: Texts }> = new Map();
  /** Seconds since the API sent a plugin's data, for those of this query whose data is stale. */
  readonly ages: Map<string | undefined, number> = new Map();
  /** The calls of `Spice.add` and of Goodies' `build` hooks that are running, the innermost last. */
  readonly running: { buildOf?: string; hasFailed?: boolean }[] = [];
  /** How many plugins the server has named for the current query. */
  planned = 0;
  /** A stylesheet that must have loaded before any answer shows. */
  stylesheet?: string;
  /** Removes the loader's copy of the stylesheets. While there is one, answers do not wait for the files. */
  dropStyles?: () => void;
  /** The `<spice-bar>` that shows the current query's answers, once there is one. */
  root?: HTMLElement;
  /** Brings that element up to date with `settings` and `ages`. */
  refresh?: () => void;
  /** Searches in place of the runtime's own way, for a bar that the loader drives. */
  search?: (query: string) => Promise<void>;
  #query?: AbortController;

  /** `host` is the bar's `<spice-answers>`. The page's default bar has none. */
  constructor(readonly host?: HTMLElement) {}

  /** Aborts when the current query's answers are cleared. All that outlives its element must listen to it. */
  get lifetime(): AbortSignal {
    return (this.#query ??= new AbortController()).signal;
  }

  get events(): EventTarget {
    return this.host ?? document;
  }

  clear(): void {
    this.#query?.abort();
    this.#query = undefined;
    this.planned = 0;
    this.ages.clear();
  }

  emit<Name extends keyof SpiceEvents>(name: Name, detail: SpiceEvents[Name]): void {
    const bubbles = Boolean(this.host);
    this.events.dispatchEvent(new CustomEvent(name, { detail, bubbles, composed: bubbles }));
  }

  /** An element of this bar's, or else of the page's. Two bars may hold the same id. */
  findById(id: string): HTMLElement | null {
    return this.root?.querySelector(`[id="${CSS.escape(id)}"]`) ?? document.getElementById(id);
  }
}
