import type { AddOptions, Fields } from '../../shared/answer/options';
import type { Template } from '../../shared/answer/template-options';
import type { Controls } from '../page/controls';
import type { GoodieHooks } from './add';
import { thePage } from './callers';
import { controlsOf } from './controls';
import { pageHandlebars } from './handlebars';
import { answerMethods, openPluginScope, type PluginScript, type ScopeOpener } from './plugin-scope';

export interface SpiceMethods extends Controls {
  /** Shows an answer. Its elements are in the page when this returns. */
  add<Raw = Fields, Extra = unknown>(options: AddOptions<Raw, Extra>): void;
  /** Says that there will be no answer. It returns nothing, so `return Spice.failed(id)` works anywhere. */
  failed(id?: string): undefined;
  /** An answer's container as a jQuery object, which is empty if there is none. */
  getDOM(id: string): JQuery;
  /** Registers a Handlebars helper. A compiled plugin's helpers are its own. */
  registerHelper(name: string, helper: (this: never, ...args: never[]) => unknown): void;
  /** Makes a template of a precompiled Handlebars specification. */
  template(specification: object): Template;
}

/** `Spice.<plugin>`: the plugin's templates by file name, and a Goodie's hooks. */
export type PluginNamespace = Record<string, Template> & GoodieHooks;

export type SpiceApi = SpiceMethods & Record<string, PluginNamespace>;

const methods: SpiceMethods = {
  ...answerMethods(thePage),
  ...controlsOf(thePage),
  registerHelper: (name, helper) => pageHandlebars().registerHelper(name, helper as () => unknown),
  template: (specification) => pageHandlebars().template(specification),
};

/** What a compiled script calls first. One that a search loads serves that query; the page's own serve them all. */
const __plugin: ScopeOpener = (...given) =>
  (document.currentScript as PluginScript | null)?.openScope?.(...given) ??
  openPluginScope(thePage, ...given);

/** Shows answers. It is also the global `DDH`. */
export const Spice = Object.assign(thePage.bar.namespaces, methods, { __plugin }) as unknown as SpiceApi;
