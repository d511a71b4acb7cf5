// The lines stay on disk. The hash table refuses nearly every text that is not listed, with no read of the file.
import { openSync, readSync } from 'node:fs';
import { endianness } from 'node:os';
import { inPackage } from '../../../package-root';
import { ADDRESS_BITS, hashOf, HEADING, KEYS, PIECE_LENGTH, PIECES, SLOTS } from './table-format';

const FIRST_PIECE = HEADING.length + 4 * SLOTS;
const FIRST_LINE = FIRST_PIECE + PIECES * PIECE_LENGTH;
const NEWLINE = 10;

const file = () => inPackage('tables', 'words.bin');
const damaged = () => new Error(`${file()} is damaged, or of another version. Install spice-runtime again.`);

function open() {
  const descriptor = openSync(file(), 'r');
  const start = Buffer.alloc(FIRST_LINE);
  if (readSync(descriptor, start) < FIRST_LINE || start.toString('latin1', 0, HEADING.length) !== HEADING)
    throw damaged();
  if (endianness() === 'BE') start.subarray(HEADING.length, FIRST_PIECE).swap32();
  return {
    descriptor,
    pieces: start.subarray(FIRST_PIECE),
    slots: new Uint32Array(start.buffer, HEADING.length, SLOTS),
  };
}

let opened: ReturnType<typeof open> | undefined;
/** Most lines fit in the first. */
const [SHORT, LONGEST] = [512, 32_768];
const [packed, unpacked] = [Buffer.alloc(LONGEST), Buffer.alloc(LONGEST)];

export function lineAt(address: number, length: number = SHORT): string {
  const { descriptor, pieces } = (opened ??= open());
  const read = readSync(descriptor, packed, 0, length, FIRST_LINE + address);
  let end = 0;
  for (let at = 0; at < read; at++) {
    const byte = packed[at]!;
    if (byte === NEWLINE) return unpacked.toString('latin1', 0, end);
    if (byte < 128) unpacked[end++] = byte;
    else {
      const piece = (((byte & 127) << 7) | (packed[++at]! & 127)) * PIECE_LENGTH;
      for (let from = piece; pieces[from]; from++) unpacked[end++] = pieces[from]!;
    }
  }
  if (length === LONGEST) throw damaged();
  return lineAt(address, 8 * length);
}

/** What the table says of a text, if it has a line of that kind for it. */
export function find(kind: keyof typeof KEYS, text: string): string | undefined {
  const { slots } = (opened ??= open());
  const hash = hashOf(KEYS[kind], text);
  for (let at = hash % SLOTS; slots[at]; at = (at + 1) % SLOTS) {
    if ((slots[at]! ^ hash) >>> ADDRESS_BITS) continue;
    const [line, key] = [lineAt(slots[at]! % 2 ** ADDRESS_BITS), `${KEYS[kind]}${text}\t`];
    if (line.startsWith(key)) return line.slice(key.length);
  }
  return undefined;
}
