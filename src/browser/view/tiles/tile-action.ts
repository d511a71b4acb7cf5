import type { Settings } from '../../../shared/settings';
import type { Answer } from '../../../shared/answer/answer';
import type { Fields } from '../../../shared/answer/options';
import { asText } from '../../../shared/values';
import { translate } from '../../../shared/strings';
import { setAttributes } from '../../page/attributes';
import { CONTROLS } from '../dom';

/** What a click on a tile does. `select` flips it, expands it or marks it on the map. */
export type TileAction = 'play' | 'select' | 'pane' | 'link' | undefined;

export function actionOf({ templates, hasMap, meta }: Answer, item: Fields, tile: HTMLElement): TileAction {
  const is = (name: string) => tile.classList.contains(name);
  if (is('tile--audio')) return 'play';
  if (is('tile--f') || (item.canExpand && (is('tile--e') || meta.itemsExpand))) return 'select';
  if (templates.item_detail) return 'pane';
  if (tile.dataset.link) return 'link';
  return hasMap ? 'select' : undefined;
}

/** Makes a tile reachable by keyboard, unless a control inside it already does what a click on it would. */
export function exposeTile(settings: Settings, tile: HTMLElement, action: TileAction, item: Fields): void {
  if (!action) return;
  tile.classList.add('is-clickable');
  const controls = [...tile.querySelectorAll(CONTROLS)].filter((control) => !control.closest('.is-hidden'));
  const hasOwnLink = () => controls.some((control) => control.getAttribute('href') === tile.dataset.link);
  if (action === 'play' || (action === 'link' && hasOwnLink())) return;
  // A button or link may not hold other controls.
  setAttributes(tile, {
    tabindex: 0,
    role: controls.length ? 'group' : action === 'link' ? 'link' : 'button',
  });
  if (action !== 'link') setAttributes(tile, { 'aria-expanded': false });
  if (controls.length || tile.matches('.tile--img, .tile--b--i')) {
    setAttributes(tile, {
      'aria-label': asText(item.title || item.name).slice(0, 200) || translate(settings, 'Item'),
    });
  }
}

/** Does what the tile's link would: a real link heeds `<base target>`, and a host's router sees its click. */
export function followLink(tile: HTMLElement, event: MouseEvent | KeyboardEvent): void {
  const href = tile.dataset.link!;
  if (event.type === 'auxclick' || event.ctrlKey || event.metaKey || event.shiftKey)
    return void open(href, '_blank', 'noopener');
  const own = [...tile.querySelectorAll('a')].find((link) => link.getAttribute('href') === href);
  const link = own ?? tile.appendChild(setAttributes(document.createElement('a'), { href }));
  link.click();
  if (!own) link.remove();
}
