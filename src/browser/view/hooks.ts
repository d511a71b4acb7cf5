import type { Answer } from '../../shared/answer/answer';
import type { Fields } from '../../shared/answer/options';
import { wrap } from '../ddg/jquery';
import { asList } from '../../shared/values';
import { attempt, type Culprit, report } from '../page/errors';

/** How an item's `set` and `$html` reach its element. */
interface ItemElements {
  redraw(item: Fields): void;
  find(item: Fields): HTMLElement | undefined;
}

function withMethods(item: Fields, { meta }: Answer, { redraw, find }: ItemElements): Fields {
  if (typeof item.set === 'function') return item;
  const set = (field: string | Fields, value?: unknown) => {
    const changes = Object.entries(typeof field === 'string' ? { [field]: value } : (field ?? {}));
    const watched = asList(meta.rerender);
    // An object may have been changed in place, so only equal plain values count as unchanged.
    const matters = changes.some(
      ([key, next]) => watched.includes(key) && (item[key] !== next || typeof next === 'object'),
    );
    for (const [key, next] of changes) if (key !== '__proto__') item[key] = next;
    if (matters) redraw(item);
  };
  return Object.defineProperties(item, {
    set: { value: set, enumerable: false },
    $html: { get: () => wrap(find(item)), enumerable: false },
  });
}

type HookName = `on${string}` & keyof Answer['options'];

/**
 * Returns the function that calls an answer's hooks. One that throws costs the reader nothing that is drawn, and
 * is reported once rather than once an item.
 */
export function hookCaller(
  culprit: Culprit,
  answer: Answer,
  elements: ItemElements,
): (name: HookName, item?: Fields) => void {
  const { options } = answer;
  const failed = new Set<string>();
  return (name, item) => {
    const hook = options[name] as ((item?: Fields) => void) | undefined;
    if (!hook) return;
    const run = () => (item ? hook.call(options, withMethods(item, answer, elements)) : hook.call(options));
    attempt(culprit, name, run, (...fault) => {
      if (!failed.has(name)) report(...fault);
      failed.add(name);
    });
  };
}
