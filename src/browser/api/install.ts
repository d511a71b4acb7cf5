import { offerGlobals } from '../page/globals';
import { thePage } from './callers';
import { DDG } from './ddg';
import { pageHandlebars } from './handlebars';
import { Spice } from './spice';

/** Sets the globals `Spice`, `DDH`, `DDG` and `Handlebars`, which compiled plugins need. It overwrites none. */
export function installGlobals(): void {
  const getSpice = () => Spice;
  offerGlobals({ Spice: getSpice, DDH: getSpice, DDG: () => DDG, Handlebars: pageHandlebars });
}

/** The same, for a script tag, whose address and nonce are the defaults for what Spice loads later. */
export function installFromScriptTag(): void {
  const script = document.currentScript as HTMLScriptElement | null;
  if (script?.src) thePage.settings.libUrl = new URL('lib/', script.src).href;
  thePage.settings.nonce = script?.nonce;
  installGlobals();
}
