import type { Settings } from '../../../shared/settings';
import { setAttributes } from '../../page/attributes';
import { translate } from '../../../shared/strings';
import { measureChomps } from '../card/chomp';
import { consumeKey, create, focusedNear, iconButton, indexAfterKey } from '../dom';

/** The band under the tiles that shows the selected item. */
export interface Pane {
  readonly element: HTMLElement;
  show(content: Element, hasPrevious: boolean, hasNext: boolean): void;
  /** Takes the focus. */
  enter(): void;
  hide(): void;
}

export function createPane(
  settings: Settings,
  className: string,
  step: (by: number) => void,
  close: () => void,
): Pane {
  const previous = iconButton('detail__prev', translate(settings, 'Previous'), () => step(-1));
  const next = iconButton('detail__next', translate(settings, 'Next'), () => step(1));
  const controls = create(
    'div',
    'detail__controls',
    previous,
    next,
    iconButton('detail__close', translate(settings, 'Close'), close),
  );
  let shown: Element = create('div', '');
  const element = setAttributes(create('div', `detail ${className}`, controls, shown), {
    role: 'group',
    'aria-label': translate(settings, 'Details'),
    tabindex: -1,
  });
  element.addEventListener('keydown', (event) => {
    const by = event.key.startsWith('Arrow') && indexAfterKey(event, 0, 0);
    if (!by || (event.target as Element).closest('input, select, textarea, audio, video')) return;
    consumeKey(event);
    step(by);
  });

  return {
    element,
    show(content, hasPrevious, hasNext) {
      const focused = element.contains(focusedNear(element)) && focusedNear(element);
      shown.replaceWith(content);
      shown = content;
      previous.disabled = !hasPrevious;
      next.disabled = !hasNext;
      element.hidden = false;
      if (focused && (!focused.isConnected || focused.matches(':disabled'))) element.focus();
      measureChomps(element);
    },
    enter() {
      element.focus({ preventScroll: true });
      element.scrollIntoView({ block: 'nearest' });
    },
    hide() {
      element.hidden = true;
      shown.replaceChildren();
    },
  };
}
