import { sanitize } from './gate/gate';
import { asText } from '../ddg/values';

/** The gate would put a link in a frame's place, and that is no part of the text. */
const parse = (html: string): Element => sanitize(html.replace(/(<\/?)iframe/gi, '$1noframes'));

/** The text of some HTML, with its entities decoded. Nothing in it loads or runs. */
export const unescape = (html: unknown): string => parse(asText(html).trimStart()).textContent;

/** Of the first link in some HTML: its absolute URL, its `text`, or the `rest` of the text. */
export function parseLink(html: unknown, part?: 'url' | 'text' | 'rest'): string {
  const holder = parse(asText(html));
  const link = holder.querySelector('a');
  if (!link) return holder.textContent;
  if (part === 'text') return link.textContent;
  if (part !== 'rest') return document.adoptNode(link).href;
  link.remove();
  return holder.textContent.replace(/^[\s,.:;!?·–—-]+/, '');
}
