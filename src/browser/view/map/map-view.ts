import type { Answer } from '../../../shared/answer/answer';
import type { Fields } from '../../../shared/answer/options';
import { positionOf } from '../../../shared/answer/places';
import { requireLibraries } from '../../ddg/libraries';
import { asText } from '../../../shared/values';
import { setAttributes } from '../../page/attributes';
import type { Caller } from '../../page/caller';
import { whenEnded } from '../../page/lifetime';
import type { MapView } from '../../page/optional';
import { imageUrl } from '../../../shared/urls';
import { LIMITS } from '../../../shared/limits';
import { translate } from '../../../shared/strings';
import { setHtml } from '../../render/gate/gate';
import { create } from '../dom';
import type { DrawnMap, MapsLibrary } from './leaflet-map';

export function createMapView(
  caller: Caller,
  { plugin, meta }: Answer,
  onPick?: (item: Fields) => void,
): MapView {
  const { settings } = caller;
  const element = setAttributes(create('div', 'mapview'), {
    role: 'group',
    'aria-label': translate(settings, 'Map'),
  });
  let shown: Fields[] = [];
  let selected: Fields | undefined;
  let map: DrawnMap | undefined;
  let mayLoad = false;
  let hasStarted = false;

  function start(): void {
    mayLoad = true;
    if (hasStarted || element.hidden) return;
    hasStarted = true;
    requireLibraries({ ...caller, name: plugin }, 'maps', ({ drawMap }: MapsLibrary) => {
      const { mapTiles, mapAttribution } = settings.mapTiles ? settings : meta;
      // A plugin's tiles are pictures of its own; the page's load as it says.
      const tileUrl = (url: string) => (settings.mapTiles ? url : imageUrl(settings, url));
      map = drawMap(element, {
        meta,
        tiles: mapTiles,
        tileUrl,
        translate: translate.bind(null, settings),
        onPick,
      });
      if (mapAttribution) element.append(setHtml(caller, create('div', 'mapview__credit'), mapAttribution));
      whenEnded(caller.lifetime(), map.remove);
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
