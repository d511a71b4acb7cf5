import type { SpiceConfig } from './config';

export const DEFAULT_CONTAINER = '#spice-answerbar';

export interface Placed {
  host?: HTMLElement;
  settings: SpiceConfig;
}

/** Where a bar's answers go: its `<spice-answers>`, or else its `container`. */
export function containerOf({
  host,
  settings: { container = DEFAULT_CONTAINER },
}: Placed): HTMLElement | null {
  try {
    return (
      host ?? (typeof container === 'string' ? document.querySelector(container) : (container as HTMLElement))
    );
  } catch {
    // A selector that cannot be read finds nothing. That is the page's fault, not the plugin's that is running.
    return null;
  }
}

export const barIn = (container: Element | null): HTMLElement | null | undefined =>
  container?.querySelector<HTMLElement>(':scope > spice-bar');

/** Finished HTML says which query it answers. */
export const isDrawnForOther = (bar: HTMLElement | null | undefined, query: string): boolean =>
  (bar?.dataset.query ?? query.trim()) !== query.trim();

/** A page's first `Intl.DateTimeFormat` takes some 20 ms to make, which every query would wait for. */
const readersZone = (): string =>
  Reflect.get(window, 'Temporal')?.Now.timeZoneId() ?? Intl.DateTimeFormat().resolvedOptions().timeZone;

/** What the server is told with a query: all that it needs of the reader and the page. */
export function questionFor(bar: Placed, query: string): URLSearchParams {
  const { lang } = containerOf(bar)?.closest<HTMLElement>('[lang]') ?? document.documentElement;
  const fields = new URLSearchParams({ q: query, tz: readersZone() });
  if (!(bar.settings.safeSearch ?? true)) fields.set('safe', '0');
  if (lang) fields.set('page_lang', lang);
  return fields;
}
