import type { Answer } from '../../shared/answer/answer';
import type { Fields } from '../../shared/answer/options';
import { renderTemplate } from '../../shared/draw/registry';
import { cardHtml, itemHtml, plainTileClasses } from '../../shared/draw/slots';
import { LIMITS } from '../../shared/limits';
import type { Caller } from '../page/caller';
import { sanitize, sanitizeEach } from './gate/gate';

/** Puts the holder's content in a `div`, unless a plugin's own template has supplied that element. */
function ensureRoot(holder: Element, mark: string, className = mark): HTMLElement {
  const first = holder.firstElementChild;
  if (holder.childElementCount === 1 && first?.classList.contains(mark)) return first as HTMLElement;
  const root = Object.assign(document.createElement('div'), { className });
  root.append(...holder.childNodes);
  return root;
}

export function drawTiles(caller: Caller, answer: Answer, items: Fields[]): HTMLElement[] {
  const pieces = items.map((item) => itemHtml(caller.renderer, answer, 'item', item));
  return sanitizeEach(caller, pieces, LIMITS.tile).map((holder) => {
    const tile = ensureRoot(holder, 'tile', plainTileClasses(answer));
    // Not a `style` attribute in the template, which a strict policy would block.
    const width = tile.getAttribute('data-width');
    if (width) tile.style.width = `${width}px`;
    return tile;
  });
}

export function drawCard(caller: Caller, answer: Answer, item: Fields): HTMLElement {
  const { main, infobox } = cardHtml(caller.renderer, answer, item);
  const card = ensureRoot(sanitize(caller, main), 'cw');
  if (!card.querySelector('.zci__main, .zci__body')) card.classList.add('cw--padded');
  if (infobox) {
    card.append(...sanitize(caller, infobox).childNodes);
    card.classList.add('has-aux');
  }
  return card;
}

export const drawPane = (caller: Caller, answer: Answer, item: Fields): HTMLElement =>
  ensureRoot(sanitize(caller, itemHtml(caller.renderer, answer, 'item_detail', item)), 'detail__inner');

/** Any template, through the gate, in an inert element. */
export const drawTemplate = (caller: Caller, reference: unknown, context: unknown): Element =>
  sanitize(caller, renderTemplate(caller.renderer, reference, context));
