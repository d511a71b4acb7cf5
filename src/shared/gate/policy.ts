// What may stay of parsed markup, and where its URLs point. The browser and the server both apply this.
import type { Settings } from '../settings';
import { translate } from '../strings';
import { isSafeLink, linkUrl } from '../urls';
import { asList } from '../values';
import { ATTRIBUTES, DROPPED, ELEMENTS, RELATIONS } from './allowed';
import { isMedia, MEDIA_ATTRIBUTES, prepareMedia } from './media';
import { FRAME_MARK } from './prepare';
import type { Surroundings, Tag } from './tag';

/** `unwrap` leaves an element's content in its place. An object describes the element to put there. */
export type Verdict =
  'keep' | 'drop' | 'unwrap' | { name: string; attributes: Record<string, string>; text: string };

const CONTROLS = ['button', 'input', 'select', 'textarea'];

const isLink = (name: string): boolean => name === 'href' || name === 'data-link';

/** An id or name must not stand in for one of the host's elements, or for a property of a form or the document. */
function shadows<Node extends Tag>(
  tag: Node,
  attribute: string,
  value: string,
  around: Surroundings<Node>,
): boolean {
  if (around.isInForm(tag) && around.isFormMember(value)) return true;
  return attribute === 'name' ? ['img', 'form'].includes(tag.localName) : around.isHostsId(value);
}

function isAllowed<Node extends Tag>(
  tag: Node,
  name: string,
  value: string,
  around: Surroundings<Node>,
): boolean {
  if (isLink(name)) return isSafeLink(value);
  if (name === 'id' || name === 'name') return !shadows(tag, name, value, around);
  if (name === 'for') return !shadows(tag, 'id', value, around);
  if (MEDIA_ATTRIBUTES.includes(name)) return isMedia(tag);
  return ATTRIBUTES.has(name) || /^(data|aria)-[\w.-]+$/.test(name);
}

function frameFor<Node extends Tag>(mark: Node, settings: Settings, around: Surroundings<Node>): Verdict {
  const src = (mark.getAttribute('src') ?? '').trim().replace(/^(http:)?\/\//, 'https://');
  const url = URL.canParse(src) && new URL(src);
  if (!url || url.protocol !== 'https:') return 'drop';
  if (!asList(settings.frameHosts).includes(url.host)) {
    return { name: 'a', attributes: { href: url.href }, text: translate(settings, 'More at %s', url.host) };
  }
  const attributes: Record<string, string> = {};
  for (const name of ['class', 'id', 'title', 'width', 'height']) {
    const value = mark.getAttribute(name);
    if (value && isAllowed(mark, name, value, around)) attributes[name] = value;
  }
  attributes.title ??= url.host;
  const sandbox = 'allow-scripts allow-same-origin allow-presentation';
  return {
    name: 'iframe',
    attributes: { ...attributes, sandbox, allow: 'fullscreen', loading: 'lazy', src: url.href },
    text: '',
  };
}

const knownRelations = (value: string): string =>
  value
    .toLowerCase()
    .split(/\s+/)
    .filter((word) => RELATIONS.has(word))
    .join(' ');

/** Judges one element, and mends the attributes of one that is kept. */
export function police<Node extends Tag>(tag: Node, settings: Settings, around: Surroundings<Node>): Verdict {
  const { localName, namespaceURI } = tag;
  const names = tag.getAttributeNames();
  if (DROPPED.has(localName) || names.includes('is')) return 'drop';
  if (!ELEMENTS[namespaceURI!.slice(namespaceURI!.lastIndexOf('/') + 1)]?.has(localName)) return 'unwrap';
  if (names.includes(FRAME_MARK)) return frameFor(tag, settings, around);

  for (const name of names) {
    if (name === 'class' || name === 'dir') continue;
    const value = tag.getAttribute(name)!;
    if (!isAllowed(tag, name, value, around)) tag.removeAttribute(name);
    else if (name === 'rel') tag.setAttribute(name, knownRelations(value));
    else if (settings.searchUrl && isLink(name)) tag.setAttribute(name, linkUrl(settings, value));
  }
  if (isMedia(tag)) prepareMedia(tag, settings);
  // A control must not join a form of the host's that the bar is in.
  if (CONTROLS.includes(localName) && !around.isInForm(tag)) tag.setAttribute('form', '');
  return 'keep';
}
