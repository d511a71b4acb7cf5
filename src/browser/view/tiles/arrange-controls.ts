// The meta bar's controls for how the tiles are arranged.
import { GRID_CLASSES } from '../../../shared/draw/views';
import { capitalize } from '../../../shared/text/text';
import { setAttributes } from '../../page/attributes';
import { translate } from '../../../shared/strings';
import type { Host } from '../body';
import { create, iconButton } from '../dom';

/** A menu of the answer's `orders`, which are the keys of `sort_fields`. */
export function createSortMenu(
  { answer: { order }, caller: { settings } }: Host,
  orders: string[],
  onChoice: (order: string) => void,
): HTMLElement {
  const label = (name: string) => translate(settings, capitalize(name.replaceAll('_', ' ')) || 'Relevance');
  const choices = (order ? orders : ['', ...orders]).map(
    (name) => new Option(label(name), name, name === order, name === order),
  );
  const select = setAttributes(create('select', '', ...choices), {
    'aria-label': translate(settings, 'Sort by'),
  });
  select.addEventListener('change', () => onChoice(select.value));
  return create('div', 'frm__select metabar__sort', select);
}

/** Lays a view's row out as a row or as a grid, and returns the button that switches between them. */
export function createGridToggle(
  { caller }: Host,
  view: HTMLElement,
  row: HTMLElement,
  isGrid: boolean,
): HTMLElement {
  const toggle = iconButton('metabar__mode', translate(caller.settings, 'Show as a grid'), () =>
    setGrid(!isGrid),
  );
  function setGrid(wanted: boolean): void {
    isGrid = wanted;
    setAttributes(toggle, { 'aria-pressed': isGrid });
    view.classList.toggle(GRID_CLASSES.view, isGrid);
    row.classList.toggle(GRID_CLASSES.row, isGrid);
  }
  setGrid(isGrid);
  return toggle;
}
