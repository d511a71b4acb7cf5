import type { Answer } from '../../shared/answer/answer';
import type { Fields } from '../../shared/answer/options';
import { renderTemplate } from '../../shared/draw/registry';
import * as views from '../../shared/draw/views';
import type { Caller } from '../page/caller';
import { sanitize } from './gate/gate';
import { drawingFor } from './tree';

export function drawTiles(caller: Caller, answer: Answer, items: Fields[]): HTMLElement[] {
  const tiles = views.drawTiles(drawingFor(caller), answer, items);
  for (const tile of tiles) {
    // Not a `style` attribute in the template, which a strict policy would block.
    const width = tile.getAttribute('data-width');
    if (width) tile.style.width = `${width}px`;
  }
  return tiles;
}

export const drawCard = (caller: Caller, answer: Answer, item: Fields): HTMLElement =>
  views.drawCard(drawingFor(caller), answer, item);

export const drawPane = (caller: Caller, answer: Answer, item: Fields): HTMLElement =>
  views.drawPane(drawingFor(caller), answer, item);

/** Any template, through the gate, in an inert element. */
export const drawTemplate = (caller: Caller, reference: unknown, context: unknown): Element =>
  sanitize(caller, renderTemplate(caller.renderer, reference, context));
