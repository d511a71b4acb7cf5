import { drawMetaBar, drawSummary } from '../../../shared/draw/views';
import { drawingFor } from '../../render/tree';
import type { Host } from '../body';

/** The line above the tiles. `refresh` brings its count up to date. */
export function createMetaBar({ answer, caller }: Host): { element: HTMLElement; refresh(): void } {
  const drawing = drawingFor(caller);
  const element = drawMetaBar(drawing, answer);
  const summary = element.firstElementChild!;
  return { element, refresh: () => summary.replaceChildren(...drawSummary(drawing, answer).childNodes) };
}
