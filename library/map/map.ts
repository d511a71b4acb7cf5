import { cardOf } from './card';
import { boundsOf, choose } from './geocoder';

export interface Asked {
  /** What was searched for. */
  name: string;
  tab: string;
}

/** The zoom for what has bounds too wide to use. */
const WHOLE_REGION = 3;

/** A runtime that a browser has cached may be too old to pass `asked`. */
export function ddg_spice_map(rows?: unknown, asked?: Asked) {
  const found = choose(rows, asked?.name);
  if (!found) return Spice.failed('map');

  const [name = '', ...address] = found.display_name.split(', ');
  const [lat, lon] = [Number(found.lat), Number(found.lon)];
  const spot = {
    name,
    lines: [address.join(', ')],
    lat,
    lon,
    displayLatLon: `${lat.toFixed(4)}, ${lon.toFixed(4)}`,
    bounds: boundsOf(found),
    zoomLevel: found.boundingbox && WHOLE_REGION,
  };
  Spice.add({ id: 'map', ...cardOf(asked?.tab ?? 'Map', spot) });
}
