export interface Reply {
  /** 200, or 502 or 504 for a failure. */
  status: number;
  body: Buffer;
  gzipped?: Buffer;
  /** Names a stand-in for the upstream. Such a reply is never stored. */
  source?: string;
}

/** The upstream's validators, such as `etag`, with the headers that said how long its reply stays fresh. */
export type KeptHeaders = Record<string, string>;

/** Its times are milliseconds since 1970. Layout 1 has only `freshUntil`. */
export interface Entry {
  reply: Reply;
  freshUntil: number;
  receivedAt?: number;
  /** When it may no longer cover an outage. */
  staleUntil?: number;
  /** Set if the upstream can be asked whether the reply has changed. */
  headers?: KeptHeaders;
}

/**
 * Layout 1 is `freshUntil` (8 bytes), the status (2) and the body's length (4), the body, then its gzip. Layout 2
 * puts its version (1 byte), `receivedAt` (8) and `staleUntil` (8) before that. Layout 3 puts its version (1), the
 * length of `headers` (4) and their JSON before layout 2. No time starts with the byte 2 or 3.
 */
const [TIMES_VERSION, TIMES_BYTES] = [2, 17];
const [HEADERS_VERSION, HEADERS_START] = [3, 5];
const REPLY_BYTES = 14;

export function packEntry(entry: Entry & { receivedAt: number; staleUntil: number }): Buffer {
  const { reply, freshUntil, receivedAt, staleUntil, headers } = entry;
  const { status, body, gzipped } = reply;
  const json = Buffer.from(headers ? JSON.stringify(headers) : '');
  const size = HEADERS_START + json.length + TIMES_BYTES + REPLY_BYTES + body.length + (gzipped?.length ?? 0);
  // Not from Node's pool, where a small entry would keep a whole slab alive.
  const bytes = Buffer.allocUnsafeSlow(size);
  let at = bytes.writeUInt32BE(json.length, bytes.writeUInt8(HEADERS_VERSION));
  at += json.copy(bytes, at);
  at = bytes.writeUInt8(TIMES_VERSION, at);
  for (const time of [receivedAt, staleUntil, freshUntil]) at = bytes.writeDoubleBE(time, at);
  at = bytes.writeUInt16BE(status, at);
  at = bytes.writeUInt32BE(body.length, at);
  at += body.copy(bytes, at);
  gzipped?.copy(bytes, at);
  return bytes;
}

function unpackReply(bytes: Buffer): Entry | undefined {
  const hasTimes = bytes[0] === TIMES_VERSION;
  const at = hasTimes ? TIMES_BYTES : 0;
  const start = at + REPLY_BYTES;
  if (bytes.length < start) return undefined;
  const end = start + bytes.readUInt32BE(at + 10);
  if (end > bytes.length) return undefined;
  return {
    receivedAt: hasTimes ? bytes.readDoubleBE(1) : undefined,
    staleUntil: hasTimes ? bytes.readDoubleBE(9) : undefined,
    freshUntil: bytes.readDoubleBE(at),
    reply: {
      status: bytes.readUInt16BE(at + 8),
      body: bytes.subarray(start, end),
      gzipped: end < bytes.length ? bytes.subarray(end) : undefined,
    },
  };
}

/** Reads any layout. What is damaged counts as no entry. */
export function unpackEntry(bytes: Buffer | undefined): Entry | undefined {
  if (bytes?.[0] !== HEADERS_VERSION) return bytes && unpackReply(bytes);
  try {
    const end = HEADERS_START + bytes.readUInt32BE(1);
    const entry = unpackReply(bytes.subarray(end));
    if (entry && end > HEADERS_START) entry.headers = JSON.parse(bytes.toString('utf8', HEADERS_START, end));
    return entry;
  } catch {
    return undefined;
  }
}
