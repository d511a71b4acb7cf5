import type { Fields } from '../../answer/options';
import { drawCard } from '../../render/draw';
import type { Body, Host } from '../body';
import { CONTROLS, create } from '../dom';
import { createMapView } from '../map/map-view';
import { createMetaBar } from '../tiles/meta-bar';
import { measureChomps } from './chomp';

/** One item at full width; over a map, when it is a place. */
export function createCardView(host: Host): Body {
  const { answer } = host;
  const item = answer.items[0]!;
  const drawn = new Map([[item, drawCard(answer, item)]]);
  const metaBar = answer.meta.alwaysShowMetabar ? createMetaBar(answer) : undefined;
  const map = answer.hasMap ? createMapView(answer) : undefined;
  const element = create(
    'div',
    map ? 'cardview has-map' : 'cardview',
    metaBar?.element,
    drawn.get(item),
    map?.element,
  );
  const refresh = () => map?.show(answer.items, item);

  function redraw(changed: Fields): void {
    if (changed !== item) return;
    const card = drawCard(answer, item);
    const old = drawn.get(item)!;
    const focusIndex = [...old.querySelectorAll(CONTROLS)].indexOf(document.activeElement!);
    old.replaceWith(card);
    drawn.set(item, card);
    measureChomps(card);
    card.querySelectorAll<HTMLElement>(CONTROLS)[focusIndex]?.focus({ preventScroll: true });
  }

  function opened(): void {
    map?.start();
    host.fire('onItemSelect', item);
  }

  metaBar?.refresh();
  refresh();
  return { element, drawn, refresh, redraw, opened, closed: () => host.fire('onItemUnselect', item) };
}
