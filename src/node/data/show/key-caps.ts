import { decodeHTMLStrict } from 'entities';

/** A box, or the text between two. */
export interface KeyPart {
  text: string;
  isBox?: true;
}

/** An escape, or any one character. */
const PIECE = /\\[[\]{}\\]|[^]/g;
const CLOSERS = new Map([
  ['[', ']'],
  ['{', '}'],
]);

const isBracket = (piece: string): boolean => /^[[\]{}]$/.test(piece);
const textOf = (pieces: string[]): string =>
  decodeHTMLStrict(pieces.map((piece) => piece.at(-1)).join('')).replaceAll('\t', '  ');

function splitAtBrackets(pieces: string[]): KeyPart[] {
  const parts: KeyPart[] = [];
  let [current, opener, depth]: [string[], string, number] = [[], '', 0];
  const endPart = (isBox: boolean) => {
    if (current.length) parts.push(isBox ? { text: textOf(current), isBox } : { text: textOf(current) });
    current = [];
  };
  for (const piece of pieces) {
    if (!depth && CLOSERS.has(piece)) {
      endPart(false);
      [opener, depth] = [piece, 1];
    } else if (!depth) {
      if (!isBracket(piece)) current.push(piece);
    } else {
      if (piece === opener) depth++;
      if (piece === CLOSERS.get(opener)) depth--;
      if (depth) current.push(piece);
      else endPart(true);
    }
  }
  endPart(depth > 0);
  return parts;
}

/** A cheat sheet's key as boxes: `[Ctrl] + [C]` is two, and anything without both a space and a bracket is one. */
export function keyParts(key: string, isKeyboard: boolean): KeyPart[] {
  const pieces = key.match(PIECE) ?? [];
  if (!pieces.length) return [];
  // In code, `[abc]` means its brackets. On a keyboard, `[F1]` and `[Ctrl]+[C]` do not.
  const namesKeys = isKeyboard && /^\[[^[\]]+\]([-+/,]?\[[^[\]]+\])*$/.test(key);
  const hasBoxes = namesKeys || (key.includes(' ') && pieces.some(isBracket));
  return hasBoxes ? splitAtBrackets(pieces) : [{ text: textOf(pieces), isBox: true }];
}
