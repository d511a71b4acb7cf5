import { nameKey } from '../_shared/query';

export type Bounds = [southWest: [number, number], northEast: [number, number]];

/** A row of Nominatim's reply. */
export interface Found {
  lat: string;
  lon: string;
  display_name: string;
  /** South, north, west and east. */
  boundingbox?: string[];
  importance?: number;
}

/** What the back end tells the script. */
export interface Asked {
  /** What was searched for. */
  name: string;
  /** Where our own tables put the place, if they have it: the box around its cities. */
  around?: Bounds;
}

/** Below this, a name that our tables lack is some shop or street that happens to share it. */
const NOTABLE = 0.35;

function isNear({ lat, lon }: Found, [[south, west], [north, east]]: Bounds): boolean {
  const margin = 1 + Math.max(north - south, east - west) / 2;
  return +lat > south - margin && +lat < north + margin && +lon > west - margin && +lon < east + margin;
}

/** A geocoder finds something for nearly any words. This is the first row that is what was asked for. */
export function choose(rows: unknown, { name, around }: Asked): Found | undefined {
  const found = Array.isArray(rows)
    ? (rows as Found[]).filter((row) => row?.display_name && row.lat && row.lon)
    : [];
  if (around) return found.find((row) => isNear(row, around));
  const wanted = nameKey(name).split(' ');
  return found.find(({ display_name, importance = 0 }) => {
    const words = nameKey(display_name).split(' ');
    return (
      importance >= NOTABLE && wanted.includes(words[0]!) && wanted.every((word) => words.includes(word))
    );
  });
}

export function boundsOf({ boundingbox }: Found, { around }: Asked): Bounds | undefined {
  if (boundingbox?.length !== 4) return around;
  const [south = 0, north = 0, west = 0, east = 0] = boundingbox.map(Number);
  // Far islands stretch the bounds of France over half the world, and those of Tokyo far out to sea.
  const isStretched = around && east - west > 3 * (around[1][1] - around[0][1]) + 4;
  return isStretched
    ? around
    : [
        [south, west],
        [north, east],
      ];
}
