import { unpackAsked } from '../_shared/call';
import { boundsOf, choose, type Asked } from './places';

export function ddg_spice_map(rows?: unknown) {
  const asked = unpackAsked<Asked>('map');
  const place = asked && choose(rows, asked);
  if (!place) return Spice.failed('map');

  const [name, ...address] = place.display_name.split(', ');
  const [lat, lon] = [Number(place.lat), Number(place.lon)];
  Spice.add({
    id: 'map',
    name: 'Map',
    view: 'Map',
    data: {
      name,
      lat,
      lon,
      address: address.join(', '),
      displayLatLon: `${lat.toFixed(4)}, ${lon.toFixed(4)}`,
    },
    meta: {
      sourceName: 'OpenStreetMap',
      sourceUrl: `https://www.openstreetmap.org/?mlat=${lat}&mlon=${lon}`,
      bounds: boundsOf(place, asked),
      // A page's own `mapTiles` wins. These require that the image proxy passes on the page's origin as `Referer`.
      mapTiles: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
      mapAttribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
    },
  });
}
