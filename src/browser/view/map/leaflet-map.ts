// Bundled with Leaflet into lib/maps.js, so it may import only types from the rest.
import * as L from 'leaflet';
import type { Fields, Meta } from '../../../shared/answer/options';

interface Pin {
  item: Fields;
  position: [lat: number, lon: number];
  name: string;
}

interface MapOptions {
  meta: Meta;
  tiles?: string;
  tileUrl(url: string): string;
  translate(text: string): string;
  onPick?(item: Fields): void;
}

export interface DrawnMap {
  setPins(pins: Pin[]): void;
  select(item?: Fields): void;
  remove(): void;
}

export type MapsLibrary = typeof L & { drawMap: typeof drawMap };

const PIN_SIZE = 28;
const MARGIN: L.PointTuple = [44, 36];

/** Says so while any of a layer's tiles has failed, as the pins would otherwise seem to be nowhere. */
function noteFailures(layer: L.TileLayer, container: HTMLElement, text: string): void {
  const note = Object.assign(document.createElement('div'), { className: 'mapview__failed', role: 'status' });
  const failed = new Set<HTMLElement>();
  container.append(note);
  layer.on('tileerror tileload tileunload', (event) => {
    const { tile, type } = event as L.TileEvent;
    if (type === 'tileerror') failed.add(tile);
    else failed.delete(tile);
    const wanted = failed.size ? text : '';
    // Writing it again would have a screen reader repeat it.
    if (note.textContent !== wanted) note.textContent = wanted;
  });
}

function createMap(container: HTMLElement, { tiles, tileUrl, translate }: MapOptions): L.Map {
  const animates = !matchMedia('(prefers-reduced-motion: reduce)').matches;
  const map = L.map(container, {
    attributionControl: false,
    zoomControl: false,
    // The map sits in a page that scrolls, so it must not trap the wheel or a swipe.
    scrollWheelZoom: false,
    dragging: !matchMedia('(pointer: coarse)').matches,
    zoomAnimation: animates,
    fadeAnimation: animates,
    inertia: animates,
    maxZoom: 19,
  });
  const zoom = L.control.zoom({
    position: 'topright',
    zoomInText: '+',
    zoomOutText: '−',
    zoomInTitle: translate('Zoom in'),
    zoomOutTitle: translate('Zoom out'),
  });
  map.addControl(zoom).setView([0, 0], 1);
  if (tiles) {
    // Tile servers want to know the site, whatever its own policy is. They get no path, which may hold the query.
    const layer = L.tileLayer(tiles, { maxZoom: 19, referrerPolicy: 'strict-origin' });
    noteFailures(layer, container, translate('Could not load the map'));
    const plainUrl = layer.getTileUrl.bind(layer);
    Object.assign(layer, { getTileUrl: (coords: L.Coords) => tileUrl(plainUrl(coords)) }).addTo(map);
  }
  return map;
}

/** The longitude at which the shortest arc through all of these starts, going east. */
function westernEdge(longitudes: number[]): number {
  const sorted = longitudes.toSorted((a, b) => a - b);
  const gaps = sorted.map((longitude, index) => longitude - (sorted[index - 1] ?? sorted.at(-1)! - 360));
  return sorted[gaps.indexOf(Math.max(...gaps))]!;
}

/** Longitudes go on past 180, so that places on both sides of that line are side by side. */
const eastOf = (west: number, [lat, lon]: Pin['position']): Pin['position'] => [
  lat,
  lon < west ? lon + 360 : lon,
];

function createMarker({ item, position, name }: Pin, { onPick }: MapOptions): L.Marker {
  const element = document.createElement(onPick ? 'button' : 'span');
  element.className = 'mapview-marker';
  element.ariaLabel = onPick ? `${item.num}. ${name}` : name;
  element.dataset.name = name;
  element.append(document.createElement('span'));
  if (onPick) element.addEventListener('click', () => onPick(item));
  else element.role = 'img';
  const iconAnchor: L.PointTuple = [PIN_SIZE / 2, PIN_SIZE];
  const icon = L.divIcon({ html: element, className: '', iconSize: [PIN_SIZE, PIN_SIZE], iconAnchor });
  return L.marker(position, { icon, keyboard: false, riseOnHover: true });
}

function dressMarker(
  marker: L.Marker,
  item: Fields,
  isSelected: boolean,
  { meta, onPick }: MapOptions,
): void {
  const element = marker.getElement()!.firstElementChild!;
  const icon = (isSelected && meta.pinIconSelected) || meta.pinIcon || (onPick ? '' : 'ddgsi-circle');
  element.classList.toggle('has-focus', isSelected);
  if (onPick) element.ariaPressed = String(isSelected);
  Object.assign(element.firstElementChild!, {
    className: `mapview-marker__icn ${icon}`,
    textContent: icon ? '' : String(item.num),
  });
  marker.setZIndexOffset(isSelected ? 1000 : 0);
}

export function drawMap(container: HTMLElement, options: MapOptions): DrawnMap {
  const map = createMap(container, options);
  const markers = new Map<Fields, L.Marker>();

  const { bounds: given } = options.meta;
  const area = Array.isArray(given) && given.flat().filter(Number.isFinite).length === 4 ? given : undefined;
  const fit = () => {
    if (!markers.size || !container.clientWidth) return;
    const pins = [...markers.values()].map((marker) => marker.getLatLng());
    const bounds = L.latLngBounds([...pins, ...(area?.map((corner) => eastOf(area[0][1], corner)) ?? [])]);
    const maxZoom = Number(options.meta.zoomLevel) || (area ? 18 : 15);
    map.invalidateSize().fitBounds(bounds, { padding: MARGIN, maxZoom, animate: false });
  };
  const observer = new ResizeObserver(fit);
  observer.observe(container);
  container.addEventListener('focusin', ({ target }) => {
    const marker = [...markers.values()].find((each) => each.getElement()!.contains(target as Node));
    if (marker) map.panInside(marker.getLatLng(), { padding: MARGIN, animate: false });
  });

  return {
    setPins(pins) {
      for (const marker of markers.values()) marker.remove();
      markers.clear();
      const crossesLine = area && area[0][1] > area[1][1];
      const west = crossesLine ? area[0][1] : westernEdge(pins.map(({ position }) => position[1]));
      for (const pin of pins) {
        markers.set(
          pin.item,
          createMarker({ ...pin, position: eastOf(west, pin.position) }, options).addTo(map),
        );
      }
      fit();
    },
    select(selected) {
      for (const [item, marker] of markers) dressMarker(marker, item, item === selected, options);
      const marker = selected && markers.get(selected);
      if (marker) map.panInside(marker.getLatLng(), { padding: MARGIN });
    },
    remove() {
      observer.disconnect();
      map.remove();
    },
  };
}
