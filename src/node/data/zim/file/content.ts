// An item's content is a blob in a cluster, which starts with its blobs' offsets.
import { LRUCache } from 'lru-cache';
import { offsetAt, type Archive, type Item } from './archive';
import { fromXz, fromZstd, LARGEST_CLUSTER } from './decompress';
import { Damage } from './parts';

const PACKINGS: Record<number, (bytes: Buffer) => Buffer | Promise<Buffer>> = { 4: fromXz, 5: fromZstd };
const HAS_LONG_OFFSETS = 0x10;
const KEPT_BYTES = 16 * 2 ** 20;

type Read = (at: number, length: number) => Buffer;

const offsetIn = (read: Read, width: number, place: number): number =>
  width === 8 ? offsetAt(read(8 * place, 8), 0) : read(4 * place, 4).readUInt32LE();

const readerOf =
  (bytes: Buffer): Read =>
  (at, length) => {
    if (at < 0 || at + length > bytes.length) throw new Damage('a cluster points past its end');
    return bytes.subarray(at, at + length);
  };

const unpacked = new LRUCache<string, Buffer>({
  maxSize: KEPT_BYTES,
  sizeCalculation: ({ length }) => length || 1,
});

export class Contents {
  /** `id` tells this file's clusters from those of others. */
  constructor(
    readonly archive: Archive,
    readonly id: number,
  ) {}

  /** Nothing, if the item has no content or more than `most` bytes. */
  async of(item: Item | undefined, most: number): Promise<Buffer | undefined> {
    if (!item?.content) return undefined;
    const { cluster, blob } = item.content;
    const [start] = this.archive.clusterRange(cluster);
    const flags = this.archive.read(start, 1)[0]!;
    const [packing, width] = [flags & 0xf, flags & HAS_LONG_OFFSETS ? 8 : 4];
    const read: Read =
      packing <= 1
        ? (at, length) => this.archive.read(start + 1 + at, length)
        : readerOf(await this.#unpack(cluster, packing, width));
    const [first, from, to] = [0, blob, blob + 1].map((place) => offsetIn(read, width, place));
    if (width * (blob + 2) > first! || from! < first! || to! < from!)
      throw new Damage(`cluster ${cluster} has wrong offsets`);
    return to! - from! > most ? undefined : read(from!, to! - from!);
  }

  async #unpack(cluster: number, packing: number, width: number): Promise<Buffer> {
    const key = `${this.id} ${cluster}`;
    const kept = unpacked.get(key);
    if (kept) return kept;
    const unpack = PACKINGS[packing];
    if (!unpack) throw new Damage(`cluster ${cluster} is packed with neither zstd nor xz`);
    const [start, limit] = this.archive.clusterRange(cluster);
    const packed = this.archive.read(start + 1, Math.min(limit - start - 1, LARGEST_CLUSTER));
    try {
      const read = readerOf(await unpack(packed));
      const size = offsetIn(read, width, offsetIn(read, width, 0) / width - 1);
      const bytes = Buffer.from(read(0, size));
      unpacked.set(key, bytes);
      return bytes;
    } catch {
      throw new Damage(`cluster ${cluster} does not unpack to ${LARGEST_CLUSTER / 2 ** 20} MB or less`);
    }
  }
}
