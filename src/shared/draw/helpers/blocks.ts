import type { Fields } from '../../answer/options';
import { stripHtml } from '../../text/text';
import { isObject, isPresent, lookUp } from '../../values';
import type { Helper, HelperFunctions } from './helper';

/** A copy of a context with more fields. It keeps the ones that are not enumerable, such as `meta`. */
export const extendContext = (context: unknown, fields: Fields): Fields =>
  Object.create(Object.prototype, {
    ...Object.getOwnPropertyDescriptors(Object(context)),
    ...Object.getOwnPropertyDescriptors(fields),
  });

function recordRows({ record_data: record, record_keys: keys }: Fields): [unknown, unknown][] {
  if (!isObject(record)) return [];
  if (!Array.isArray(keys)) return Object.entries(record);
  return keys
    .map((key): [unknown, unknown] => [key, lookUp(record, key)])
    .filter(([, value]) => isPresent(value));
}

/** Handlebars' own `each`, with `from` and `to`. */
export const withRange =
  (each: Helper): HelperFunctions[string] =>
  (call, list: unknown) => {
    const { from, to } = call.hash;
    const isRange = Array.isArray(list) && (from || to);
    return each.call(call.context, isRange ? list.slice(Number(from), Number(to) || undefined) : list, call);
  };

export const blockHelpers: HelperFunctions = {
  and: ({ fn, inverse, context }, ...values: unknown[]) => (values.every(Boolean) ? fn : inverse)(context),
  ifEquals: ({ fn, inverse, context }, a: unknown, b: unknown) => (a === b ? fn : inverse)(context),
  ifNotEquals: ({ fn, inverse, context }, a: unknown, b: unknown) => (a !== b ? fn : inverse)(context),
  concat({ fn, hash }, list: unknown) {
    const parts = Array.isArray(list) ? list.map((element) => fn(element)) : [];
    const separator = hash.sep ? `${hash.sep} ` : '';
    if (!hash.conj || parts.length < 2) return parts.join(separator);
    const last = parts.pop();
    return `${parts.join(separator)}${parts.length > 2 ? (hash.sep ?? '') : ''}${hash.conj}${last}`;
  },
  keys: ({ fn, context }, object: object | undefined) =>
    Object.entries(object ?? {})
      .map(([key, value]) => fn(extendContext(context, { key, value })))
      .join(''),
  stripHTML: ({ fn }, html: unknown) => fn(stripHtml(html)),
  loop({ fn, context, data }, times: unknown) {
    const max = Math.min(Number(times), 100);
    return Array.from({ length: max }, (_, index) => fn(context, { data: { ...data, index, max } })).join('');
  },
  'table-each': ({ fn }, item: Fields) =>
    recordRows(item)
      .map(([key, value]) => fn({ key, value }))
      .join(''),
};
