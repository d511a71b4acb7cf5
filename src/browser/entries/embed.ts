import './full';
import { DDG as ourDDG } from '../api/ddg';
import { prerequisites } from '../api/search';
import { Spice as ourSpice, type SpiceApi } from '../api/spice';
import type { SpiceConfig } from '../page/config';
import { createStylesheet, load } from '../page/load';

const script = document.currentScript as HTMLScriptElement;
const baseUrl = script.src.replace(/(\/dist)?\/[^/?#]*([?#].*)?$/, '');
const { manual, safeSearch, frameHosts, ...settings } = script.dataset;
const TEXT_SETTINGS = /^(container|query|queryParam|searchUrl|faviconUrl|flagUrl|map\w+|theme)$/;

// A page that swaps its body may run this tag again, and plugins go on talking to the first copy.
const global = Reflect.get(window, 'Spice') as SpiceApi;
const Spice = '__plugin' in Object(global) ? global : ourSpice;

Spice.configure({
  baseUrl,
  libUrl: `${baseUrl}/dist/lib/`,
  safeSearch: safeSearch !== 'false',
  frameHosts: frameHosts?.split(/[\s,]+/),
  query: undefined,
  ...(Object.fromEntries(Object.entries(settings).filter(([key]) => TEXT_SETTINGS.test(key))) as SpiceConfig),
});

let link: HTMLLinkElement | undefined;
let styled: Promise<unknown>;

/** Adds our stylesheet, and does so again if it failed or the page removed it. */
function addStyles(): Promise<unknown> {
  if (link?.isConnected) return styled;
  link = createStylesheet(`${baseUrl}/dist/spice.css`);
  styled = load(link);
  styled.catch(() => link?.remove());
  return styled;
}

prerequisites.push(addStyles);
if (Spice === ourSpice) void addStyles();

// Waiting for the page lets a script after this one call Spice.configure first.
const start = () =>
  void Spice.search(
    (Spice === ourSpice ? ourDDG : (Reflect.get(window, 'DDG') as typeof ourDDG)).get_query(),
  );
if (manual === undefined) {
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start);
  else start();
}
