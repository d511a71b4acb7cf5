import type { Caller } from '../page/caller';
import { deliver, fetchCall } from '../page/calls';
import { attempt } from '../page/errors';
import { whenEnded } from '../page/lifetime';
import { createScript, load } from '../page/load';
import { isCallPath, resolveServerPath } from '../page/urls';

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
    ? fetchCall(url, lifetime).then((reply) => attempt(caller.name, 'a callback', () => deliver(reply)))
    : load(createScript(url)).then((script) => script.remove());
  request.then(
    () => lifetime.aborted || result.resolve(),
    (error) => lifetime.aborted || result.reject(error),
  );
  return result.promise();
}

/** jQuery as a compiled plugin sees it: its requests go to the Spice server, and end with its query. */
export function createPluginJQuery($: JQueryStatic, caller: Caller): JQueryStatic {
  const toServer =
    (method: 'ajax' | 'get' | 'getJSON' | 'post') =>
    (target: string | JQuery.AjaxSettings, ...rest: unknown[]) => {
      const resolved =
        typeof target === 'string'
          ? resolveServerPath(target)
          : { ...target, url: resolveServerPath(target.url ?? '') };
      const request = ($[method] as Method)(resolved, ...rest);
      whenEnded(caller.lifetime(), () => request.abort());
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
      const found: JQuery<unknown> = Reflect.apply(target, self, args);
      const [first] = found.get();
      const isOutside =
        first === window ||
        (first instanceof Node && first.isConnected && !first.parentElement?.closest('spice-bar'));
      if (isOutside) trackListeners($, found as JQuery, caller);
      return found;
    },
  });
}
