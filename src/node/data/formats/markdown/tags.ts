// A site draws its own components and elements. A card keeps the words in them.
import { escapeHtml, isShownElement } from '../../show/html';
import { tagAt, type Tag } from './jsx';

/** What is inside these is no text of the page's. */
const UNREAD = /^(script|style|svg|iframe|video|audio|object|noscript|template|head|Head|form|select)$/;
const EMPTY = /^(br|hr|img)$/;
const CALLOUT = /^(Aside|Admonition|Callout|Alert|Note|Tip|Info|Warning|aside)$/;
/** The tags that stand for an element that we do not show. */
const STAND_INS = new Map<string, [start: string, end: string]>([
  ['summary', ['<p><b>', '</b></p>']],
  ['figcaption', ['<p>', '</p>']],
  ['CodeBlock', ['<pre><code>', '</code></pre>']],
]);

/** `Tabs`, but not the `BR` of old HTML. */
export const isComponent = (name: string): boolean => /^[A-Z].*[a-z]/.test(name);
export const capitalised = (word: string): string =>
  word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();

function plainTag({ name, isEnd, attributes }: Tag): string {
  const written = [...attributes].map(([key, value]) =>
    /^[\w-]+$/.test(key) ? ` ${key}="${escapeHtml(value)}"` : '',
  );
  return isEnd ? `</${name.toLowerCase()}>` : `<${name.toLowerCase()}${written.join('')}>`;
}

/** What a component's attributes give a reader, by the names that most have for them. */
function wordsOf({ name, attributes, isSelfClosing }: Tag): string {
  const first = (...keys: string[]) => escapeHtml(keys.map((key) => attributes.get(key)).find(Boolean) ?? '');
  if (first('code')) return `<pre><code>${first('code')}</code></pre>`;
  if (/Image$|^Img$/.test(name)) return first('src') && `<img src="${first('src')}" alt="${first('alt')}">`;
  if (/Icon/.test(name)) return '';
  const kind = CALLOUT.test(name) ? capitalised(first('type')) : /Tab/.test(name) ? first('value') : '';
  const label = first('title', 'label', 'summary') || kind;
  if (!label) return isSelfClosing ? first('text') : '';
  const linked = first('href') ? `<a href="${first('href')}">${label}</a>` : label;
  return `<p><b>${linked}</b> ${first('description')}</p>`.replace(' </p>', '</p>');
}

function standInFor(tag: Tag): string {
  const { name, isEnd, isSelfClosing } = tag;
  if (STAND_INS.has(name) && !isSelfClosing) return STAND_INS.get(name)![Number(isEnd)]!;
  const words = !isEnd && isComponent(name) ? wordsOf(tag) : '';
  if (!CALLOUT.test(name) || isSelfClosing) return words;
  return isEnd ? '</blockquote>' : `<blockquote>${words}`;
}

/** Leaves the elements that a card shows, and placeholders such as `<manager>`, which it shows as text. */
export function withPlainTags(html: string): string {
  const ends = [...html.matchAll(/<\/([\w.-]*)\s*>/g)];
  const lastEnd = new Map(ends.map(({ 1: name, index }) => [name!.toLowerCase(), index]));
  let [out, from] = ['', 0];
  for (let at = html.indexOf('<'); at >= 0; at = html.indexOf('<', Math.max(at + 1, from))) {
    const tag = tagAt(html, at);
    if (!tag) continue;
    const name = tag.name.toLowerCase();
    const isClosed = !tag.isSelfClosing && (lastEnd.get(name) ?? -1) >= at;
    if (!isClosed && !tag.isSelfClosing && !tag.hasValues) continue;
    out += html.slice(from, at);
    from = tag.end;
    if (isShownElement(name) && !isComponent(tag.name)) {
      if (isClosed || EMPTY.test(name) || /^(p|li|t[dhr])$/.test(name)) out += plainTag(tag);
    } else if (UNREAD.test(tag.name) && isClosed && !tag.isEnd) {
      const end = new RegExp(`</${name}\\s*>`, 'gi');
      end.lastIndex = from;
      if (end.test(html)) from = end.lastIndex;
    } else out += standInFor(tag);
  }
  return out + html.slice(from);
}
