import { type Answer, contextOf } from '../answer/answer';
import type { Fields } from '../answer/options';
import { blame } from '../page/errors';
import { LIMITS } from '../page/limits';
import { sanitize, sanitizeEach } from './gate/gate';
import { extendContext } from './helpers/blocks';
import { renderTemplate, resolveTemplate } from './registry';

const SLOTS = ['item', 'detail', 'item_detail', 'wrap_detail'] as const;
const SUB_TEMPLATE = /^(\w+_)?(content|footer)$|^(buy|badge|callout|detail_rating)$/;

/** Checks every template name at once, so that a wrong one does not wait for the reader's click. */
export function checkTemplates({ templates }: Answer): void {
  for (const slot of SLOTS) if (templates[slot]) resolveTemplate(templates[slot], `templates.${slot}`);
  for (const [key, reference] of Object.entries(templates.options)) {
    if (reference && reference !== true && SUB_TEMPLATE.test(key))
      resolveTemplate(reference, `templates.options.${key}`);
  }
}

function renderSlot({ templates }: Answer, slot: (typeof SLOTS)[number], context: Fields): string {
  const option = `templates.${slot}`;
  return blame(option, () => renderTemplate(templates[slot], context, option));
}

/** Puts the holder's content in a `div`, unless a plugin's own template has supplied that element. */
function ensureRoot(holder: Element, mark: string, className = mark): HTMLElement {
  const first = holder.firstElementChild;
  if (holder.childElementCount === 1 && first?.classList.contains(mark)) return first as HTMLElement;
  const root = Object.assign(document.createElement('div'), { className });
  root.append(...holder.childNodes);
  return root;
}

export function drawTiles(answer: Answer, items: Fields[]): HTMLElement[] {
  const pieces = blame('templates.item', () =>
    items.map((item) => renderTemplate(answer.templates.item, contextOf(answer, item), 'templates.item')),
  );
  return sanitizeEach(pieces, LIMITS.tile).map((holder) => {
    const tile = ensureRoot(holder, 'tile', `tile tile--c tile--plain tile--${answer.id}`);
    // Not a `style` attribute in the template, which a strict policy would block.
    const width = tile.getAttribute('data-width');
    if (width) tile.style.width = `${width}px`;
    return tile;
  });
}

export function drawCard(answer: Answer, item: Fields): HTMLElement {
  const context = contextOf(answer, item);
  let html = renderSlot(answer, 'detail', context);
  if (answer.templates.wrap_detail)
    html = renderSlot(answer, 'wrap_detail', extendContext(context, { content: html }));
  const card = ensureRoot(sanitize(html), 'cw');
  if (!card.querySelector('.zci__main, .zci__body')) card.classList.add('cw--padded');
  if (Array.isArray(item.infoboxData) && item.infoboxData.length) {
    card.append(...sanitize(blame('infoboxData', () => renderTemplate('infobox', context))).childNodes);
    card.classList.add('has-aux');
  }
  return card;
}

export const drawPane = (answer: Answer, item: Fields): HTMLElement =>
  ensureRoot(sanitize(renderSlot(answer, 'item_detail', contextOf(answer, item))), 'detail__inner');
