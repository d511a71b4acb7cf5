import { capitalize } from '../../shared/text/text';
import { isPresent, lookUp } from '../../shared/values';
import { pageHandlebars } from '../api/handlebars';
import { blockHelpers } from '../../shared/draw/helpers/blocks';
import type { Call, HelperFunctions } from '../../shared/draw/helpers/helper';
import { escape, tag } from '../../shared/draw/markup';

function row(className: string, label: unknown, value: string): string {
  const key = label ? tag('span', { class: 'rd_key' }, `${escape(label)}: `) : '';
  return tag('div', { class: className }, key + tag('span', { class: 'rd_value' }, value));
}

const blockRow =
  (className: string) =>
  ({ fn, context }: Call, label: unknown) =>
    row(className, label, fn(context));

/** The helpers that only `Spice.render` templates use. */
export const renderHelpers: HelperFunctions = {
  strip_html: blockHelpers.stripHTML!,
  rd: blockRow('rd_normal'),
  rt: blockRow('rd_title'),
  rv({ hash, context }, name: string) {
    const value = lookUp(context, hash.val ?? name);
    const html = isPresent(value) ? row('rd_normal', hash.val ? name : capitalize(name), escape(value)) : '';
    return new (pageHandlebars().SafeString)(html);
  },
};
