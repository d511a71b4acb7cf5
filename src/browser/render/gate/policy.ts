import { asList } from '../../ddg/values';
import { config } from '../../page/config';
import { setAttributes } from '../../page/attributes';
import { translate } from '../../page/strings';
import { audioUrl, imageUrl, isSafeLink, linkUrl } from '../../page/urls';
import { bindClickHandler } from '../click-handlers';
import { ATTRIBUTES, DROPPED, ELEMENTS } from './allowed';

export const FRAME_MARK = 'data-spice-frame';

const MEDIA = ['img', 'audio', 'video', 'source'];
const CONTROLS = ['button', 'input', 'select', 'textarea'];

/** An id or name must not stand in for one of the host's elements, or for a property of a form or the document. */
function shadows(element: Element, attribute: string, value: string): boolean {
  if (element.closest('form') && value in HTMLFormElement.prototype) return true;
  if (attribute === 'name') return element.matches('img, form');
  const existing = document.getElementById(value);
  return Boolean(existing && !existing.closest('spice-bar'));
}

const isLink = (name: string): boolean => name === 'href' || name === 'data-link';

function isAllowed(element: Element, name: string, value: string): boolean {
  if (isLink(name)) return isSafeLink(value);
  if (name === 'id' || name === 'name') return !shadows(element, name, value);
  if (name === 'for') return !shadows(element, 'id', value);
  if (name === 'src') return MEDIA.includes(element.localName);
  return ATTRIBUTES.has(name) || /^(data|aria)-[\w.-]+$/.test(name);
}

function prepareSource(element: Element): void {
  const isImage = element.localName === 'img';
  // Old lazy-loading markup leaves `src` empty; the browser's own lazy loading takes over.
  const given = element.getAttribute('src')?.trim() || element.getAttribute('data-src') || '';
  const url = isImage ? imageUrl(given) : audioUrl(given);
  const isUsable =
    (isSafeLink(url) || /^data:(image|audio)\//.test(url)) &&
    !/(^|[/=]|%2F)(undefined|null)(&f=1)?$/.test(given);
  element.removeAttribute('src');
  if (isImage) {
    const alt = element.getAttribute('alt') ?? '';
    setAttributes(element, { alt, loading: 'lazy', referrerpolicy: 'no-referrer' });
  } else if (element.localName !== 'source') setAttributes(element, { controls: '', preload: 'none' });
  if (isUsable) element.setAttribute('src', url);
}

function replaceFrame(mark: Element): void {
  const src = (mark.getAttribute('src') ?? '').trim().replace(/^(http:)?\/\//, 'https://');
  const url = URL.canParse(src) && new URL(src);
  if (!url || url.protocol !== 'https:') return mark.remove();
  if (!asList(config.frameHosts).includes(url.host)) {
    const link = { href: url.href, textContent: translate('More at %s', url.host) };
    return mark.replaceWith(Object.assign(mark.ownerDocument.createElement('a'), link));
  }
  const frame = mark.ownerDocument.createElement('iframe');
  for (const name of ['class', 'id', 'title', 'width', 'height']) {
    const value = mark.getAttribute(name);
    if (value && isAllowed(mark, name, value)) frame.setAttribute(name, value);
  }
  frame.title ||= url.host;
  const sandbox = 'allow-scripts allow-same-origin allow-presentation';
  setAttributes(frame, { sandbox, allow: 'fullscreen', loading: 'lazy', src: url.href });
  mark.replaceWith(frame);
}

function police(element: Element): void {
  const tag = element.localName;
  const names = element.getAttributeNames();
  if (DROPPED.has(tag) || names.includes('is')) return element.remove();
  if (!ELEMENTS.has(tag)) return element.replaceWith(...element.childNodes);
  if (names.includes(FRAME_MARK)) return replaceFrame(element);

  for (const name of names) {
    if (name === 'class' || name === 'dir') continue;
    const value = element.getAttribute(name)!;
    if (!isAllowed(element, name, value)) element.removeAttribute(name);
    else if (name === 'data-spice-click') bindClickHandler(element, value);
    else if (config.searchUrl && isLink(name)) element.setAttribute(name, linkUrl(value));
  }
  if (MEDIA.includes(tag)) prepareSource(element);
  // A control must not join a form of the host's that the bar is in.
  if (CONTROLS.includes(tag) && !element.closest('form')) element.setAttribute('form', '');
}

/** Our own rules, on top of the parser's: what may stay, and where URLs point. */
export function applyPolicy(holder: Element): void {
  // Backwards, so that a form's fields lose names like "remove" before the form's own methods are needed.
  const elements = holder.querySelectorAll('*');
  for (let index = elements.length; index--;) police(elements[index]!);
}
