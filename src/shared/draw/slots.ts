// An answer's parts as HTML that has not yet passed the gate.
import { type Answer, contextOf } from '../answer/answer';
import type { Fields } from '../answer/options';
import { blame } from '../option-error';
import { extendContext } from './helpers/blocks';
import { type Renderer, renderTemplate, resolveTemplate } from './registry';

const SLOTS = ['item', 'detail', 'item_detail', 'wrap_detail'] as const;
const SUB_TEMPLATE = /^(\w+_)?(content|footer)$|^(buy|badge|callout|detail_rating)$/;

/** Checks every template name at once, so that a wrong one does not wait for the reader's click. */
export function checkTemplates(renderer: Renderer, { templates }: Answer): void {
  for (const slot of SLOTS)
    if (templates[slot]) resolveTemplate(renderer, templates[slot], `templates.${slot}`);
  for (const [key, reference] of Object.entries(templates.options)) {
    if (reference && reference !== true && SUB_TEMPLATE.test(key))
      resolveTemplate(renderer, reference, `templates.options.${key}`);
  }
}

function render(
  renderer: Renderer,
  { templates }: Answer,
  slot: (typeof SLOTS)[number],
  context: Fields,
): string {
  const option = `templates.${slot}`;
  return blame(option, () => renderTemplate(renderer, templates[slot], context, option));
}

export const itemHtml = (
  renderer: Renderer,
  answer: Answer,
  slot: 'item' | 'item_detail',
  item: Fields,
): string => render(renderer, answer, slot, contextOf(answer, item));

/** A card, and the box of facts beside it if it has one. */
export function cardHtml(
  renderer: Renderer,
  answer: Answer,
  item: Fields,
): { main: string; infobox?: string } {
  const context = contextOf(answer, item);
  const content = render(renderer, answer, 'detail', context);
  const hasInfobox = Array.isArray(item.infoboxData) && item.infoboxData.length > 0;
  return {
    main: answer.templates.wrap_detail
      ? render(renderer, answer, 'wrap_detail', extendContext(context, { content }))
      : content,
    infobox: hasInfobox
      ? blame('infoboxData', () => renderTemplate(renderer, 'infobox', context))
      : undefined,
  };
}
