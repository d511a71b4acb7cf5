import { definedOnly, lookUp } from '../values';
import { DEFAULT_OPTIONS, GROUPS } from './groups';
import { suggest } from '../suggest';
import type { TemplateOptions, TemplateReference, TemplatesOption } from './template-options';
import { slotClasses } from './variants';

type Slot = TemplateReference | false | undefined;

/** The `templates` option, once the defaults, the group and the plugin's own values are layered. */
export interface Templates {
  item: Slot;
  detail: Slot;
  item_detail: Slot;
  wrap_detail: Slot;
  options: TemplateOptions;
  elClass: Record<string, string>;
}

export function layerTemplates(
  given: TemplatesOption,
  onPhone: boolean,
  warn: (message: string) => void,
): Templates {
  const own = definedOnly(given);
  let group = lookUp(GROUPS, own.group);
  if (own.group && !group)
    warn(`templates.group has no "${own.group}".${suggest(own.group, Object.keys(GROUPS))}`);
  if (!own.item && !own.detail) group ??= GROUPS.text;

  const layered = { ...group, ...own };
  const byKey = <Key extends 'options' | 'variants' | 'elClass'>(key: Key) => ({
    ...group?.[key],
    ...definedOnly(own[key]),
  });
  const detail = (onPhone && layered.detail_mobile) || layered.detail;
  return {
    item: (onPhone && layered.item_mobile) || layered.item,
    detail,
    item_detail: layered.item_detail ?? detail,
    wrap_detail: layered.wrap_detail,
    options: { ...DEFAULT_OPTIONS, ...byKey('options') },
    elClass: slotClasses(byKey('variants'), byKey('elClass'), warn),
  };
}
