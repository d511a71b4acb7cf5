// Writes a tiny MaxMind DB file, as https://maxmind.github.io/MaxMind-DB/ describes it.

const control = (type, size) => Buffer.from(type < 8 ? [(type << 5) | size] : [size, type - 7]);

/** Texts, maps and lists of fewer than 29 parts, and numbers. */
function encode(value) {
  if (typeof value === 'string')
    return Buffer.concat([control(2, Buffer.byteLength(value)), Buffer.from(value)]);
  if (Array.isArray(value)) return Buffer.concat([control(11, value.length), ...value.map(encode)]);
  if (typeof value === 'object') {
    const entries = Object.entries(value);
    return Buffer.concat([control(7, entries.length), ...entries.flat().map(encode)]);
  }
  const isWhole = Number.isInteger(value) && value >= 0;
  const bytes = Buffer.alloc(isWhole ? 4 : 8);
  if (isWhole) bytes.writeUInt32BE(value);
  else bytes.writeDoubleBE(value);
  return Buffer.concat([control(isWhole ? 6 : 3, bytes.length), bytes]);
}

/** The offset of the record in such a file. */
export const DATA_START = 8 * 6 + 16;

/** An IPv4 file in which the addresses that start with one byte have `record`. */
export function mmdb(firstByte, record, type = 'Test-City') {
  const nodes = 8;
  const tree = Buffer.alloc(DATA_START);
  for (let node = 0; node < nodes; node++) {
    const bit = (firstByte >> (7 - node)) & 1;
    tree.writeUIntBE(node < nodes - 1 ? node + 1 : nodes + 16, 6 * node + 3 * bit, 3);
    tree.writeUIntBE(nodes, 6 * node + 3 * (1 - bit), 3);
  }
  const metadata = {
    node_count: nodes,
    record_size: 24,
    ip_version: 4,
    database_type: type,
    binary_format_major_version: 2,
    binary_format_minor_version: 0,
    build_epoch: 1,
  };
  return Buffer.concat([
    tree,
    encode(record),
    Buffer.from('\xab\xcd\xefMaxMind.com', 'latin1'),
    encode(metadata),
  ]);
}
