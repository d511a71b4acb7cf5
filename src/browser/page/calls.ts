import { OptionError } from '../../shared/option-error';
import type { CallReply } from '../../shared/protocol';
import { isCallPath, onServer } from '../../shared/urls';
import type { Bar } from './bar';
import type { Caller } from './caller';
import { fetchWhenReady } from './fetch-when-ready';
import { whenEnded } from './lifetime';
import { createScript } from './load';

export interface Reply {
  /** The callback that the reply names; none when it is bare JSON. */
  callback?: string;
  json?: unknown;
}

/** Remembers that the server covered an outage with old data, so that the answer can say so. */
export function noteAge({ bar, name }: Caller, age: string | number | null | undefined): void {
  if (age == null) return;
  bar.ages.set(name, Math.max(Number(age), bar.ages.get(name) ?? 0));
  bar.refresh?.();
}

/**
 * Reads a call's reply as data rather than running it as a script, so that a late one can be dropped
 * and no policy has to allow inline scripts.
 */
export function readReply(caller: Caller, { status, body, age }: CallReply): Reply {
  if (status !== 200) throw new Error(`the server answered ${status}`);
  noteAge(caller, age);
  const text = body.trim();
  const [, callback, json = text] = /^(?:\/\*\*\/\s*)?([\w$\x80-\uffff]+)\((.*)\);?$/s.exec(text) ?? [];
  return { callback, json: json.trim() ? JSON.parse(json) : undefined };
}

/** Adds the plugin's name to its call, where the server needs that to tell whose endpoint is meant. */
export const ownCall = ({ plan }: Caller, url: string): string =>
  plan?.namesItself && isCallPath(url)
    ? url.replace(/\?|(?=#)|$/, `?plugin=${encodeURIComponent(plan.name)}&`)
    : url;

export async function fetchCall(caller: Caller, path: string, signal: AbortSignal): Promise<Reply> {
  const { credentials } = caller.settings;
  const response = await fetchWhenReady(onServer(caller.settings, ownCall(caller, path)), {
    signal,
    credentials,
  });
  const age = response.headers.get('spice-age') ?? undefined;
  return readReply(caller, { status: response.ok ? 200 : response.status, body: await response.text(), age });
}

/** The bar that a callback or a call's element belongs to, where that is known. */
export const owners = new WeakMap<object, Bar>();

const globalCallbacks = (): [string, unknown][] =>
  Object.keys(window).flatMap((name) =>
    name.startsWith('ddg_spice_') ? [[name, Reflect.get(window, name)]] : [],
  );

/** Notes, once the script that is running has ended, which callbacks it defined. */
export function claimCallbacks(bar: Bar, plugin: string): void {
  const before = new Map(globalCallbacks());
  queueMicrotask(() => {
    for (const [name, callback] of globalCallbacks()) {
      if (typeof callback !== 'function' || callback === before.get(name)) continue;
      bar.callbacks.set(name, callback).set(`${plugin} ${name}`, callback);
      owners.set(callback, bar);
    }
    // The minifier may give this to the plugin's closures too, and each search would then keep the one before it.
    before.clear();
  });
}

export function deliver(
  { bar, plan, name: plugin }: Caller,
  { callback, json }: Reply,
  fallback?: string,
): unknown {
  const name = callback ?? fallback;
  if (!name) return;
  const global = Reflect.get(window, name);
  const isAnotherBars = (owners.get(global) ?? bar) !== bar;
  // Two packages' plugins may each have a callback of this name.
  const own = owners.has(global) && bar.callbacks.get(`${plugin} ${name}`);
  const receiver: unknown = own || (isAnotherBars && bar.callbacks.get(name)) || global;
  if (typeof receiver !== 'function')
    throw new OptionError(name, `is not defined. Define it in the plugin's script.`);
  if (plan?.asked !== undefined) return receiver(json, plan.asked);
  return json === undefined ? receiver() : receiver(json);
}

/** Plugins read their arguments back from this element's `src`. Its type keeps the browser from fetching it. */
export function createCallElement(bar: Bar, path: string, lifetime: AbortSignal): HTMLScriptElement {
  const element = createScript(bar, path, 'text/plain');
  owners.set(element, bar);
  whenEnded(lifetime, () => element.remove());
  return element;
}
