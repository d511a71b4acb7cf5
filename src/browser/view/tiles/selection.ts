import type { Fields } from '../../../shared/answer/options';
import { drawPane } from '../../render/draw';
import { classNames } from '../../../shared/draw/markup';
import type { Host } from '../body';
import { createPane, type Pane } from './pane';
import { reveal } from './scroller';
import { actionOf } from './tile-action';
import { focusTile, type TileRow } from './tile-row';

/** Which tile the reader has chosen, and the pane that shows it. */
export interface Selection {
  item?: Fields;
  pane?: Pane;
  select(item?: Fields): void;
  /** Selects nothing, and gives the focus back to the tile. */
  close(): void;
  /** Catches up with a tile that was drawn anew, or with new neighbours. */
  refresh(): void;
}

/** What the selection needs from the view around it. */
interface View {
  element: HTMLElement;
  row: TileRow;
  drawUpTo(index: number): void;
  onChange(item?: Fields): void;
}

export function createSelection(host: Host, { element, row, drawUpTo, onChange }: View): Selection {
  const { answer, caller } = host;
  const selection: Selection = { select, close, refresh };
  const selectedTile = () => row.drawn.get(selection.item!);

  function select(item?: Fields): void {
    const previous = selection.item;
    if (item === previous) return;
    mark(false);
    selection.item = item;
    mark(true);
    if (previous) host.fire('onItemUnselect', previous);
    refresh();
    onChange(item);
    if (!item) return;
    reveal(row.drawn.get(item)!);
    host.fire('onItemSelect', item);
  }

  function close(): void {
    const tile = selectedTile();
    select();
    focusTile(tile);
  }

  function refresh(): void {
    const { item } = selection;
    mark(true);
    const hasPane = item && actionOf(answer, item, selectedTile()!) === 'pane';
    if (!hasPane || !host.guard(() => showPane(item))) selection.pane?.hide();
  }

  function mark(isSelected: boolean): void {
    const tile = selectedTile();
    tile?.classList.toggle('is-selected', isSelected);
    if (tile?.ariaExpanded) tile.ariaExpanded = String(isSelected);
  }

  function step(by: number): void {
    const index = row.items.indexOf(selection.item!) + by;
    const item = row.items[index];
    if (item) drawUpTo(index);
    if (item && row.drawn.has(item)) select(item);
  }

  function showPane(item: Fields): void {
    const content = drawPane(caller, answer, item);
    const className = classNames(`detail--${answer.id}`, answer.templates.elClass.detail);
    const pane = (selection.pane ??= createPane(caller.settings, className, step, close));
    if (!pane.element.parentNode) element.append(pane.element);
    pane.show(content, item !== row.items[0], item !== row.items.at(-1));
  }

  return selection;
}
