import { hasNextPage } from '../../../shared/answer/answer';
import type { Fields } from '../../../shared/answer/options';
import { drawTileRow } from '../../../shared/draw/views';
import { setAttributes } from '../../page/attributes';
import { translate } from '../../../shared/strings';
import { drawTiles } from '../../render/draw';
import { dom } from '../../render/tree';
import type { Host } from '../body';
import { button, create, focusedNear } from '../dom';
import { actionOf, exposeTile } from './tile-action';

/** The tiles of the first `count` of `items`, in order. A tile is drawn once, as plugins hold on to it. */
export interface TileRow {
  readonly element: HTMLElement;
  readonly drawn: Map<Fields, HTMLElement>;
  items: Fields[];
  count: number;
  show(items: Fields[], count: number): void;
  /** Draws the items' tiles, in place of any that they have. */
  draw(items: Fields[]): void;
}

export function createTileRow(host: Host): TileRow {
  const { answer, caller } = host;
  const element = drawTileRow(dom);
  const drawn = new Map<Fields, HTMLElement>();
  const row: TileRow = { element, drawn, items: [], count: 0, show, draw };
  let more: HTMLElement | undefined;

  function show(items: Fields[], count: number): void {
    const wanted = items.slice(0, count);
    const fresh = wanted.filter((item) => !drawn.has(item));
    draw(fresh);
    row.items = items;
    row.count = wanted.length;

    const tiles = wanted.map((item) => drawn.get(item)!);
    if (count >= items.length && hasNextPage(answer)) tiles.push((more ??= createMoreButton(host)));
    if (element.firstChild) rearrange(tiles);
    else for (const tile of tiles) element.append(tile);
    // The keyboard must be able to scroll a row that has nothing to focus.
    if (!element.querySelector('[tabindex], a[href], button')) setAttributes(element, { tabindex: 0 });
    for (const item of fresh) host.fire('onItemShown', item);
  }

  function draw(items: Fields[]): void {
    drawTiles(caller, answer, items).forEach((tile, index) => adopt(items[index]!, tile));
  }

  function adopt(item: Fields, tile: HTMLElement): void {
    exposeTile(caller.settings, tile, actionOf(answer, item, tile), item);
    const old = drawn.get(item);
    const hadFocus = old?.contains(focusedNear(element));
    old?.replaceWith(tile);
    if (hadFocus) focusTile(tile);
    drawn.set(item, tile);
  }

  /** Moves only what is out of place, which keeps the focus and the scroll position. */
  function rearrange(tiles: Element[]): void {
    const wasLoading = focusedNear(element) === more && more.previousElementSibling;
    const wanted = new Set(tiles);
    for (const child of [...element.children]) if (!wanted.has(child)) child.remove();
    let next = element.firstElementChild;
    for (const tile of tiles) {
      if (tile === next) next = tile.nextElementSibling;
      else element.insertBefore(tile, next);
    }
    if (wasLoading) focusTile(wasLoading.nextElementSibling ?? wasLoading);
  }

  return row;
}

function createMoreButton({ answer, caller: { settings }, loadNextPage }: Host): HTMLElement {
  const failure = create('span', 'tile__failed', translate(settings, 'Could not load'));
  async function load(): Promise<void> {
    if (more.ariaBusy) return;
    const [next, count] = [answer.meta.next, answer.items.length];
    more.ariaBusy = 'true';
    failure.remove();
    await loadNextPage().finally(() => (more.ariaBusy = null));
    if (answer.meta.next === next && answer.items.length === count) more.append(failure);
  }
  const more = button('tile tile--m tile--info', () => void load(), translate(settings, 'Load more'));
  return more;
}

export function focusTile(tile: Element | undefined): void {
  if (!tile) return;
  const target = tile.matches('[tabindex], button') ? tile : tile.querySelector('button, a[href]');
  // A tile with nothing to do is no tab stop, but the arrow keys must get past it.
  ((target ?? setAttributes(tile, { tabindex: -1 })) as HTMLElement).focus({ preventScroll: true });
}
