// The compiler lifts `onclick` code out of templates.
import { SECRET } from './secret';

type Handler = (this: Element, event: Event) => unknown;

const handlersByBar = new WeakMap<object, Map<string, Handler>>();

/** Returns the helper that prints a handler's key, given its index. */
export function registerClickHandlers(
  bar: object,
  plugin: string,
  functions: Handler[],
): (index: number) => string {
  const keyOf = (index: number) => `${SECRET}-${plugin}-${index}`;
  const handlers = handlersByBar.get(bar) ?? new Map<string, Handler>();
  functions.forEach((handler, index) => handlers.set(keyOf(index), handler));
  handlersByBar.set(bar, handlers);
  return keyOf;
}

export function bindClickHandler(bar: object, element: Element): void {
  const handler = handlersByBar.get(bar)?.get(element.getAttribute('data-spice-click')!);
  if (!handler) return;
  element.addEventListener(
    'click',
    (event) => handler.call(element, event) === false && event.preventDefault(),
  );
}
