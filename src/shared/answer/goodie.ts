import { definedOnly, isObject } from '../values';
import type { AddOptions, Fields } from './options';

/** The oldest Goodies send `{ input, operation, result }` and no templates. */
export function withGoodieTemplates(options: AddOptions & Fields): AddOptions {
  if (options.templates || options.result === undefined) return options;
  const inputs = Array.isArray(options.input) ? Math.min(options.input.length, 2) : 0;
  return { ...options, data: { Answer: options }, templates: { detail: `goodie_${inputs}_inputs` } };
}

/** Lays what a Goodie's `build` hook returns over its structured answer. */
export function extendGoodie(options: AddOptions, extra: Partial<AddOptions> | undefined): AddOptions {
  const { data } = options;
  // Hooks read the answer's one item as `data` while they build, and as `data[0]` afterwards.
  if (isObject(data) && !(0 in data)) Reflect.defineProperty(data, 0, { value: data });
  const { templates } = extra ?? {};
  return {
    ...options,
    ...definedOnly(extra),
    meta: { ...options.meta, ...extra?.meta },
    templates: templates
      ? {
          ...options.templates,
          ...templates,
          options: { ...options.templates?.options, ...templates.options },
        }
      : options.templates,
  };
}
