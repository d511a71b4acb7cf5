import type { Slot } from 'spice-runtime/kit';
import type { Throw } from './roll';

const NOTATION = /^(\d*d(?:\d+|%)(?: ?\+ ?\d*d(?:\d+|%))*)( ?[-+] ?\d{1,6})?$/i;

/** Without a verb, `3d6` is a throw, but `d3` a vitamin and `2d3` anything. */
export const USUAL_THROW = /^[1-9]\d?d(?:4|6|8|10|12|20|100)\b/i;

/** Reads `2d8 + d% - 1`. */
export function readNotation(text: string): Throw | undefined {
  const [, terms, bonus = '0'] = NOTATION.exec(text) ?? [];
  const dice = terms?.split('+').map((term) => {
    const [count, sides] = term.trim().split(/d/i);
    return { count: Number(count || 1), sides: sides === '%' ? 100 : Number(sides) };
  });
  return dice && { dice, bonus: Number(bonus.replaceAll(' ', '')) };
}

export const notation: Slot<Throw> = {
  longest: 40,
  read(text) {
    const value = readNotation(text);
    return value && { value };
  },
};
