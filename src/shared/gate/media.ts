import type { Settings } from '../settings';
import { audioUrl, imageUrl, isSafeLink } from '../urls';
import type { Tag } from './tag';

export const MEDIA_ATTRIBUTES = ['src', 'srcset', 'poster'];

export const isMedia = ({ localName }: Tag): boolean =>
  ['img', 'audio', 'video', 'source', 'track'].includes(localName);

/** The address to load, or `''` for one that is unsafe, or that a template made of a missing field. */
function usable(given: string, url: string): string {
  const isSafe = isSafeLink(url) || /^data:(image|audio)\//.test(url);
  return isSafe && !/(^|[/=]|%2F)(undefined|null)(&f=1)?$/.test(given) ? url : '';
}

const pictureUrl = (settings: Settings, given: string): string => usable(given, imageUrl(settings, given));

/** A candidate is a URL, which may hold commas but not end with one, and then perhaps a width or density. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(?:\s+([\d.]+[wx])(?=[\s,]|$))?/g;

const pictureSet = (settings: Settings, given: string): string =>
  [...given.matchAll(CANDIDATE)]
    .map(([, url, size = '']) => [pictureUrl(settings, url!), size])
    .flatMap(([url, size]) => (url ? `${url} ${size}`.trim() : []))
    .join(', ');

/** Sends each address of a picture or sound through its proxy, and keeps it from loading before it is wanted. */
export function prepareMedia(tag: Tag, settings: Settings): void {
  const read = (name: string) => tag.getAttribute(name)?.trim() ?? '';
  const isImage = tag.localName === 'img';
  // Old lazy-loading markup leaves `src` empty; the browser's own lazy loading takes over.
  const src = read('src') || read('data-src');
  const urls = {
    poster: read('poster') && pictureUrl(settings, read('poster')),
    srcset: read('srcset') && pictureSet(settings, read('srcset')),
    src: isImage ? pictureUrl(settings, src) : usable(src, audioUrl(settings, src)),
  };
  const isPlayer = tag.localName === 'audio' || tag.localName === 'video';
  const manners = isImage
    ? { alt: tag.getAttribute('alt') ?? '', loading: 'lazy', referrerpolicy: 'no-referrer' }
    : isPlayer && { controls: '', preload: 'none' };
  for (const name of MEDIA_ATTRIBUTES) tag.removeAttribute(name);
  for (const [name, value] of Object.entries(manners || {})) tag.setAttribute(name, value);
  for (const [name, url] of Object.entries(urls)) if (url) tag.setAttribute(name, url);
}
