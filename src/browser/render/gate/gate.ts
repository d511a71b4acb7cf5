import { police } from '../../../shared/gate/policy';
import { prepareHtml } from '../../../shared/gate/prepare';
import type { Surroundings } from '../../../shared/gate/tag';
import { LIMITS } from '../../../shared/limits';
import type { Settings } from '../../../shared/settings';
import { setAttributes } from '../../page/attributes';
import { bindClickHandler } from '../click-handlers';
import { parseEach } from './parse-each';

/** Whose markup it is: the settings that its URLs follow, and the bar whose plugins own its click handlers. */
export interface Source {
  settings: Settings;
  bar: object;
}

const thePage: Surroundings<Element> = {
  isInForm: (element) => Boolean(element.closest('form')),
  isFormMember: (name) => name in HTMLFormElement.prototype,
  isHostsId: (id) => document.getElementById(id)?.closest('spice-bar') === null,
};

function applyPolicy(holder: Element, { settings, bar }: Source): void {
  // Backwards, so that a form's fields lose names like "remove" before the form's own methods are needed.
  const elements = holder.querySelectorAll('*');
  for (let index = elements.length; index--;) {
    const element = elements[index]!;
    const verdict = police(element, settings, thePage);
    if (verdict === 'keep') bindClickHandler(bar, element);
    else if (verdict === 'drop') element.remove();
    else if (verdict === 'unwrap') element.replaceWith(...element.childNodes);
    else {
      const other = setAttributes(element.ownerDocument.createElement(verdict.name), verdict.attributes);
      element.replaceWith(Object.assign(other, { textContent: verdict.text }));
    }
  }
}

/** The one way from strings of HTML to the page. Returns, for each, an inert element that holds its safe nodes. */
export function sanitizeEach(source: Source, pieces: string[], limit: typeof LIMITS.detail): Element[] {
  const holders = parseEach(pieces.map((html) => prepareHtml(html, limit)));
  for (const holder of holders) applyPolicy(holder, source);
  return holders;
}

export const sanitize = (source: Source, html: string): Element =>
  sanitizeEach(source, [html], LIMITS.detail)[0]!;

/** Replaces an element's content with what the gate lets through. */
export function setHtml<Target extends Element>(source: Source, target: Target, html: string): Target {
  target.replaceChildren(...sanitize(source, html).childNodes);
  return target;
}
