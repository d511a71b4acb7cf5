// What clicks, keys and the focus do in a view of tiles.
import type { Answer } from '../../../shared/answer/answer';
import { closest, consumeKey, CONTROLS, indexAfterKey } from '../dom';
import { reveal } from './scroller';
import type { Selection } from './selection';
import { actionOf, followLink } from './tile-action';
import { focusTile, type TileRow } from './tile-row';

const TILE = '.has-tiles > .tile';
const MIDDLE_BUTTON = 1;

export function handleTileInput(
  answer: Answer,
  view: HTMLElement,
  row: TileRow,
  selection: Selection,
  drawUpTo: (index: number) => void,
): void {
  const itemOf = (tile: Element | null) => tile && row.items.find((item) => row.drawn.get(item) === tile);

  function activate(event: MouseEvent | KeyboardEvent): void {
    const tile = closest(event, TILE);
    const item = itemOf(tile);
    if (!tile || !item || event.defaultPrevented || closest(event, CONTROLS)) return;
    const isSelectingText =
      event.type === 'click' && String(getSelection()) && tile.contains(getSelection()!.anchorNode);
    const action = !isSelectingText && actionOf(answer, item, tile);
    if (event.type === 'auxclick' && action !== 'link') return;
    if (action === 'play') tile.querySelector<HTMLElement>('.js-play-btn')?.click();
    else if (action === 'link') followLink(tile, event);
    else if (action) {
      selection.select(item === selection.item ? undefined : item);
      if (selection.item && action === 'pane') selection.pane?.enter();
    }
  }

  function handleKey(event: KeyboardEvent): void {
    if (event.key === 'Escape' && selection.item) {
      consumeKey(event);
      return selection.close();
    }
    const tile = closest(event, TILE);
    const item = itemOf(tile);
    if (!item || closest(event, 'input, select, textarea')) return;
    const index = indexAfterKey(event, row.items.indexOf(item), row.count);
    if (index !== undefined) {
      drawUpTo(index);
      focusTile(row.drawn.get(row.items[index]!));
    } else if (event.target === tile && (event.key === 'Enter' || event.key === ' ')) activate(event);
    else return;
    consumeKey(event);
  }

  row.element.addEventListener('click', activate);
  row.element.addEventListener('auxclick', (event) => event.button === MIDDLE_BUTTON && activate(event));
  row.element.addEventListener('mousedown', (event) => {
    // On Windows it would start to scroll.
    if (event.button === MIDDLE_BUTTON && closest(event, `${TILE}[data-link]`)) event.preventDefault();
  });
  row.element.addEventListener('focusin', keepFocusInSight);
  view.addEventListener('keydown', handleKey);
}

function keepFocusInSight(event: FocusEvent): void {
  const tile = closest(event, TILE);
  if (tile && (event.target as Element).matches(':focus-visible')) reveal(tile, 'instant');
}
