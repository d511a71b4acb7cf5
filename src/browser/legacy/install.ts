import { DDG } from '../api/ddg';
import { scopeExtensions } from '../api/plugin-scope';
import { Spice } from '../api/spice';
import { getJQuery, setJQuerySource } from '../ddg/jquery';
import { provideLibrary } from '../ddg/libraries';
import { pageGlobals } from '../ddg/page-globals';
import { type Caller, thePage } from '../page/caller';
import { offerGlobals } from '../page/globals';
import { sharedHelpers } from '../render/helpers/shared';
import { renderHelpers } from './helpers';
import { ownJQuery } from './own-jquery';
import { bestResult, leftovers } from './leftovers';
import { nra, type NraItem } from './nra';
import { nrc, nrj, nur } from './page-functions';
import { render } from './render';
import type { RenderOptions } from './render-options';
import { SoundManager } from './sound-manager';
import { FlashDetect, YAHOO } from './yui';

function gettersOf(values: Record<string, unknown>): Record<string, () => unknown> {
  const getters: Record<string, () => unknown> = {};
  for (const name in values) getters[name] = () => values[name];
  return getters;
}

/** The functions that must know whose answer they show. */
function functionsFor(caller: Caller) {
  const names = {
    nra: (items: NraItem[]) => nra(caller, items),
    nrj: (url: string, inOrder?: boolean) => nrj(caller, url, inOrder),
    nrc: (url: string) => nrc(caller, url),
  };
  const members = { nra: names.nra, render: (options: RenderOptions) => render(caller, options) };
  return { names, members };
}

/** Adds jQuery, `Spice.render`, `nra` and the rest of what older plugins expect of the page. */
export function installLegacy(): void {
  setJQuerySource(ownJQuery);
  provideLibrary('flashDetect', FlashDetect);
  Object.assign(sharedHelpers, renderHelpers);
  Object.assign(DDG, leftovers);

  const constants = {
    d: document,
    DDG_bestResult: bestResult,
    nur,
    YAHOO,
    FlashDetect,
    SoundManager,
    Modernizr: { svg: true },
  };
  Object.assign(pageGlobals, gettersOf(constants));
  pageGlobals.ip = () => /iPhone|iPad/.test(navigator.userAgent);
  pageGlobals.ia = () => /Android/.test(navigator.userAgent);

  const page = functionsFor(thePage);
  Object.assign(Spice, page.members);
  offerGlobals({ ...gettersOf(page.names), ...pageGlobals, $: getJQuery, jQuery: getJQuery });

  scopeExtensions.push((plugin, members, scope) => {
    const own = functionsFor(plugin);
    Object.assign(members, own.members);
    Object.assign(scope, own.names);
  });
}
