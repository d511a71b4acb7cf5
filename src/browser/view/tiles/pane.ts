import { setAttributes } from '../../page/attributes';
import { translate } from '../../page/strings';
import { measureChomps } from '../card/chomp';
import { create, iconButton, indexAfterKey } from '../dom';

/** The band under the tiles that shows the selected item. */
export interface Pane {
  readonly element: HTMLElement;
  show(content: Element, hasPrevious: boolean, hasNext: boolean): void;
  /** Takes the focus. */
  enter(): void;
  hide(): void;
}

export function createPane(className: string, step: (by: number) => void, close: () => void): Pane {
  const previous = iconButton('detail__prev', 'Previous', () => step(-1));
  const next = iconButton('detail__next', 'Next', () => step(1));
  const controls = create(
    'div',
    'detail__controls',
    previous,
    next,
    iconButton('detail__close', 'Close', close),
  );
  let shown: Element = create('div', '');
  const element = setAttributes(create('div', `detail ${className}`, controls, shown), {
    role: 'group',
    'aria-label': translate('Details'),
    tabindex: -1,
  });
  element.addEventListener('keydown', (event) => {
    const by = event.key.startsWith('Arrow') && indexAfterKey(event, 0, 0);
    if (by && !(event.target as Element).closest('input, select, textarea, audio, video')) step(by);
  });

  return {
    element,
    show(content, hasPrevious, hasNext) {
      const focused = element.contains(document.activeElement) && document.activeElement;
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
