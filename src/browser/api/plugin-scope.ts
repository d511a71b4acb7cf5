import type { AddOptions } from '../../shared/answer/options';
import { addTemplates } from '../../shared/draw/handlebars';
import { OptionError } from '../../shared/option-error';
import type { Texts } from '../../shared/text/translate';
import { isServerPath, onServer } from '../../shared/urls';
import { lookUp } from '../../shared/values';
import { getJQuery, wrap } from '../ddg/jquery';
import { loadedLibrary } from '../ddg/libraries';
import { pageGlobals } from '../ddg/page-globals';
import type { Caller } from '../page/caller';
import { claimCallbacks, noteAge, ownCall } from '../page/calls';
import { defineLazily } from '../page/globals';
import { whenEnded } from '../page/lifetime';
import type { Mount } from '../page/mount-types';
import { optional } from '../page/optional';
import { registerClickHandlers } from '../render/click-handlers';
import { findPanel } from '../view/bar/bar';
import { add, failed } from './add';
import { createPluginDDG, goodiePaths } from './ddg';
import { createPluginHandlebars } from './handlebars';

/** What the compiler says of a plugin. Compiled scripts are stored by users, so this only ever grows. */
interface Manifest {
  name: string;
  path: string;
  kind: 'spice' | 'goodie';
  /** Whether the script calls its own callback as it loads. */
  callsItself: boolean;
}

export type ScopeOpener = (manifest: Manifest, templates: Record<string, TemplateSpecification>) => object;

/** A script that a search loads carries the way to its own bar, which may even be another copy of the runtime's. */
export type PluginScript = HTMLScriptElement & { openScope?: ScopeOpener };

/** The names of the compiled plugins whose script calls its own callback as it loads. */
export const selfCalling = new Set<string>();

/** Lets a build add to what plugins see: `members` of `Spice`, and bare `names`. */
export const scopeExtensions: ((plugin: Caller, members: object, names: Record<string, unknown>) => void)[] =
  [];

export const answerMethods = (caller: Caller) => ({
  add: (options: object) => add(caller, options as AddOptions),
  failed: (id?: string) => failed(caller, id),
  getDOM: (id: string) => wrap(findPanel(caller.bar, id)?.element),
});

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
  (caller: Caller): typeof fetch =>
  (target, options) =>
    new Promise((resolve, reject) => {
      const signal = caller.lifetime();
      const isOurs = typeof target === 'string' && isServerPath(target);
      const url = isOurs ? onServer(caller.settings, ownCall(caller, target)) : target;
      const credentials = isOurs ? caller.settings.credentials : undefined;
      const onResponse = (response: Response) => {
        noteAge(caller, response.headers.get('spice-age'));
        resolve(response);
      };
      // A request that ends with its query never settles, so the plugin need not handle that.
      fetch(url, { signal, credentials, ...options }).then(
        onResponse,
        (error) => signal.aborted || reject(error),
      );
    });

/** Stands in for what only the full build has. */
const notInThisBuild = (name: string) => () => {
  throw new OptionError(
    name,
    'is not in this build of Spice. Load dist/spice.js or the loader in its place.',
  );
};

/** Registers a compiled plugin's templates, and returns the names that its script sees in place of globals. */
export function openPluginScope(
  caller: Caller,
  ...[manifest, specifications]: Parameters<ScopeOpener>
): object {
  const { name, path, kind, callsItself } = manifest;
  const { bar } = caller;
  const plugin: Caller = { ...caller, name, path, kind };
  selfCalling[callsItself ? 'add' : 'delete'](name);
  if (kind === 'goodie') goodiePaths.add(path);
  claimCallbacks(bar, name);

  const Handlebars = createPluginHandlebars(plugin);
  addTemplates(Handlebars, plugin.renderer, name, specifications);
  const members = {
    ...answerMethods(plugin),
    registerHelper: Handlebars.registerHelper.bind(Handlebars),
    template: Handlebars.template,
    render: notInThisBuild('Spice.render'),
  };
  const Spice = new Proxy(bar.namespaces, {
    get: (target, key) => lookUp(members, key) ?? Reflect.get(target, key),
  });
  const widget: { mount?: Mount; texts?: Texts } = {};
  bar.widgets.set(name, widget);
  const scope = Object.assign(Object.create(null), timers(plugin), {
    Spice,
    DDH: Spice,
    DDG: createPluginDDG(plugin),
    Handlebars,
    fetch: pluginFetch(plugin),
    nra: notInThisBuild('nra'),
    __mount: (mount: Mount) => (widget.mount = mount),
    __texts(messages: Texts['messages']) {
      widget.texts = { locale: 'en', messages, ...caller.plan?.texts };
      members.registerHelper('t', optional.textHelper!(widget.texts));
    },
    __clickHandlers: (handlers: Parameters<typeof registerClickHandlers>[2]) =>
      members.registerHelper('click-handler', registerClickHandlers(bar, name, handlers)),
  });

  let $: JQueryStatic | undefined;
  const jQuery = () => ($ ??= getJQuery() && optional.createPluginJQuery?.(getJQuery()!, plugin));
  const library = (libraryName: string, global: string) => () =>
    loadedLibrary(libraryName, plugin) ?? Reflect.get(window, global);
  const lazy = {
    ...pageGlobals(plugin),
    $: jQuery,
    jQuery,
    moment: library('moment.js', 'moment'),
    math: library('math.js', 'math'),
    L: library('maps', 'L'),
  };
  for (const [key, get] of Object.entries(lazy)) defineLazily(scope, key, get);
  for (const extend of scopeExtensions) extend(plugin, members, scope);
  return scope;
}
