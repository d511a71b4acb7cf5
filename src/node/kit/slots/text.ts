import type { Slot } from '../../../shared/sentences/slot';

export interface TextOptions {
  /** Leaves out what is only politeness or punctuation at its ends, as in `define fjord, please?`. Default: it is kept. */
  trim?: boolean;
  /** The most tokens that it takes. Default: any number. */
  longest?: number;
}

/** Any words, exactly as they were typed. */
export const text = ({ trim = false, longest = Infinity }: TextOptions = {}): Slot<string> => ({
  read: (value) => ({ value }),
  free: true,
  exact: !trim,
  longest,
});
