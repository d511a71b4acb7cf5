import type { Drawing, Tree } from '../../shared/draw/tree';
import { setAttributes } from '../page/attributes';
import type { Caller } from '../page/caller';
import { sanitizeEach } from './gate/gate';

export const dom: Tree<HTMLElement> = {
  create(name, attributes, ...children) {
    const element = setAttributes(document.createElement(name), attributes);
    element.append(...(children.filter(Boolean) as (Node | string)[]));
    return element;
  },
  fill(target, holder) {
    target.append(...holder.childNodes);
    return target;
  },
  soleChild({ childElementCount, firstElementChild: child }, className) {
    return childElementCount === 1 && child!.classList.contains(className)
      ? (child as HTMLElement)
      : undefined;
  },
  holds: (element, classNames) => Boolean(element.querySelector(classNames.map((name) => `.${name}`).join())),
  addClass: (element, className) => element.classList.add(className),
};

export const drawingFor = (caller: Caller): Drawing<HTMLElement> => ({
  ...dom,
  renderer: caller.renderer,
  sanitize: (pieces, limit) => sanitizeEach(caller, pieces, limit) as HTMLElement[],
});
