import type { AddOptions, Fields } from '../answer/options';
import { suggest } from '../../shared/suggest';
import type { Template } from '../answer/template-options';
import { wrap } from '../ddg/jquery';
import { thePage } from '../page/caller';
import { type SpiceConfig, updateConfig } from '../page/config';
import { warn } from '../page/errors';
import { endQuery } from '../page/lifetime';
import { pageHandlebars } from '../render/handlebars';
import { namespaces } from '../render/registry';
import { findPanel, mountBar, reflectPage } from '../view/bar/bar';
import { add, failed, type GoodieHooks } from './add';
import { openPluginScope } from './plugin-scope';
import { search } from './search';

export interface SpiceMethods {
  /** Shows an answer. Its elements are in the page when this returns. */
  add<Raw = Fields, Extra = unknown>(options: AddOptions<Raw, Extra>): void;
  /** Says that there will be no answer. It returns nothing, so `return Spice.failed(id)` works anywhere. */
  failed(id?: string): undefined;
  /** An answer's container as a jQuery object, which is empty if there is none. */
  getDOM(id: string): JQuery;
  /** Registers a Handlebars helper. A compiled plugin's helpers are its own. */
  registerHelper(name: string, helper: (this: never, ...args: never[]) => unknown): void;
  /** Changes the page's settings. */
  configure(settings: SpiceConfig): void;
  /** Clears the last answers and shows the server's for `query`. Resolves once each plugin has its response. */
  search(query: string): Promise<void>;
  /** Removes all answers, with their styles, timers, listeners and requests. */
  clear(): void;
  /** Makes a template of a precompiled Handlebars specification. */
  template(specification: object): Template;
}

/** `Spice.<plugin>`: the plugin's templates by file name, and a Goodie's hooks. */
export type PluginNamespace = Record<string, Template> & GoodieHooks;

export type SpiceApi = SpiceMethods & Record<string, PluginNamespace>;

const SETTINGS =
  'container query queryParam safeSearch baseUrl libUrl searchUrl imageProxy audioProxy faviconUrl flagUrl ' +
  'mapTiles mapAttribution frameHosts theme strings libraries settings nonce onError';

const methods: SpiceMethods = {
  add: (options) => add(thePage, options as AddOptions),
  failed: (id) => failed(thePage, id),
  getDOM: (id) => wrap(findPanel(id)?.element),
  registerHelper: (name, helper) => pageHandlebars().registerHelper(name, helper as () => unknown),
  configure(settings = {}) {
    const known = SETTINGS.split(' ');
    for (const key in settings) {
      if (!known.includes(key)) warn(undefined, `there is no setting "${key}".${suggest(key, known)}`);
    }
    updateConfig(settings);
    reflectPage();
    if (settings.container) mountBar();
  },
  search,
  clear: endQuery,
  template: (specification) => pageHandlebars().template(specification),
};

/** Shows answers. It is also the global `DDH`. */
export const Spice = Object.assign(namespaces, methods, { __plugin: openPluginScope }) as unknown as SpiceApi;
