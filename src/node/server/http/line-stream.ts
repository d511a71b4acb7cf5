// A response of JSON lines. Each goes out at once, where a compressor would otherwise wait for more.
import { PassThrough, type Transform } from 'node:stream';
import { constants, crc32, createBrotliCompress, deflateRawSync } from 'node:zlib';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { accepts, varyBy } from './send';
import { AS_PIECE, SharedBody } from './shared-body';

/** By RFC 1952: the magic number, deflate, and no flags, time or system. */
const GZIP_HEADER = Buffer.from('1f8b08000000000000ff', 'hex');
const LAST_BLOCK = deflateRawSync('');

interface Encoder {
  stream: Transform;
  write(bytes: Buffer, deflated?: Buffer): void;
  end(): void;
}

function writingTo(stream: Transform): Encoder {
  return { stream, write: (bytes) => void stream.write(bytes), end: () => void stream.end() };
}

/** Joins pieces that were deflated apart, as pigz does. Node's own gzip stream can take no piece that is ready. */
function joiningGzip(): Encoder {
  const stream = new PassThrough();
  let [checksum, size] = [0, 0];
  stream.write(GZIP_HEADER);
  return {
    stream,
    write(bytes, deflated = deflateRawSync(bytes, AS_PIECE)) {
      checksum = crc32(bytes, checksum);
      size += bytes.length;
      stream.write(deflated);
    },
    end() {
      const trailer = Buffer.alloc(8);
      trailer.writeUInt32LE(size % 2 ** 32, trailer.writeUInt32LE(checksum));
      stream.end(Buffer.concat([LAST_BLOCK, trailer]));
    },
  };
}

const params = { [constants.BROTLI_PARAM_QUALITY]: 5, [constants.BROTLI_PARAM_LGWIN]: 18 };
const ENCODERS = {
  br: () => writingTo(createBrotliCompress({ flush: constants.BROTLI_OPERATION_FLUSH, params })),
  gzip: joiningGzip,
};

export interface LineStream {
  /** Sends a line at once, unless its `body` is a `SharedBody` that has yet to be compressed. */
  send(line: object): Promise<void>;
  end(): void;
}

/** Brotli is smaller, but its pieces cannot be joined. So it is not for a stream that `mayShare` a body. */
export function openLines(request: FastifyRequest, reply: FastifyReply, mayShare: boolean): LineStream {
  const codings = mayShare ? (['gzip'] as const) : (['br', 'gzip'] as const);
  const coding = codings.find((name) => accepts(request, name));
  const { stream, write, end } = coding ? ENCODERS[coding]() : writingTo(new PassThrough());
  if (coding) reply.header('content-encoding', coding);
  varyBy(reply, 'Accept-Encoding');
  // The last header stops nginx from holding the first line back until the last has come.
  reply.headers({
    'content-type': 'application/x-ndjson; charset=utf-8',
    'x-accel-buffering': 'no',
  });
  reply.send(stream);

  async function send(line: object): Promise<void> {
    if (stream.destroyed) return;
    const { body, ...others } = line as { body?: unknown };
    if (!(body instanceof SharedBody)) return write(Buffer.from(`${JSON.stringify(line)}\n`));
    const deflated = coding && (await body.deflated());
    write(Buffer.from(`${JSON.stringify(others).slice(0, -1)},"body":`));
    write(body.json, deflated);
    write(Buffer.from('}\n'));
  }
  return { send, end };
}
