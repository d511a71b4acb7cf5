export interface Reply {
  /** 200, or 502 or 504 for a failure. */
  status: number;
  body: Buffer;
  gzipped?: Buffer;
  /** Names a stand-in for the upstream. Such a reply is never stored. */
  source?: string;
}

/** Its times are milliseconds since 1970. Layout 1 has only `freshUntil`. */
export interface Entry {
  reply: Reply;
  freshUntil: number;
  receivedAt?: number;
  /** When it may no longer cover an outage. */
  staleUntil?: number;
}

/**
 * Layout 1 is `freshUntil` (8 bytes), the status (2) and the body's length (4), the body, then its gzip. Layout 2
 * puts its version (1 byte), `receivedAt` (8) and `staleUntil` (8) before that. No time starts with the byte 2.
 */
const VERSION = 2;
const PREFIX_BYTES = 17;
const HEADER_BYTES = 14;

export function packEntry({ reply, freshUntil, receivedAt, staleUntil }: Required<Entry>): Buffer {
  const { status, body, gzipped } = reply;
  // Not from Node's pool, where a small entry would keep a whole slab alive.
  const bytes = Buffer.allocUnsafeSlow(PREFIX_BYTES + HEADER_BYTES + body.length + (gzipped?.length ?? 0));
  let at = bytes.writeUInt8(VERSION);
  for (const time of [receivedAt, staleUntil, freshUntil]) at = bytes.writeDoubleBE(time, at);
  at = bytes.writeUInt16BE(status, at);
  at = bytes.writeUInt32BE(body.length, at);
  at += body.copy(bytes, at);
  gzipped?.copy(bytes, at);
  return bytes;
}

export function unpackEntry(bytes: Buffer | undefined): Entry | undefined {
  const hasPrefix = bytes?.[0] === VERSION;
  const header = hasPrefix ? PREFIX_BYTES : 0;
  const start = header + HEADER_BYTES;
  if (!bytes || bytes.length < start) return undefined;
  const end = start + bytes.readUInt32BE(header + 10);
  if (end > bytes.length) return undefined;
  return {
    receivedAt: hasPrefix ? bytes.readDoubleBE(1) : undefined,
    staleUntil: hasPrefix ? bytes.readDoubleBE(9) : undefined,
    freshUntil: bytes.readDoubleBE(header),
    reply: {
      status: bytes.readUInt16BE(header + 8),
      body: bytes.subarray(start, end),
      gzipped: end < bytes.length ? bytes.subarray(end) : undefined,
    },
  };
}
