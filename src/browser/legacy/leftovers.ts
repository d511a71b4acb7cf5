import { failed } from '../api/add';
import type { Bar } from '../page/bar';
import type { Caller } from '../page/caller';

const state = new Map<string, unknown>();
const page = {};
const doNothing = (): void => undefined;

/** Sets an element's `display`: 1 shows it, -1 hides it, and no mode flips it. */
export function toggle(bar: Bar, id: string, mode?: number): void {
  const element = bar.findById(id);
  if (!element) return;
  const shows = mode ? mode > 0 : getComputedStyle(element).display === 'none';
  element.style.display = shows ? 'block' : 'none';
}

/** Starts from the first element, and keeps whichever `better` returns. */
export const bestResult = <Value>(
  list: Value[],
  better: (best: Value, next: Value) => Value,
): Value | undefined => list.reduce((best, next) => better(best, next), list[0]!);

/** Members of `DDG` that served DuckDuckGo's own page. Plugins call them, so they must exist. */
export const leftovers = (caller: Caller) => ({
  toggle: toggle.bind(null, caller.bar),
  page,
  pixel: { fire: doNothing },
  localAPI: { getMapsResponse: doNothing },
  duckbar: { failed: (id?: string) => failed(caller, id), add_local: doNothing, add_directions: doNothing },
  history: {
    get: (key: string) => state.get(key),
    set: (values: object) => Object.entries(values).forEach(([key, value]) => state.set(key, value)),
    clear: (key: string) => state.delete(key),
  },
});
