/** Two independent 32-bit hashes, from which all of a key's bits follow. */
export type Hash = [number, number];

const BITS_SET = 6;
/** With this many bits for each key, about one in 8,000 of the keys that are absent passes. */
const BITS_PER_KEY = 24;
const SMALLEST_BYTES = 64;
const LARGEST_BYTES = 1 << 24;

function mix(hash: number): number {
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

export function hashOf(key: string): Hash {
  let [first, second] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < key.length; at++) {
    first = Math.imul(first ^ key.charCodeAt(at), 0x01000193);
    second = Math.imul(second ^ key.charCodeAt(at), 0x5bd1e995);
    second ^= second >>> 15;
  }
  return [mix(first), mix(second) | 1];
}

/** A Bloom filter of a source's keys and terms. It is stored with the index, and stays in memory. */
export class KeyFilter {
  #added = 0;

  /** The length of `bytes` is a power of two. */
  constructor(readonly bytes: Uint8Array) {}

  /** An empty filter that has room for the keys of so much data. */
  static forData(dataBytes: number): KeyFilter {
    const wanted = 2 ** Math.ceil(Math.log2(Math.max(SMALLEST_BYTES, 8 * dataBytes)));
    return new KeyFilter(new Uint8Array(Math.min(wanted, LARGEST_BYTES)));
  }

  add(key: string): void {
    const hash = hashOf(key);
    if (this.holds(hash)) return;
    this.#added++;
    for (let step = 0; step < BITS_SET; step++) {
      const bit = this.#bit(hash, step);
      this.bytes[bit >>> 3]! |= 1 << (bit & 7);
    }
  }

  /** Never false for a key that was added. */
  has(key: string): boolean {
    return this.holds(hashOf(key));
  }

  /** As `has`, for a key that many filters are asked about. */
  holds(hash: Hash): boolean {
    for (let step = 0; step < BITS_SET; step++) {
      const bit = this.#bit(hash, step);
      if (!(this.bytes[bit >>> 3]! & (1 << (bit & 7)))) return false;
    }
    return true;
  }

  /** The bytes of the same filter, folded in half until it is no larger than its keys need. */
  compact(): Uint8Array {
    let { length } = this.bytes;
    while (length > SMALLEST_BYTES && 4 * length >= BITS_PER_KEY * this.#added) length /= 2;
    const folded = new Uint8Array(length);
    for (let at = 0; at < this.bytes.length; at++) folded[at & (length - 1)]! |= this.bytes[at]!;
    return folded;
  }

  #bit(hash: Hash, step: number): number {
    return (hash[0] + Math.imul(step, hash[1])) & (8 * this.bytes.length - 1);
  }
}
