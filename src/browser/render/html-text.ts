import { sanitize, type Source } from './gate/gate';
import { asText } from '../../shared/values';

/** The gate would put a link in a frame's place, and that is no part of the text. */
const parse = (source: Source, html: string): Element =>
  sanitize(source, html.replace(/(<\/?)iframe/gi, '$1noframes'));

/** The text of some HTML, with its entities decoded. Nothing in it loads or runs. */
export const unescape = (source: Source, html: unknown): string =>
  parse(source, asText(html).trimStart()).textContent;

/** Of the first link in some HTML: its absolute URL, its `text`, or the `rest` of the text. */
export function parseLink(source: Source, html: unknown, part?: 'url' | 'text' | 'rest'): string {
  const holder = parse(source, asText(html));
  const link = holder.querySelector('a');
  if (!link) return holder.textContent;
  if (part === 'text') return link.textContent;
  if (part !== 'rest') return document.adoptNode(link).href;
  link.remove();
  return holder.textContent.replace(/^[\s,.:;!?·–—-]+/, '');
}
