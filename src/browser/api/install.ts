import { config } from '../page/config';
import { offerGlobals } from '../page/globals';
import { pageHandlebars } from '../render/handlebars';
import { DDG } from './ddg';
import { Spice } from './spice';

/** Sets the globals `Spice`, `DDH`, `DDG` and `Handlebars`, which compiled plugins need. It overwrites none. */
export function installGlobals(): void {
  const getSpice = () => Spice;
  offerGlobals({ Spice: getSpice, DDH: getSpice, DDG: () => DDG, Handlebars: pageHandlebars });
}

/** The same, for a script tag, whose address and nonce are the defaults for what Spice loads later. */
export function installFromScriptTag(): void {
  const script = document.currentScript as HTMLScriptElement | null;
  if (script?.src) config.libUrl = new URL('lib/', script.src).href;
  config.nonce = script?.nonce;
  installGlobals();
}
