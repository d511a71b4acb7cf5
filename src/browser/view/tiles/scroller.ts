import { drawScroller } from '../../../shared/draw/views';
import { translate } from '../../../shared/strings';
import type { Caller } from '../../page/caller';
import { whenEnded } from '../../page/lifetime';
import { dom } from '../../render/tree';
import { iconButton, isRightToLeft } from '../dom';

export interface Scroller {
  readonly element: HTMLElement;
  /** Catches up with a change to what is in the row. */
  measure(): void;
}

function createArrow(row: HTMLElement, side: string, label: string, direction: number): HTMLElement {
  const arrow = iconButton(`tile-nav tile-nav--${side}`, label, () =>
    row.scrollBy({ left: direction * (isRightToLeft(row) ? -0.8 : 0.8) * row.clientWidth }),
  );
  // The keyboard moves along the tiles themselves; an arrow that hid while focused would lose the focus.
  arrow.tabIndex = -1;
  return row.parentNode!.appendChild(arrow);
}

/**
 * A row that scrolls sideways, with an arrow at each end that has more beyond it. `onNearEnd` is called when less
 * than a screenful is left to scroll.
 */
export function createScroller(
  { settings, lifetime }: Caller,
  row: HTMLElement,
  onNearEnd?: () => void,
): Scroller {
  let back: HTMLElement | undefined;
  let forward: HTMLElement | undefined;

  function measure(): void {
    const { scrollLeft, scrollWidth, clientWidth, scrollTop, scrollHeight, clientHeight } = row;
    if (!clientWidth) return;
    const passed = Math.abs(scrollLeft);
    const ahead = scrollWidth - clientWidth - passed;
    (back ??= createArrow(row, 'prev', translate(settings, 'Scroll back'), -1)).hidden = passed < 2;
    (forward ??= createArrow(row, 'next', translate(settings, 'Scroll forward'), 1)).hidden = ahead < 2;
    const below = scrollHeight - clientHeight - scrollTop;
    if (onNearEnd && ahead < clientWidth && below < clientHeight) requestAnimationFrame(onNearEnd);
  }

  // Measuring in an observer comes after layout, where measuring at once would force one.
  const observer = new ResizeObserver(measure);
  observer.observe(row);
  whenEnded(lifetime(), () => observer.disconnect());
  row.addEventListener('scroll', measure);
  return { element: drawScroller(dom, row), measure };
}

/** Brings an element of a row into view without scrolling the page. */
export function reveal(child: Element, behavior?: ScrollBehavior): void {
  const row = child.parentElement;
  if (!row) return;
  const outer = row.getBoundingClientRect();
  const inner = child.getBoundingClientRect();
  const beyond = (before: number, after: number, margin: number) =>
    before < 0 ? before - margin : after > 0 ? Math.min(before, after + margin) : 0;
  row.scrollBy({
    left: beyond(inner.left - outer.left, inner.right - outer.right, 48),
    top: beyond(inner.top - outer.top, inner.bottom - outer.bottom, 8),
    behavior,
  });
}
