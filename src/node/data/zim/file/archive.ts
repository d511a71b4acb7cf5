// A ZIM file's header and directory. Nothing here is compressed.
import { Damage, readParts, sizeOf, type Part } from './parts';

const MAGIC = 0x044d495a;
const HEADER_BYTES = 80;
const CHECKSUM_BYTES = 16;
const REDIRECT = 0xffff;
/** The types from here up have no content. */
const FIRST_SPECIAL_TYPE = 0xfffd;
const USUAL_ENTRY_BYTES = 512;
const LONGEST_ENTRY_BYTES = 16_384;
const LONGEST_TYPE_LIST = 65_536;
const ENTRIES_AT_ONCE = 4096;
const WINDOW_BYTES = 16_384;

export interface Item {
  number: number;
  namespace: string;
  path: string;
  /** Empty if it is the path. */
  title: string;
  /** The number of the item that it redirects to. */
  target?: number;
  content?: { type: string; cluster: number; blob: number };
}

export const offsetAt = (bytes: Buffer, at: number): number => Number(bytes.readBigUInt64LE(at));

function readHeader(parts: Part[]): Buffer {
  const header = readParts(parts, 0, HEADER_BYTES);
  if (header.length >= 4 && header.readUInt32LE(0) !== MAGIC)
    throw new Error('this is no ZIM file, or its first part is missing. Download it again.');
  const size = sizeOf(parts);
  const wanted = header.length < HEADER_BYTES ? undefined : offsetAt(header, 72) + CHECKSUM_BYTES;
  if (!wanted || size < wanted) {
    const has = [size, wanted ?? []].flat().map((bytes) => bytes.toLocaleString('en'));
    const fix = 'Finish the download, and keep all parts of a split file in one folder.';
    throw new Error(`this file is cut short: it has ${has.join(' of its ')} bytes. ${fix}`);
  }
  const version = header.readUInt16LE(4);
  if (version !== 5 && version !== 6)
    throw new Error(`this is version ${version} of ZIM, and Spice reads 5 and 6. Take another file.`);
  return header;
}

export class Archive {
  readonly itemCount: number;
  readonly clusterCount: number;
  /** Where articles are: `C` with all other content, or `A` in the older layout. */
  readonly articles: 'A' | 'C';
  readonly #itemsAt: number;
  readonly #clustersAt: number;
  readonly #mainPage: number;
  readonly #types: string[];

  /** Throws if the file is cut short, or is no ZIM file. */
  constructor(readonly parts: Part[]) {
    const header = readHeader(parts);
    this.itemCount = header.readUInt32LE(24);
    this.clusterCount = header.readUInt32LE(28);
    this.#itemsAt = offsetAt(header, 32);
    this.#clustersAt = offsetAt(header, 48);
    this.#mainPage = header.readUInt32LE(64);
    const end = Math.max(this.#itemsAt + 8 * this.itemCount, this.#clustersAt + 8 * this.clusterCount);
    if (end > sizeOf(parts)) throw new Damage('its header points past its end');
    const types = readParts(parts, offsetAt(header, 56), LONGEST_TYPE_LIST).toString('latin1');
    this.#types = types.split('\0\0', 1)[0]!.split('\0');
    this.articles = this.#firstFrom('C') < this.#firstFrom('D') ? 'C' : 'A';
  }

  /** Exactly so many bytes. */
  read(position: number, length: number): Buffer {
    const bytes = readParts(this.parts, position, length);
    if (bytes.length !== length) throw new Damage('it points past its end');
    return bytes;
  }

  item(number: number): Item {
    if (number >= this.itemCount) throw new Damage(`it has no entry ${number}`);
    return this.#itemAt(offsetAt(this.read(this.#itemsAt + 8 * number, 8), 0), number);
  }

  find(namespace: string, path: string): Item | undefined {
    const number = this.#firstFrom(namespace + path);
    const item = number < this.itemCount ? this.item(number) : undefined;
    return item?.namespace === namespace && item.path === path ? item : undefined;
  }

  /** The end of an item's redirects, if they have one within `hops`. */
  follow(item: Item | undefined, hops: number): Item | undefined {
    for (; item?.target !== undefined; hops--) item = hops ? this.item(item.target) : undefined;
    return item;
  }

  get mainPage(): Item | undefined {
    return this.#mainPage < this.itemCount ? this.item(this.#mainPage) : undefined;
  }

  /** Where a cluster starts, and a place by which it has ended. */
  clusterRange(number: number): [start: number, limit: number] {
    if (number >= this.clusterCount) throw new Damage(`it has no cluster ${number}`);
    const offsets = this.read(this.#clustersAt + 8 * number, number + 1 < this.clusterCount ? 16 : 8);
    const [start, next] = [offsetAt(offsets, 0), offsetAt(offsets, offsets.length - 8)];
    return [start, next > start ? next : sizeOf(this.parts)];
  }

  /** The numbers of the items in the articles' namespace. */
  get articleRange(): [from: number, to: number] {
    return [this.#firstFrom(this.articles), this.#firstFrom(this.articles === 'A' ? 'B' : 'D')];
  }

  /** Many items in order, with few reads. */
  *items(from: number, to: number): Generator<Item | Damage> {
    let window: Buffer = Buffer.alloc(0);
    let windowAt = 0;
    for (let first = from; first < to; first += ENTRIES_AT_ONCE) {
      const count = Math.min(ENTRIES_AT_ONCE, to - first);
      const offsets = this.read(this.#itemsAt + 8 * first, 8 * count);
      for (let step = 0; step < count; step++) {
        const position = offsetAt(offsets, 8 * step);
        if (position < windowAt || position + USUAL_ENTRY_BYTES > windowAt + window.length)
          [window, windowAt] = [readParts(this.parts, position, WINDOW_BYTES), position];
        try {
          yield (
            this.#parse(window, position - windowAt, first + step) ?? this.#itemAt(position, first + step)
          );
        } catch (error) {
          if (!(error instanceof Damage)) throw error;
          yield error;
        }
      }
    }
  }

  /** Items are sorted by the bytes of their namespace and path. */
  #firstFrom(fullPath: string): number {
    const wanted = Buffer.from(fullPath);
    let [low, high] = [0, this.itemCount];
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      const { namespace, path } = this.item(middle);
      if (Buffer.from(namespace + path).compare(wanted) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #itemAt(position: number, number: number): Item {
    for (const length of [USUAL_ENTRY_BYTES, LONGEST_ENTRY_BYTES]) {
      const item = this.#parse(readParts(this.parts, position, length), 0, number);
      if (item) return item;
    }
    throw new Damage(`entry ${number} cannot be read`);
  }

  /** Nothing, if the item does not end within `bytes`. */
  #parse(bytes: Buffer, at: number, number: number): Item | undefined {
    if (at + 16 > bytes.length) return undefined;
    const kind = bytes.readUInt16LE(at);
    const pathAt = at + (kind === REDIRECT ? 12 : kind >= FIRST_SPECIAL_TYPE ? 8 : 16);
    const pathEnd = bytes.indexOf(0, pathAt);
    const titleEnd = pathEnd < 0 ? -1 : bytes.indexOf(0, pathEnd + 1);
    if (titleEnd < 0) return undefined;
    const item: Item = {
      number,
      namespace: String.fromCharCode(bytes[at + 3]!),
      path: bytes.toString('utf8', pathAt, pathEnd),
      title: bytes.toString('utf8', pathEnd + 1, titleEnd),
    };
    if (kind === REDIRECT) item.target = bytes.readUInt32LE(at + 8);
    else if (kind < FIRST_SPECIAL_TYPE) {
      const type = this.#types[kind];
      if (!type || !bytes[at + 3]) throw new Damage(`entry ${number} cannot be read`);
      item.content = { type, cluster: bytes.readUInt32LE(at + 8), blob: bytes.readUInt32LE(at + 12) };
    }
    return item;
  }
}

export const isPage = ({ content }: Item): boolean => Boolean(content?.type.startsWith('text/html'));

export const titleOf = ({ title, path }: Item): string =>
  title || path.replace(/\.html?$/, '').replaceAll('_', ' ');
