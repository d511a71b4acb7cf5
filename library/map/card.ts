// The back end makes the card of a place that the kit knows, and the script that of one which the geocoder found.

export type Bounds = [south: number, west: number, north: number, east: number];

export interface Spot {
  name: string;
  /** The lines under the name. */
  lines: string[];
  lat: number;
  lon: number;
  bounds?: Bounds;
  /** Where it has no bounds. */
  zoomLevel?: number;
  displayLatLon?: string;
}

export function cardOf(tab: string, { name, lines, lat, lon, bounds, zoomLevel, displayLatLon }: Spot) {
  const corners: [[number, number], [number, number]] | undefined = bounds && [
    [bounds[0], bounds[1]],
    [bounds[2], bounds[3]],
  ];
  return {
    name: tab,
    view: 'Map' as const,
    data: { name, lat, lon, address_lines: lines, displayLatLon },
    meta: {
      sourceName: 'OpenStreetMap',
      sourceUrl: `https://www.openstreetmap.org/?mlat=${lat}&mlon=${lon}`,
      bounds: corners,
      zoomLevel: corners ? undefined : zoomLevel,
      // A page's own `mapTiles` wins. These require that the image proxy passes on the page's origin as `Referer`.
      mapTiles: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
      mapAttribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
    },
  };
}
