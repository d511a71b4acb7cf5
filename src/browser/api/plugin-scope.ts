import type { AddOptions, Fields } from '../answer/options';
import { getJQuery } from '../ddg/jquery';
import { loadedLibrary, requireFor } from '../ddg/libraries';
import { pageGlobals } from '../ddg/page-globals';
import { createPluginJQuery } from '../ddg/plugin-jquery';
import { lookUp } from '../ddg/values';
import type { Caller } from '../page/caller';
import { defineLazily } from '../page/globals';
import { queryLifetime, whenEnded } from '../page/lifetime';
import { resolveServerPath } from '../page/urls';
import { registerClickHandlers } from '../render/click-handlers';
import { createPluginHandlebars } from '../render/handlebars';
import type { Helper } from '../render/helpers/helper';
import { namespaces, templatesByFile } from '../render/registry';
import { add, failed } from './add';
import { DDG, goodiePaths } from './ddg';

/** What the compiler says of a plugin. Compiled scripts are stored by users, so this only ever grows. */
interface Manifest {
  name: string;
  path: string;
  kind: 'spice' | 'goodie';
  /** Whether the script calls its own callback as it loads. */
  callsItself: boolean;
}

export interface Plugin extends Manifest, Caller {
  name: string;
  path: string;
  kind: Manifest['kind'];
}

/** The compiled plugins that have run, by name. */
export const plugins = new Map<string, Plugin>();

/** A script that `Spice.search` loads serves that one query. One that the page loads serves them all. */
export const scriptLifetimes = new WeakMap<Element, AbortSignal>();

/** Lets a build add to what plugins see: `members` of `Spice`, and bare `names`. */
export const scopeExtensions: ((plugin: Plugin, members: object, names: object) => void)[] = [];

function timers({ lifetime }: Caller) {
  const setter =
    (repeats: boolean) =>
    (run: TimerHandler, delay?: number, ...args: unknown[]) => {
      const signal = lifetime();
      const stop = () => clearTimeout(id);
      const id = (repeats ? setInterval : setTimeout)(run, delay, ...args);
      whenEnded(signal, stop);
      // A plugin may set a timeout every few milliseconds; each must not leave a listener behind.
      if (!repeats) setTimeout(() => signal.removeEventListener('abort', stop), delay);
      return id;
    };
  return { setTimeout: setter(false), setInterval: setter(true) };
}

const pluginFetch =
  ({ lifetime }: Caller): typeof fetch =>
  (target, options) =>
    new Promise((resolve, reject) => {
      const signal = lifetime();
      // A request that ends with its query never settles, so the plugin need not handle that.
      fetch(typeof target === 'string' ? resolveServerPath(target) : target, { signal, ...options }).then(
        resolve,
        (error) => signal.aborted || reject(error),
      );
    });

/** Registers a compiled plugin's templates, and returns the names that its script sees in place of globals. */
export function openPluginScope(
  manifest: Manifest,
  specifications: Record<string, TemplateSpecification>,
): object {
  const { name } = manifest;
  const boundLifetime = scriptLifetimes.get(document.currentScript!);
  const plugin: Plugin = { ...manifest, lifetime: () => boundLifetime ?? queryLifetime() };
  plugins.set(name, plugin);
  if (plugin.kind === 'goodie') goodiePaths.add(plugin.path);

  const Handlebars = createPluginHandlebars();

  const entries = Object.entries(specifications).map(([file, given]) => [file, Handlebars.template(given)]);
  const templates = Object.fromEntries(entries);
  namespaces[name] = Object.assign(lookUp(namespaces, name) ?? {}, templates);
  Object.assign(templatesByFile, templates);
  const include = Handlebars.helpers.include as Helper;
  // Another plugin may have a file of the same name.
  Handlebars.helpers.include = function (this: Fields, reference: unknown, ...rest: unknown[]) {
    return include.call(this, lookUp(templates, reference) ?? reference, ...rest);
  };

  const members = {
    add: (options: AddOptions) => add(plugin, options),
    failed: (id?: string) => failed(plugin, id),
    registerHelper: Handlebars.registerHelper.bind(Handlebars),
  };
  const Spice = new Proxy(namespaces, {
    get: (target, key) => lookUp(members, key) ?? Reflect.get(target, key),
  });
  const scope = Object.assign(Object.create(null), timers(plugin), {
    Spice,
    DDH: Spice,
    DDG: Object.assign(Object.create(DDG), { require: requireFor(plugin) }),
    Handlebars,
    fetch: pluginFetch(plugin),
    __clickHandlers: (handlers: Parameters<typeof registerClickHandlers>[1]) =>
      members.registerHelper('click-handler', registerClickHandlers(name, handlers)),
  });

  let $: JQueryStatic | undefined;
  const jQuery = () => ($ ??= getJQuery() && createPluginJQuery(getJQuery()!, plugin));
  const library = (libraryName: string, global: string) => () =>
    loadedLibrary(libraryName, plugin) ?? Reflect.get(window, global);
  const lazy = {
    ...pageGlobals,
    $: jQuery,
    jQuery,
    moment: library('moment.js', 'moment'),
    L: library('maps', 'L'),
  };
  for (const [key, get] of Object.entries(lazy)) defineLazily(scope, key, get);
  for (const extend of scopeExtensions) extend(plugin, members, scope);
  return scope;
}
