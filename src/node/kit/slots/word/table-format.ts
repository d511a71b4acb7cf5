// tables/words.bin, which tools/words/wordnet.mjs writes. It has a heading, a hash table, pieces and lines.
//
// The hash table has `SLOTS` little-endian words, probed in turn until one is 0. A word is the address of a line that
// starts with a key, and above that the top bits of the key's hash. An address counts bytes from the first line. In a
// line it is written in base 36.
//
// The lines are ASCII, but that two bytes over 127 stand for a common piece of text, such as ` which`. Their low 7 bits
// give its number. Each piece is padded with zeros to `PIECE_LENGTH`.
//
//   =dog <tab> n0abcd,42 v0bcde         a word's senses, the commonest first: part, address and any uses
//   ngeese <tab> goose                  an irregular noun; also `v` and `a`
//   +john <tab>                         someone's name starts with this word
//   *dog <tab> dogma dogged ...         the words that start with three letters
//   n|offset|file|words|pointers|gloss  a synset, with its offset and lexicographer's file in WordNet
//
// A pointer is a symbol and an address, then `,from,to` if it joins two words and not their synsets.

export const HEADING: string = 'Spice words, version 1. From WordNet 3.1: see NOTICES.txt.'.padEnd(63) + '\n';
export const SLOTS: number = 2 ** 18;
export const ADDRESS_BITS = 23;
export const PIECES: number = 2 ** 14;
export const PIECE_LENGTH = 16;

/** The first character of a key says what kind of line it has. */
export const KEYS = {
  senses: '=',
  noun: 'n',
  verb: 'v',
  adjective: 'a',
  givenName: '+',
  starting: '*',
} as const;

/** WordNet's own symbols, with one character for each that has two. */
export const SYMBOLS = {
  antonym: '!',
  similar: '&',
  seeAlso: '^',
  kindOf: '@',
  instanceOf: 'I',
  topic: 'C',
  usage: 'U',
} as const;

/** FNV-1a. */
export function hashOf(kind: string, text: string): number {
  let hash = Math.imul(0x811c9dc5 ^ kind.charCodeAt(0), 0x1000193);
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return hash >>> 0;
}
