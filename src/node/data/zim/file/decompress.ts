import { decompress } from 'fzstd';
import xz from 'xz-decompress';

/** Kiwix's clusters hold about 2 MB. */
export const LARGEST_CLUSTER = 32 * 2 ** 20;

const RUN_BLOCK = 1;
const LARGEST_BLOCK = 2 ** 17;

/** A cluster's length is not stored, and fzstd refuses what follows a frame. The blocks' headers tell (RFC 8878). */
function zstdFrameIn(bytes: Buffer): { frame: Buffer; blocks: number } {
  const flags = bytes.readUInt8(4);
  const isOneSegment = (flags >> 5) & 1;
  let at = 6 - isOneSegment + [0, 1, 2, 4][flags & 3]! + [isOneSegment, 2, 4, 8][flags >> 6]!;
  let blocks = 0;
  for (let isLast = 0; !isLast; blocks++) {
    const header = bytes.readUIntLE(at, 3);
    isLast = header & 1;
    at += 3 + (((header >> 1) & 3) === RUN_BLOCK ? 1 : header >> 3);
  }
  return { frame: bytes.subarray(0, at + (flags & 4)), blocks };
}

/**
 * The result is padded to whole blocks. Given no room, fzstd would move its whole window after each block, and
 * would take all the memory that a frame asks for.
 */
export function fromZstd(bytes: Buffer): Buffer {
  const { frame, blocks } = zstdFrameIn(bytes);
  const size = Math.min(blocks * LARGEST_BLOCK, LARGEST_CLUSTER);
  // fzstd tests its room with `== 1`, which would spend seconds on writing the bytes out as a string.
  const room = Object.assign(new Uint8Array(size), { toString: () => '' });
  decompress(frame, room);
  return Buffer.from(room.buffer);
}

/** The same holds for xz. Its footer repeats the header's flags, and points back at an index that starts with 0. */
function xzStreamIn(bytes: Buffer): Buffer {
  const ending = Buffer.concat([bytes.subarray(6, 8), Buffer.from('YZ')]);
  for (let at = 12; (at = bytes.indexOf(ending, at + 1)) >= 0;) {
    const indexAt = at - 8 - 4 * (bytes.readUInt32LE(at - 4) + 1);
    if (at % 4 === 0 && bytes[indexAt] === 0) return bytes.subarray(0, at + ending.length);
  }
  throw new RangeError('no footer');
}

export async function fromXz(bytes: Buffer): Promise<Buffer> {
  const packed = new ReadableStream<Uint8Array>({
    start(controller) {
      controller.enqueue(xzStreamIn(bytes));
      controller.close();
    },
  });
  const reader = new xz.XzReadableStream(packed).getReader();
  const pieces: Uint8Array[] = [];
  for (let size = 0; size <= LARGEST_CLUSTER;) {
    const { done, value } = await reader.read();
    if (done) return Buffer.concat(pieces);
    pieces.push(value);
    size += value.length;
  }
  await reader.cancel();
  throw new RangeError('too large');
}
