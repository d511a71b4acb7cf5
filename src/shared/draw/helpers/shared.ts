import { renderTemplate } from '../registry';
import { blockHelpers, extendContext } from './blocks';
import type { HelperFunctions } from './helper';
import { htmlHelpers } from './html';
import { textHelpers } from './text';

/** The helpers that every template has. `registerHelper` does not reach this, so it changes no built-in template. */
export const sharedHelpers: HelperFunctions = {
  ...textHelpers,
  ...blockHelpers,
  ...htmlHelpers,
  include({ hash: { wrap, ...fields }, context, renderer }, reference: unknown) {
    if (!reference) return '';
    const inner = Object.keys(fields).length ? extendContext(context, fields) : context;
    const content = renderTemplate(renderer, reference, inner);
    return wrap ? renderTemplate(renderer, wrap, extendContext(inner, { content })) : content;
  },
};
