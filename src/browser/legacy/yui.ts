import type { Bar } from '../page/bar';
import type { Caller } from '../page/caller';

type Target = HTMLElement | string | null | undefined;

/** YUI takes an element or its id, and does nothing when there is no such element. */
const onElementOf =
  (bar: Bar) =>
  <Args extends unknown[], Result>(act: (element: HTMLElement, ...args: Args) => Result) =>
  (target: Target, ...args: Args): Result | undefined => {
    const element = typeof target === 'string' ? bar.findById(target) : target;
    return element?.nodeType === Node.ELEMENT_NODE ? act(element, ...args) : undefined;
  };

const classList = (names: string): string[] => String(names).match(/\S+/g) ?? [];

export const FlashDetect = { installed: false, raw: '', major: -1, minor: -1, revision: -1 };

/** The part of YUI 2 that `nra` plugins call. */
export function yahooFor({ bar, lifetime }: Caller) {
  const onElement = onElementOf(bar);
  return {
    env: { ua: { ie: 0 } },
    util: {
      FlashDetect,
      Dom: {
        addClass: onElement((element, names: string) => element.classList.add(...classList(names))),
        removeClass: onElement((element, names: string) => element.classList.remove(...classList(names))),
        setStyle: onElement((element, property: string, value: string) =>
          element.style.setProperty(property.replace(/[A-Z]/g, '-$&').toLowerCase(), value),
        ),
        setAttribute: onElement((element, name: string, value: unknown) =>
          element.setAttribute(name, String(value)),
        ),
        getAttribute: onElement((element, name: string) => element.getAttribute(name)),
        getRegion: onElement((element) => element.getBoundingClientRect()),
      },
      Event: {
        addListener(target: Target | Window, type: string, listener: EventListener): void {
          const element = typeof target === 'string' ? bar.findById(target) : target;
          element?.addEventListener(type, listener, { signal: lifetime() });
        },
      },
    },
  };
}
