import type { GoodieBackend, SpiceBackend } from './types';

/** Declares a back end whose `handle` gives the arguments of a call to an upstream API. */
export const defineSpice = (backend: SpiceBackend): SpiceBackend => ({ ...backend, kind: 'spice' });

/** Declares a back end whose `handle` gives the answer itself. */
export const defineGoodie = (backend: GoodieBackend): GoodieBackend => ({ ...backend, kind: 'goodie' });
