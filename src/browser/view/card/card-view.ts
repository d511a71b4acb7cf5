import type { Fields } from '../../../shared/answer/options';
import { drawCardView } from '../../../shared/draw/views';
import { optional } from '../../page/optional';
import { drawCard } from '../../render/draw';
import { dom } from '../../render/tree';
import type { Body, Host } from '../body';
import { CONTROLS, focusedNear } from '../dom';
import { createMetaBar } from '../tiles/meta-bar';
import { measureChomps } from './chomp';

/** One item at full width; over a map, when it is a place. */
export function createCardView(host: Host): Body {
  const { answer, caller } = host;
  const item = answer.items[0]!;
  const drawn = new Map([[item, drawCard(caller, answer, item)]]);
  const metaBar = answer.meta.alwaysShowMetabar ? createMetaBar(host) : undefined;
  const map = answer.hasMap ? optional.createMapView?.(caller, answer) : undefined;
  const element = drawCardView(dom, { metaBar: metaBar?.element, card: drawn.get(item)!, map: map?.element });
  const refresh = () => map?.show(answer.items, item);

  function redraw(changed: Fields): void {
    if (changed !== item) return;
    const card = drawCard(caller, answer, item);
    const old = drawn.get(item)!;
    const focusIndex = [...old.querySelectorAll(CONTROLS)].indexOf(focusedNear(old)!);
    old.replaceWith(card);
    drawn.set(item, card);
    measureChomps(card);
    card.querySelectorAll<HTMLElement>(CONTROLS)[focusIndex]?.focus({ preventScroll: true });
  }

  function opened(): void {
    map?.start();
    host.fire('onItemSelect', item);
  }

  refresh();
  return { element, drawn, refresh, redraw, opened, closed: () => host.fire('onItemUnselect', item) };
}
