import type { Answer } from '../../answer/answer';
import type { Fields } from '../../answer/options';
import { positionOf } from '../../answer/places';
import { requireLibraries } from '../../ddg/libraries';
import { asText } from '../../ddg/values';
import { setAttributes } from '../../page/attributes';
import { config } from '../../page/config';
import { queryLifetime, whenEnded } from '../../page/lifetime';
import { LIMITS } from '../../page/limits';
import { translate } from '../../page/strings';
import { setHtml } from '../../render/gate/gate';
import { create } from '../dom';
import type { DrawnMap, MapsLibrary } from './leaflet-map';

export interface MapView {
  readonly element: HTMLElement;
  /** Lets Leaflet load, once there is a pin. The element holds the map's room until then. */
  start(): void;
  show(items: Fields[], selected?: Fields): void;
  select(item?: Fields): void;
}

export function createMapView({ plugin, meta }: Answer, onPick?: (item: Fields) => void): MapView {
  const element = setAttributes(create('div', 'mapview'), { role: 'group', 'aria-label': translate('Map') });
  let shown: Fields[] = [];
  let selected: Fields | undefined;
  let map: DrawnMap | undefined;
  let mayLoad = false;
  let hasStarted = false;

  function start(): void {
    mayLoad = true;
    if (hasStarted || element.hidden) return;
    hasStarted = true;
    requireLibraries({ name: plugin, lifetime: queryLifetime }, 'maps', ({ drawMap }: MapsLibrary) => {
      const { mapTiles, mapAttribution } = config;
      map = drawMap(element, { meta, tiles: mapTiles, translate, onPick });
      if (mapAttribution) element.append(setHtml(create('div', 'mapview__credit'), mapAttribution));
      whenEnded(queryLifetime(), map.remove);
      show(shown, selected);
    });
  }

  function show(items: Fields[], chosen?: Fields): void {
    shown = items;
    const pins = items.slice(0, LIMITS.pins).flatMap((item) => {
      const position = positionOf(item);
      return position ? [{ item, position, name: asText(item.name || item.title) }] : [];
    });
    element.hidden = !pins.length;
    map?.setPins(pins);
    select(chosen);
    if (mayLoad) start();
  }

  function select(item?: Fields): void {
    selected = item;
    map?.select(item);
  }

  return { element, start, show, select };
}
