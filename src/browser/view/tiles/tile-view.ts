import { type Answer, sortItems } from '../../../shared/answer/answer';
import type { Fields } from '../../../shared/answer/options';
import { BATCH, drawTileView } from '../../../shared/draw/views';
import { getProperty } from '../../../shared/values';
import { device } from '../../page/device';
import { optional } from '../../page/optional';
import { dom } from '../../render/tree';
import type { Body, Host } from '../body';
import { createGridToggle, createSortMenu } from './arrange-controls';
import { createMetaBar } from './meta-bar';
import { createScroller, reveal } from './scroller';
import { createSelection } from './selection';
import { handleTileInput } from './tile-input';
import { createTileRow } from './tile-row';
import { createTopicMenu } from './topics';

/** The index of the item that `meta.selectedItem` asks to have in view at first, or -1. */
function startIndex({ meta: { selectedItem, idField, scrollToSelectedItem = true }, items }: Answer): number {
  if (selectedItem == null || !scrollToSelectedItem) return -1;
  return items.findIndex((item, index) => (idField ? getProperty(item, idField) : index) == selectedItem);
}

/** Several items: the meta bar, the tiles, and whichever of topics, map and pane the answer needs. */
export function createTileView(host: Host): Body {
  const { answer, caller } = host;
  const { meta, options } = answer;
  const row = createTileRow(host);
  const { drawn } = row;
  const scroller = createScroller(
    caller,
    row.element,
    () => row.count < row.items.length && drawUpTo(row.count),
  );
  const metaBar = createMetaBar(host);
  const minTopics = meta.minTopicsForMenu ?? (options.view === 'TilesWithTopics' ? 1 : undefined);
  const topics = minTopics === undefined ? undefined : createTopicMenu(host, minTopics, rearrange);
  const map = answer.hasMap
    ? optional.createMapView?.(caller, answer, (item) => selection.select(item))
    : undefined;
  const element = drawTileView(dom, answer, {
    metaBar: metaBar.element,
    topics: topics?.element,
    scroller: scroller.element,
    map: map?.element,
  });

  const orders = Object.keys(options.sort_fields ?? {});
  if (orders.length > 1) metaBar.element.append(createSortMenu(host, orders, rearrange));
  const allowsGrid = !(meta.disableMobileGrid && device.isMobile);
  const gridToggle = allowsGrid && createGridToggle(host, element, row.element, options.view === 'GridTiles');

  const onChange = (item?: Fields) => {
    map?.select(item);
    scroller.measure();
  };
  const selection = createSelection(host, { element, row, drawUpTo, onChange });
  handleTileInput(answer, element, row, selection, drawUpTo);

  const listedItems = () => topics?.items() ?? answer.items;

  function refreshControls(): void {
    topics?.refresh();
    const offersGrid = !meta.hideModeSwitch && answer.items.length >= (meta.minItemsForModeSwitch ?? 2);
    if (gridToggle && offersGrid && !gridToggle.parentNode) metaBar.element.append(gridToggle);
  }

  function show(count: number): void {
    row.show(listedItems(), count);
    map?.show(row.items.slice(0, row.count), selection.item);
  }

  function drawUpTo(index: number): void {
    if (index < row.count) return;
    // After a fault the row ends here, or every scroll would report it again.
    if (!host.guard(() => show(index + BATCH))) row.items = row.items.slice(0, row.count);
    scroller.measure();
  }

  function redraw(item: Fields): void {
    if (!drawn.has(item)) return;
    row.draw([item]);
    if (item === selection.item) selection.refresh();
  }

  /** Places show their number, which follows the order. */
  function renumber(): void {
    if (map) for (const item of drawn.keys()) redraw(item);
  }

  function rearrange(order?: string): void {
    selection.select();
    host.guard(() => {
      if (order !== undefined) sortItems(answer, order);
      renumber();
      show(BATCH);
    });
    row.element.scrollTo({ left: 0, top: 0, behavior: 'instant' });
    scroller.measure();
  }

  function refresh(): void {
    metaBar.refresh();
    refreshControls();
    renumber();
    const count = row.count < row.items.length ? row.count : row.count + BATCH;
    show(Math.max(count, listedItems().indexOf(selection.item!) + 1));
    selection.refresh();
    scroller.measure();
  }

  const start = startIndex(answer);
  let startItem = answer.items[start];

  function opened(): void {
    map?.start();
    if (startItem) reveal(drawn.get(startItem)!, 'instant');
    startItem = undefined;
  }

  refreshControls();
  show(start + 1 + BATCH);
  return { element, drawn, refresh, redraw, opened };
}
