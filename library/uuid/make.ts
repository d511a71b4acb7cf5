export interface Order {
  version: 4 | 7;
  count: number;
}

/** By RFC 9562. `crypto.randomUUID` makes only version 4, and only on a page with HTTPS. */
function makeUuid(version: Order['version']): string {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  bytes[6] = (version << 4) | (bytes[6]! & 0x0f);
  bytes[8] = 0x80 | (bytes[8]! & 0x3f);
  const random = Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
  const time = version === 7 ? Date.now().toString(16).padStart(12, '0') : '';
  return (time + random.slice(time.length)).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

export const makeUuids = ({ version, count }: Order): string =>
  Array.from({ length: count }, () => makeUuid(version)).join('\n');
