import { setAttributes } from '../page/attributes';

type Child = Node | string | false | undefined;

/** Makes an element. String children are text. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...(children.filter(Boolean) as (Node | string)[]));
  return element;
}

export function button(className: string, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const element = setAttributes(create('button', className, ...children), { type: 'button' });
  element.addEventListener('click', onClick);
  return element;
}

/** A button that shows only an icon. */
export const iconButton = (className: string, label: string, onClick: () => void): HTMLButtonElement =>
  setAttributes(button(`spice-button ${className}`, onClick), {
    'aria-label': label,
    title: label,
  });

export const isRightToLeft = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

/** The index that an arrow, Home or End key leads to from `index`; nothing for another key. */
export function indexAfterKey(event: KeyboardEvent, index: number, count: number): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const forward = isRightToLeft(event.currentTarget as Element) ? -1 : 1;
  return { ArrowRight: index + forward, ArrowLeft: index - forward, Home: 0, End: count - 1 }[event.key];
}

/** The nearest element that matches, from an event's target up. */
export const closest = (event: Event, selector: string): HTMLElement | null =>
  (event.target as Element).closest<HTMLElement>(selector);

export const CONTROLS = 'a[href], button, input, select, textarea, label, summary, audio, video';

/** What has the focus in an element's own tree, which may be a shadow root. */
export const focusedNear = (element: Element): Element | null =>
  (element.getRootNode() as Document).activeElement ?? null;

/** A key that we act on must not also set off the host page's own shortcuts. */
export function consumeKey(event: KeyboardEvent): void {
  event.preventDefault();
  event.stopPropagation();
}

/** Replaces an element, and moves the focus to the control that takes the focused one's place. */
export function replaceKeepingFocus(old: Element, fresh: Element): void {
  const index = [...old.querySelectorAll(CONTROLS)].indexOf(focusedNear(old)!);
  old.replaceWith(fresh);
  if (index >= 0)
    queueMicrotask(() =>
      fresh.querySelectorAll<HTMLElement>(CONTROLS)[index]?.focus({ preventScroll: true }),
    );
}
