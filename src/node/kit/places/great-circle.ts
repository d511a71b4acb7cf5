export interface Point {
  latitude: number;
  longitude: number;
}

/** The Earth's mean radius. Taking it for a sphere is out by at most 0.6%. */
const RADIUS = 6371.009;
const RADIAN = Math.PI / 180;

/** The shortest way over the globe: its length, and its first heading in degrees clockwise from north. */
export function greatCircle(from: Point, to: Point): { kilometres: number; bearing: number } {
  const [start, end, across] = [
    from.latitude * RADIAN,
    to.latitude * RADIAN,
    (to.longitude - from.longitude) * RADIAN,
  ];
  const east = Math.cos(end) * Math.sin(across);
  const north = Math.cos(start) * Math.sin(end) - Math.sin(start) * Math.cos(end) * Math.cos(across);
  const along = Math.sin(start) * Math.sin(end) + Math.cos(start) * Math.cos(end) * Math.cos(across);
  return {
    kilometres: RADIUS * Math.atan2(Math.hypot(east, north), along),
    bearing: (Math.atan2(east, north) / RADIAN + 360) % 360,
  };
}
