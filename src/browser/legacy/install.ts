import { thePage } from '../api/callers';
import { DDG } from '../api/ddg';
import { scopeExtensions } from '../api/plugin-scope';
import { Spice } from '../api/spice';
import { sharedHelpers } from '../../shared/draw/helpers/shared';
import { provideLibrary } from '../ddg/libraries';
import { pageGlobals } from '../ddg/page-globals';
import type { Caller } from '../page/caller';
import { offerGlobals } from '../page/globals';
import { renderHelpers } from './helpers';
import { bestResult, leftovers } from './leftovers';
import { nra } from './nra';
import { nrc, nrj, nur } from './page-functions';
import { render } from './render';
import { soundManagerFor } from './sound-manager';
import { FlashDetect, yahooFor } from './yui';

/** What older plugins expect of the page, as bare names. */
const namesFor = (caller: Caller) => ({
  nra: nra.bind(null, caller),
  nrj: nrj.bind(null, caller),
  nrc: nrc.bind(null, caller),
  nur: nur.bind(null, caller),
  d: document,
  ip: /iPhone|iPad/.test(navigator.userAgent),
  ia: /Android/.test(navigator.userAgent),
  DDG_bestResult: bestResult,
  YAHOO: yahooFor(caller),
  FlashDetect,
  SoundManager: soundManagerFor(caller),
  Modernizr: { svg: true },
});

const membersFor = (caller: Caller) => ({ nra: nra.bind(null, caller), render: render.bind(null, caller) });

/** Adds `Spice.render`, `nra` and the rest of what older plugins expect of the page. */
export function installLegacy(): void {
  provideLibrary('flashDetect', () => FlashDetect);
  Object.assign(sharedHelpers, renderHelpers);
  Object.assign(DDG, leftovers(thePage));
  Object.assign(Spice, membersFor(thePage));
  const getters = Object.entries(namesFor(thePage)).map(([name, value]) => [name, () => value]);
  offerGlobals({ ...Object.fromEntries(getters), ...pageGlobals(thePage) });

  scopeExtensions.push((plugin, members, scope) => {
    Object.assign(members, membersFor(plugin));
    Object.assign(scope, namesFor(plugin));
    if (plugin.bar !== thePage.bar) Object.assign(scope.DDG as object, leftovers(plugin));
  });
}
