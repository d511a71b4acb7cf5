import type { Caller } from '../page/caller';
import { deliver, fetchCall, noteAge, ownCall, owners } from '../page/calls';
import { attempt } from '../page/errors';
import { whenEnded } from '../page/lifetime';
import { createScript, load } from '../page/load';
import { isCallPath, isServerPath, onServer } from '../../shared/urls';

type Method = (...args: unknown[]) => JQuery.jqXHR;

let listenerGroups = 0;

/** Names the listeners that a plugin adds outside the bar, so that they can go when its answer does. */
function trackListeners($: JQueryStatic, found: JQuery, caller: Caller): void {
  const namespace = `.spice${++listenerGroups}`;
  const named = (types: string) => types.replace(/\S+/g, `$&${namespace}`);
  const tracked =
    (method: 'on' | 'one') =>
    (types: string | object, ...rest: unknown[]) => {
      whenEnded(caller.lifetime(), () => found.off(namespace));
      const events =
        typeof types === 'string'
          ? named(types)
          : Object.fromEntries(Object.entries(types).map(([type, handler]) => [named(type), handler]));
      return Reflect.apply($.fn[method], found, [events, ...rest]);
    };
  Object.assign(found, { on: tracked('on'), one: tracked('one') });
}

/** `$.getScript` would run the reply as an inline script, which a content security policy forbids. */
function getScript($: JQueryStatic, caller: Caller, url: string, onSuccess?: () => void) {
  const lifetime = caller.lifetime();
  const result = $.Deferred().done(onSuccess ?? []);
  const request = isCallPath(url)
    ? fetchCall(caller, url, lifetime).then((reply) =>
        attempt(caller, 'a callback', () => deliver(caller, reply)),
      )
    : load(createScript(caller.bar, url)).then((script) => script.remove());
  request.then(
    () => lifetime.aborted || result.resolve(),
    (error) => lifetime.aborted || result.reject(error),
  );
  return result.promise();
}

/** `$.get` and its like take no settings, and the page may share this jQuery, so its defaults change for one call. */
function withCredentials({ ajaxSettings }: JQueryStatic, send: () => JQuery.jqXHR): JQuery.jqXHR {
  const { xhrFields } = ajaxSettings;
  ajaxSettings.xhrFields = { ...xhrFields, withCredentials: true };
  try {
    return send();
  } finally {
    ajaxSettings.xhrFields = xhrFields;
  }
}

/** Makes a selector's matches those of a page with this one bar on it, even if that is in a shadow root. */
function confineToBar(
  found: JQuery<unknown>,
  selector: string,
  { bar }: Caller,
  $: JQueryStatic,
): JQuery<unknown> {
  const isAnotherBars = (element: Element) =>
    (owners.get(element) ?? bar) !== bar || (element.closest('spice-bar') ?? bar.root) !== bar.root;
  const onPage = (found.get() as Element[]).filter((element) => !isAnotherBars(element));
  // A look-up by id stops at the first match, which may be another bar's.
  const own = bar.root?.parentElement ? $(bar.root.parentElement).find(selector).get() : [];
  const all = $.uniqueSort([...onPage, ...own] as Element[]);
  return all.length === found.length && all.length === onPage.length ? found : $(all);
}

/** jQuery as a compiled plugin sees it: it finds its own bar, and its requests go to the server and end with its query. */
export function createPluginJQuery($: JQueryStatic, caller: Caller): JQueryStatic {
  const addressOf = (url: string) =>
    isServerPath(url) ? onServer(caller.settings, ownCall(caller, url)) : url;
  const toServer =
    (method: 'ajax' | 'get' | 'getJSON' | 'post') =>
    (target: string | JQuery.AjaxSettings, ...rest: unknown[]) => {
      const resolved =
        typeof target === 'string' ? addressOf(target) : { ...target, url: addressOf(target.url ?? '') };
      const isOurs = isServerPath(typeof target === 'string' ? target : (target.url ?? ''));
      const send = () => ($[method] as Method)(resolved, ...rest);
      const request = isOurs && caller.settings.credentials === 'include' ? withCredentials($, send) : send();
      whenEnded(caller.lifetime(), () => request.abort());
      request.always(() => noteAge(caller, request.getResponseHeader('spice-age')));
      return request;
    };
  const own: Record<PropertyKey, unknown> = {
    ajax: toServer('ajax'),
    get: toServer('get'),
    getJSON: toServer('getJSON'),
    post: toServer('post'),
    getScript: (url: string, onSuccess?: () => void) => getScript($, caller, url, onSuccess),
  };
  return new Proxy($, {
    get: (target, key) => (Object.hasOwn(own, key) ? own[key] : Reflect.get(target, key)),
    apply(target, self, args) {
      const [selector, context] = args;
      const isSearch = typeof selector === 'string' && !context && !/^\s*(<|$)/.test(selector);
      const matched: JQuery<unknown> = Reflect.apply(target, self, args);
      const found = isSearch ? confineToBar(matched, selector, caller, $) : matched;
      const [first] = found.get();
      const isOutside =
        first === window ||
        (first instanceof Node && first.isConnected && !first.parentElement?.closest('spice-bar'));
      if (isOutside) trackListeners($, found as JQuery, caller);
      return found;
    },
  });
}
