import { randomBelow } from 'spice-runtime/kit';

export const [SHORTEST, LONGEST] = [6, 64];

/** Without the characters that are easily taken for one another: I, l, 1, O and 0. */
const LETTERS = ['abcdefghijkmnopqrstuvwxyz', 'ABCDEFGHJKLMNPQRSTUVWXYZ'];
const DIGITS = '23456789';
const SYMBOLS = '!#$%&*+-=?@^_';

export interface Recipe {
  length: number;
  digits: boolean;
  symbols: boolean;
}

export function makePassword({ length, digits, symbols }: Recipe): string {
  const kinds = [...LETTERS, ...(digits ? [DIGITS] : []), ...(symbols ? [SYMBOLS] : [])];
  const alphabet = kinds.join('');
  // Sites ask for one of each kind. Drawing again, rather than planting one, keeps all such passwords equally likely.
  for (;;) {
    const characters = Array.from({ length }, () => alphabet[randomBelow(alphabet.length)]!);
    if (kinds.every((kind) => characters.some((character) => kind.includes(character))))
      return characters.join('');
  }
}
