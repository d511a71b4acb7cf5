import type { Bounds } from './card';

/** A row of Nominatim's reply. */
export interface Found {
  lat: string;
  lon: string;
  display_name: string;
  /** South, north, west and east. */
  boundingbox?: string[];
  importance?: number;
}

/** Below this, a name that the table of places lacks is some shop or street that happens to share it. */
const NOTABLE = 0.35;

/** In degrees. Far islands stretch some bounds over half the world. */
const WIDEST = 180;

const wordsOf = (name: string): string[] =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'’.]/gu, '')
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** A geocoder finds something for nearly any words. This is the first notable row that bears the name. */
export function choose(rows: unknown, name?: string): Found | undefined {
  const wanted = name === undefined ? undefined : wordsOf(name);
  return (Array.isArray(rows) ? (rows as Found[]) : []).find((row) => {
    if (!(row?.display_name && row.lat && row.lon && Number(row.importance) >= NOTABLE)) return false;
    const words = wordsOf(row.display_name);
    return !wanted || (wanted.includes(words[0]!) && wanted.every((word) => words.includes(word)));
  });
}

export function boundsOf({ boundingbox }: Found): Bounds | undefined {
  if (boundingbox?.length !== 4) return undefined;
  const [south = 0, north = 0, west = 0, east = 0] = boundingbox.map(Number);
  return east - west > WIDEST ? undefined : [south, west, north, east];
}
