import { hasNextPage } from '../../../shared/answer/answer';
import type { Fields } from '../../../shared/answer/options';
import { setAttributes } from '../../page/attributes';
import { translate } from '../../../shared/strings';
import { drawTiles } from '../../render/draw';
import type { Host } from '../body';
import { button, create, focusedNear } from '../dom';
import { actionOf, exposeTile } from './tile-action';

/** Plugins expect this many tiles to exist when `Spice.add` returns. The rest are drawn as the reader nears them. */
export const BATCH = 50;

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
  const element = create('div', 'zci__main zci__main--tiles has-tiles');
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

function createMoreButton(host: Host): HTMLElement {
  const load = () => {
    if (more.ariaBusy) return;
    more.ariaBusy = 'true';
    void host.loadNextPage().finally(() => (more.ariaBusy = null));
  };
  const more = button('tile tile--m tile--info', load, translate(host.caller.settings, 'Load more'));
  return more;
}

export function focusTile(tile: Element | undefined): void {
  if (!tile) return;
  const target = tile.matches('[tabindex], button') ? tile : tile.querySelector('button, a[href]');
  // A tile with nothing to do is no tab stop, but the arrow keys must get past it.
  ((target ?? setAttributes(tile, { tabindex: -1 })) as HTMLElement).focus({ preventScroll: true });
}
