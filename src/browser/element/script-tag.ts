// What `embed.js` and the loader both do with their own tag.
import { queryOf, type SpiceConfig } from '../page/config';
import { containerOf } from '../page/container';
import type { Controls } from '../page/controls';
import { whenParsed } from '../page/lifetime';
import { readSettings, SETTING_ATTRIBUTES } from './attributes';

/** After these, Turbo or htmx may have put a new container, or a lifeless copy of ours, on the page. */
const PAGE_SWAPS = ['turbo:load', 'htmx:afterSettle', 'htmx:historyRestore'];

export const tagSettings = (script: HTMLScriptElement): SpiceConfig => ({
  baseUrl: script.src.replace(/(\/dist)?\/[^/?#]*([?#].*)?$/, ''),
  nonce: script.nonce,
  ...(script.crossOrigin === 'use-credentials' && { credentials: 'include' }),
  ...readSettings(script, 'data-', [...SETTING_ATTRIBUTES, 'container'], {
    query: undefined,
    safeSearch: true,
  }),
});

/** A page that swaps its body may run the tag again, and plugins go on talking to the first copy. */
export function pageControls(ours: Controls): Controls {
  const global = Object(Reflect.get(window, 'Spice'));
  return '__plugin' in global ? global : ours;
}

/** Searches the default bar, unless the tag says `data-manual`. `settings` are that bar's. */
export function startFromTag(script: HTMLScriptElement, controls: Controls, settings: SpiceConfig): void {
  if ('manual' in script.dataset) return;
  const listening = new AbortController();
  let filled: Element | null;
  function fill(query: string): void {
    filled = containerOf({ settings });
    // A page with elements of its own may well have no default bar.
    if (filled || !document.querySelector('spice-answers')) void controls.search(query);
  }
  function refill(): void {
    const container = containerOf({ settings });
    // A tag in the body that was swapped has run again, and does this itself.
    if (!script.isConnected) listening.abort();
    else if (container && container !== filled) fill(queryOf({ ...settings, query: script.dataset.query }));
  }
  // Waiting for the page lets a script after this one call Spice.configure first.
  whenParsed(() => {
    fill(queryOf(settings));
    for (const type of PAGE_SWAPS) document.addEventListener(type, refill, { signal: listening.signal });
  });
}
