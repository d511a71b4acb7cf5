import type { Caller } from '../page/caller';
import { setHtml } from '../render/gate/gate';
import { setAttributes } from '../page/attributes';
import { closest, consumeKey, CONTROLS } from '../view/dom';
import { toggle } from './leftovers';

const TOGGLE_HANDLER = /(?<=\s)onclick="((?:\s*DDG\.toggle\('[\w-]+'(?:,\s*-?1)?\);?)+\s*)"/g;
const TOGGLE_CALL = /'([\w-]+)'(?:,\s*(-?1))?/g;

/** Lets the keyboard work an element whose click a script handles. */
export function actAsButton(element: HTMLElement): void {
  setAttributes(element, { tabindex: 0, role: element.querySelector(CONTROLS) ? 'group' : 'button' });
  element.addEventListener('keydown', (event) => {
    if (event.target !== element || (event.key !== 'Enter' && event.key !== ' ')) return;
    consumeKey(event);
    element.click();
  });
}

function runToggles({ bar }: Caller, event: Event): void {
  const calls = closest(event, '[data-toggles]')?.dataset.toggles ?? '';
  for (const [, id, mode] of calls.matchAll(TOGGLE_CALL)) {
    if (bar.findById(id!)?.closest('#zero_click')) toggle(bar, id!, Number(mode));
  }
}

/**
 * Fills an element through the gate, and keeps old "More" links working. Their inline `DDG.toggle` calls are
 * read as data, and reach only elements in the box; their `javascript:` targets are gone.
 */
export function setBodyHtml<Target extends HTMLElement>(
  caller: Caller,
  target: Target,
  html: string,
): Target {
  setHtml(caller, target, html.replace(TOGGLE_HANDLER, 'data-toggles="$1"'));
  target.addEventListener('click', (event) => runToggles(caller, event));
  target.querySelectorAll<HTMLElement>('a:not([href]), [data-spice-click]').forEach(actAsButton);
  return target;
}
