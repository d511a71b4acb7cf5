import { promisify } from 'node:util';
import { constants, crc32, deflateRaw } from 'node:zlib';
import { LRUCache } from 'lru-cache';

/** A smaller reply costs less to write again than to keep. */
const WORTH_SHARING = 32_000;
const KEPT_BYTES = 64_000_000;
const KEPT_MS = 60_000;

/** Deflates a piece so that other pieces may follow it in one stream. */
export const AS_PIECE: { finishFlush: number } = { finishFlush: constants.Z_SYNC_FLUSH };

/** A large reply in the forms that a stream sends. All its readers get the same bytes, so a slow one holds no copy. */
export class SharedBody {
  /** The reply as a JSON string. */
  readonly json: Buffer;
  #deflated?: Promise<Buffer>;

  constructor(body: Buffer) {
    this.json = Buffer.from(JSON.stringify(body.toString()));
  }

  deflated(): Promise<Buffer> {
    return (this.#deflated ??= promisify(deflateRaw)(this.json, AS_PIECE));
  }
}

const recent = new LRUCache<string, SharedBody, Buffer>({
  maxSize: KEPT_BYTES,
  // The rest is for its compressed form.
  sizeCalculation: ({ json }) => Math.ceil(json.length * 1.25),
  ttl: KEPT_MS,
  ttlAutopurge: true,
  memoMethod: (_key, _stale, { context }) => new SharedBody(context),
});

/** The reply to a call, for a line of a stream. The checksum tells it from that call's earlier replies. */
export const bodyForStream = (path: string, body: Buffer): string | SharedBody =>
  body.length < WORTH_SHARING
    ? body.toString()
    : recent.memo(`${crc32(body)} ${body.length} ${path}`, { context: body });
