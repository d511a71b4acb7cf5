import { count, h } from '../dom';
import type { Result } from '../runtime';
import { codeBlock } from '../source';

const LISTED_ITEMS = 100;

/** JSON of whatever `normalize` made, cycles included. */
function toJson(item: object): string {
  const ancestors: unknown[] = [];
  function replacer(this: unknown, _key: string, value: unknown): unknown {
    if (typeof value === 'function') return undefined;
    if (typeof value === 'bigint') return String(value);
    if (typeof value !== 'object' || !value) return value;
    ancestors.length = ancestors.indexOf(this) + 1;
    if (ancestors.includes(value)) return '(circular)';
    ancestors.push(value);
    return value;
  }
  return JSON.stringify(item, replacer, 2);
}

function itemView(item: Record<string, unknown>, index: number): HTMLElement {
  const label = [item.title, item.heading, item.name, ...Object.values(item)].find(
    (value) => typeof value === 'string',
  );
  const summary = h(
    'summary',
    {},
    h('span', 'g-item-number', String(index + 1)),
    ' ',
    h('bdi', {}, label ?? 'Item'),
  );
  const details = h('details', { class: 'g-item', open: index ? undefined : '' }, summary);
  const fill = () => details.append(codeBlock({ role: 'sample', text: toJson(item) }));
  if (details.open) fill();
  else details.addEventListener('toggle', fill, { once: true });
  return details;
}

function resultView({ plugin, summary, items = [] }: Result): HTMLElement {
  const unlisted = items.length - LISTED_ITEMS;
  return h(
    'div',
    {},
    h('p', 'g-item-source', h('strong', {}, plugin), ' ', summary),
    ...items.slice(0, LISTED_ITEMS).map(itemView),
    unlisted > 0 && h('p', 'g-item-source', `And ${count(unlisted, 'more item')}.`),
  );
}

/** The items of each answer, after `normalize`, relevancy and sorting. */
export function createInspector() {
  const results = new Map<string, Result>();
  const body = h('div', { class: 'g-panel-body', tabindex: '0', role: 'group', 'aria-label': 'Items' });
  return {
    element: h('section', 'g-panel', h('h2', 'g-panel-title', 'Normalized items'), body),
    clear(): void {
      results.clear();
      body.replaceChildren();
    },
    add(result: Result): void {
      results.set(`${result.plugin} ${result.id}`, result);
      body.replaceChildren(...[...results.values()].map(resultView));
    },
  };
}
