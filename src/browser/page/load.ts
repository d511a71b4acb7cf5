import type { Bar } from './bar';
import { trustScriptUrl } from './trust';

let trust = trustScriptUrl;

/** A page may make a policy of one name only once, so each runtime that the loader fetches uses the loader's. */
export const useTrust = (other: typeof trust): void => void (trust = other);

export function createScript({ settings }: Bar, url: string, type = ''): HTMLScriptElement {
  const script = document.createElement('script');
  if (type) script.type = type;
  script.nonce = settings.nonce ?? '';
  script.src = trust(url);
  return script;
}

export const createStylesheet = ({ settings }: Bar, href: string): HTMLLinkElement =>
  Object.assign(document.createElement('link'), { rel: 'stylesheet', nonce: settings.nonce ?? '', href });

/** The document's stylesheets do not reach into a shadow root, so there a bar holds its own. */
export const stylesheetHome = ({ host }: Bar): Element =>
  host?.getRootNode() instanceof ShadowRoot ? host : document.head;

/** Adds a script or stylesheet to the page and waits for it. */
export function load<Tag extends HTMLScriptElement | HTMLLinkElement>(
  tag: Tag,
  parent: Element = document.head,
): Promise<Tag> {
  return new Promise((resolve, reject) => {
    tag.onload = () => resolve(tag);
    tag.onerror = () => reject(new Error(`${'src' in tag ? tag.src : tag.href} did not load`));
    parent.append(tag);
  });
}

const loads = new WeakMap<Element, Promise<unknown> | 'done'>();

/**
 * Gives a bar a stylesheet that outlasts its queries, and does so again if that failed or the page removed it.
 * Returns nothing if the stylesheet is there already.
 */
export function keepStylesheet(bar: Bar, url: string): Promise<unknown> | undefined {
  const home = stylesheetHome(bar);
  const link = createStylesheet(bar, url);
  const same = [...home.querySelectorAll('link')].find(
    (other) => other.href === link.href && loads.has(other),
  );
  const state = same && loads.get(same);
  if (state) return state === 'done' ? undefined : state;
  const loading = load(link, home);
  loads.set(link, loading);
  loading.then(
    () => loads.set(link, 'done'),
    () => link.remove(),
  );
  return loading;
}
