// The compiler lifts `onclick` code out of templates.
import { SECRET } from './secret';

type Handler = (this: Element, event: Event) => unknown;

const handlers = new Map<string, Handler>();

/** Returns the helper that prints a handler's key, given its index. */
export function registerClickHandlers(plugin: string, functions: Handler[]): (index: number) => string {
  const keyOf = (index: number) => `${SECRET}-${plugin}-${index}`;
  functions.forEach((handler, index) => handlers.set(keyOf(index), handler));
  return keyOf;
}

export function bindClickHandler(element: Element, key: string): void {
  const handler = handlers.get(key);
  if (!handler) return;
  element.addEventListener(
    'click',
    (event) => handler.call(element, event) === false && event.preventDefault(),
  );
}
