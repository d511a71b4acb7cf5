import type { GoodieBackend, Slots, SpiceBackend } from './types';

/** Declares a back end whose `handle` gives the arguments of a call to an upstream API. */
export const defineSpice = <const Declared extends Slots = Slots>(
  backend: SpiceBackend<Declared>,
): SpiceBackend<Declared> => ({ ...backend, kind: 'spice' });

/** Declares a back end whose `handle` gives the answer itself. */
export const defineGoodie = <const Declared extends Slots = Slots>(
  backend: GoodieBackend<Declared>,
): GoodieBackend<Declared> => ({ ...backend, kind: 'goodie' });
