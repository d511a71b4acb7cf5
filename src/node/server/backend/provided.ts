// The modules that the server gives back ends, so that a plugin's folder need not have this package installed.
import * as kit from '../../kit';
import { defineGoodie, defineSpice } from './define';

export const PROVIDED = { 'spice-runtime/server': { defineSpice, defineGoodie }, 'spice-runtime/kit': kit };

/** Node itself imports a compiled back end, which finds them here. Compiled packages hold this name, so it stays. */
export const PROVIDED_KEY = 'spice-runtime.provided';

Reflect.set(globalThis, Symbol.for(PROVIDED_KEY), PROVIDED);
