import { queryOf, type SpiceConfig } from '../page/config';
import type { Controls } from '../page/controls';
import type { SpiceEvents } from '../page/events';
import { readSettings, SETTING_ATTRIBUTES, settingOf } from './attributes';

/** `<spice-answers>`: a bar of its own, which follows its `query`. */
export interface SpiceAnswersElement extends HTMLElement {
  /** The attribute of that name. Without it, the query is the `?q=` of the page's address. */
  query: string | null;
  /** The attribute of that name: where the Spice server is. Default: where the script came from, or the page's origin. */
  server: string | null;
  /** Resolves once each plugin has its response to the current query. It never rejects. */
  readonly ready: Promise<void>;
  /** Changes this bar's settings, for those that have no attribute, such as `strings` and `onError`. */
  configure(settings: SpiceConfig): void;
}

type Events = { [Name in keyof SpiceEvents]: CustomEvent<SpiceEvents[Name]> };

declare global {
  interface HTMLElementTagNameMap {
    'spice-answers': SpiceAnswersElement;
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with the DOM's own.
  interface HTMLElementEventMap extends Events {}
}

const PROPERTIES = ['query', 'server'] as const;

/** Defines the element, unless an earlier script has. `defaults` are the settings of the script's tag. */
export function defineElement(
  createControls: (host: HTMLElement) => Controls,
  defaults: SpiceConfig = {},
): void {
  if (!globalThis.customElements || customElements.get('spice-answers')) return;

  class SpiceAnswers extends HTMLElement {
    static observedAttributes = [...SETTING_ATTRIBUTES, 'server'];
    readonly #controls = createControls(this);
    /** What `configure` has set. An attribute wins over it. */
    readonly #configured: SpiceConfig = { ...defaults, query: undefined };
    #shown: unknown[] = [];
    #searching?: Promise<void>;

    constructor() {
      super();
      // A framework may have set these before the element was defined.
      for (const name of PROPERTIES) {
        const early = Object.getOwnPropertyDescriptor(this, name);
        if (early && Reflect.deleteProperty(this, name)) Reflect.set(this, name, early.value);
      }
    }

    get ready(): Promise<void> {
      return Promise.resolve().then(() => this.#searching);
    }

    configure(settings: SpiceConfig): void {
      Object.assign(this.#configured, settings);
      this.#controls.configure(settings);
      this.connectedCallback();
    }

    // Each waits a moment, so that changes made together, or a move, cost one search at most.
    connectedCallback(): void {
      queueMicrotask(() => this.#update());
    }

    disconnectedCallback(): void {
      this.connectedCallback();
    }

    attributeChangedCallback(name: string): void {
      // Named there, the setting goes back to its default when the attribute is removed.
      if (name !== 'server') this.#configured[settingOf(name) as 'query'] ??= undefined;
      this.connectedCallback();
    }

    #update(): void {
      const settings = {
        ...this.#configured,
        ...readSettings(this, '', SETTING_ATTRIBUTES, this.#configured),
      };
      settings.baseUrl = this.getAttribute('server') ?? settings.baseUrl;
      const query = queryOf(settings);
      const wanted = this.isConnected
        ? [this.getRootNode(), query, settings.baseUrl, settings.safeSearch]
        : [];
      const isNew =
        wanted.length !== this.#shown.length || wanted.some((part, at) => part !== this.#shown[at]);
      this.#shown = wanted;
      this.#controls.configure({ ...settings, query });
      if (!isNew) return;
      if (this.isConnected) this.#searching = this.#controls.search(query);
      else this.#controls.clear();
    }
  }

  for (const name of PROPERTIES) {
    Object.defineProperty(SpiceAnswers.prototype, name, {
      get(this: Element) {
        return this.getAttribute(name);
      },
      set(this: Element, value: string | null | undefined) {
        if (value == null) this.removeAttribute(name);
        else this.setAttribute(name, value);
      },
    });
  }
  customElements.define('spice-answers', SpiceAnswers);
}
