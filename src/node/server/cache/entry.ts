export interface Reply {
  /** 200, or 502 or 504 for a failure. */
  status: number;
  body: Buffer;
  gzipped?: Buffer;
  /** Names a stand-in for the upstream. Such a reply is never stored. */
  source?: string;
}

export interface Entry {
  reply: Reply;
  /** Milliseconds since 1970. */
  freshUntil: number;
}

/** An entry is `freshUntil` (8 bytes), the status (2) and the body's length (4), the body, then its gzip. */
const HEADER_BYTES = 14;

export function packEntry({ reply: { status, body, gzipped }, freshUntil }: Entry): Buffer {
  // Not from Node's pool, where a small entry would keep a whole slab alive.
  const bytes = Buffer.allocUnsafeSlow(HEADER_BYTES + body.length + (gzipped?.length ?? 0));
  bytes.writeDoubleBE(freshUntil, 0);
  bytes.writeUInt16BE(status, 8);
  bytes.writeUInt32BE(body.length, 10);
  body.copy(bytes, HEADER_BYTES);
  gzipped?.copy(bytes, HEADER_BYTES + body.length);
  return bytes;
}

export function unpackEntry(bytes: Buffer | undefined): Entry | undefined {
  if (!bytes || bytes.length < HEADER_BYTES) return undefined;
  const end = HEADER_BYTES + bytes.readUInt32BE(10);
  if (end > bytes.length) return undefined;
  return {
    freshUntil: bytes.readDoubleBE(0),
    reply: {
      status: bytes.readUInt16BE(8),
      body: bytes.subarray(HEADER_BYTES, end),
      gzipped: end < bytes.length ? bytes.subarray(end) : undefined,
    },
  };
}
