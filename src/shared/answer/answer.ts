import { asText, definedOnly } from '../values';
import { LIMITS, refuseOver } from '../limits';
import { isCallPath } from '../urls';
import type { AddOptions, Fields, Meta } from './options';
import { admitItems, defaultOrder, orderItems } from './pipeline';
import { derivePlace } from './places';
import { layerTemplates, type Templates } from './templates';
import { validate } from './validate';

const SIGNALS: unknown[] = ['low', 'medium', 'high'];
export const MEDIUM_SIGNAL = 1;

/** What `Spice.add` asks for, worked out: which items, in what order, with which templates. */
export interface Answer {
  readonly id: string;
  /** The name that errors give. */
  readonly plugin: string;
  readonly options: AddOptions;
  readonly name: string;
  /** The higher, the sooner its tab opens. */
  readonly signal: number;
  readonly templates: Templates;
  readonly meta: Meta;
  readonly hasMap: boolean;
  /** The `relevancy.dup` values of the items so far. */
  readonly seen: Set<string>;
  /** The items in the order that they came in. */
  admitted: Fields[];
  /** The items in the order that they are shown in. */
  items: Fields[];
  /** The key of `sort_fields` in force, or `''` for the API's order. */
  order: string;
}

/** An answer with no items yet. */
export function describeAnswer(
  id: string,
  plugin: string,
  options: AddOptions,
  onPhone: boolean,
  warnPlugin: (message: string) => void,
): Answer {
  validate(options, warnPlugin);
  const { view, meta, model, trump } = options as AddOptions & Fields;
  const given = view === 'Map' ? { detail: 'places_detail' } : options.templates!;
  const templates = layerTemplates(given, onPhone, warnPlugin);
  const signal = SIGNALS.indexOf(options.signal ?? meta?.signal ?? (trump && 'high'));
  return {
    id,
    plugin,
    options,
    name: asText(options.name),
    signal: signal < 0 ? MEDIUM_SIGNAL : signal,
    templates,
    meta: { ...definedOnly(meta), id, options: templates.options, elClass: templates.elClass },
    hasMap: view === 'Map' || view === 'Places' || model === 'Place' || given.group === 'places',
    seen: new Set(),
    admitted: [],
    items: [],
    order: defaultOrder(options),
  };
}

export const hasNextPage = ({ options, meta }: Answer): boolean =>
  Boolean(options.allowMultipleCalls) && isCallPath(meta.next);

/** One item at full width, rather than tiles. */
export function isCard(answer: Answer): boolean {
  const { item, detail } = answer.templates;
  const isAlone = answer.items.length === 1 && !hasNextPage(answer);
  return Boolean(detail) && (!item || isAlone || answer.options.view === 'Detail');
}

export function sortItems(answer: Answer, order = answer.order): void {
  answer.items = orderItems(answer.admitted, answer.options, order);
  answer.order = order;
  if (answer.hasMap) answer.items.forEach(derivePlace);
}

/** Sends one call's data through the pipeline, and returns how many items each step dropped. */
export function admit(answer: Answer, options: AddOptions, query: string) {
  const { items, dropped } = admitItems(options, answer.seen, query);
  refuseOver(LIMITS.items, answer.admitted.length + items.length, 'items');
  answer.admitted = answer.admitted.concat(items);
  answer.meta.next = options.meta?.next;
  sortItems(answer);
  return dropped;
}

/** Takes back the items of a call that could not be drawn. */
export function truncate(answer: Answer, count: number): void {
  answer.admitted.length = count;
  sortItems(answer);
}

/** What a template sees. The additions are not enumerable, so `{{#each this}}` lists only the item. */
export function contextOf({ id, meta }: Answer, item: Fields): Fields {
  const value = item.meta ? { ...item.meta, ...meta } : meta;
  return Object.defineProperties({ ...item }, { meta: { value }, parentId: { value: id } });
}
