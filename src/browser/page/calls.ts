import { OptionError } from './errors';
import { whenEnded } from './lifetime';
import { createScript } from './load';
import { onServer } from './urls';

export interface Reply {
  /** The callback that the reply names; none when it is bare JSON. */
  callback?: string;
  json?: unknown;
}

/**
 * Reads `/js/spice/...` as data rather than running it as a script, so that a late reply can be dropped
 * and no policy has to allow inline scripts.
 */
export async function fetchCall(path: string, signal: AbortSignal): Promise<Reply> {
  const response = await fetch(onServer(path), { signal, referrerPolicy: 'no-referrer' });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const text = (await response.text()).trim();
  const [, callback, body = text] = /^(?:\/\*\*\/\s*)?([\w$\x80-\uffff]+)\((.*)\);?$/s.exec(text) ?? [];
  return { callback, json: body.trim() ? JSON.parse(body) : undefined };
}

export function deliver({ callback, json }: Reply, fallback?: string): unknown {
  const name = callback ?? fallback;
  if (!name) return;
  const receiver: unknown = Reflect.get(window, name);
  if (typeof receiver !== 'function')
    throw new OptionError(name, `is not defined. Define it in the plugin's script.`);
  return json === undefined ? receiver() : receiver(json);
}

/** Plugins read their arguments back from this element's `src`. Its type keeps the browser from fetching it. */
export function createCallElement(path: string, lifetime: AbortSignal): HTMLScriptElement {
  const element = createScript(path, 'text/plain');
  whenEnded(lifetime, () => element.remove());
  return element;
}
