/** Where the letters, symbols and emoji that people ask for by name are. */
const RANGES = [
  [0x20, 0x4ff],
  [0x2000, 0x2bff],
  [0x1f300, 0x1faff],
] as const;

let byName: Map<string, number> | undefined;

/** `DEGREE SIGN`, `degree symbol` and `degree` are one name, as are `no-break space` and `no break space`. */
const keyOf = (name: string): string =>
  name
    .toUpperCase()
    .replace(/ (?:SIGN|SYMBOL|CHARACTER|EMOJI)$/, '')
    .replace(/[ -]/g, '');

export async function pointNamed(name: string): Promise<number | undefined> {
  if (!/^[a-z -]{3,60}$/i.test(name)) return undefined;
  const { unicodeBaseName } = await import('unicode-name');
  if (!byName) {
    byName = new Map();
    for (const [first, last] of RANGES) {
      for (let point = first; point <= last; point++) {
        const key = keyOf(unicodeBaseName(point) ?? '');
        if (key && !byName.has(key)) byName.set(key, point);
      }
    }
  }
  return byName.get(keyOf(name));
}
