import { decodeHTMLStrict } from 'entities';
import { tidy } from '../keys';

const setOf = (names: string): Set<string> => new Set(names.split(' '));

const INLINE =
  'a abbr b cite code del em i img ins kbd mark q s samp small span strike strong sub sup tt u var';
const STRUCTURE =
  'blockquote caption dd div dl dt h1 h2 h3 h4 h5 h6 hr li ol table tbody td tfoot th thead tr ul';
const BLOCKS = setOf(`${STRUCTURE} br p pre section`);
/** Documentation is full of `<pathspec>` and `<input>`, so any other name is text. */
const MARKUP = new Set([...BLOCKS, ...setOf(INLINE)]);
/** In a code block these are a sample of HTML. */
const NOT_IN_CODE = setOf(STRUCTURE);
const EMPTY = setOf('br hr img');
/** Any other element that is never closed is being talked about, as in "the <b> element". */
const MAY_STAY_OPEN = setOf('br code dd dt hr img li p pre section td th tr ul');
const DEEPEST = 40;

const ATTRIBUTE = /\s+([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+))/g;
const TOKEN =
  /<!--(?:(?!<!--)[^])*?-->|<(\/?)([a-z][a-z\d]*)((?:\s+[\w:-]+\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))*)\s*\/?>/gi;

export const isShownElement = (name: string): boolean => MARKUP.has(name);

export const escapeHtml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

/** The words of some markup. */
export function textOf(html: string): string {
  const bare = html.replace(TOKEN, (token, _slash, given?: string) => {
    const name = given?.toLowerCase();
    if (!name || BLOCKS.has(name)) return ' ';
    return MARKUP.has(name) ? '' : token;
  });
  return tidy(decodeHTMLStrict(bare));
}

export interface Rewriting {
  /** Whether a newline breaks the line. */
  breaks?: boolean;
  /** Turns text into HTML. */
  text(text: string): string;
  /** Each gives nothing for an address that is not to be used. */
  link(href: string): string | undefined;
  picture(src: string): string | undefined;
}

function attributesOf(text: string): Map<string, string> {
  const pairs = [...text.matchAll(ATTRIBUTE)];
  return new Map(
    pairs.map(([, name, ...values]) => [name!.toLowerCase(), decodeHTMLStrict(values.join(''))]),
  );
}

/** A start tag, with only the attributes that we have a use for. */
function startTag(name: string, given: Map<string, string>, { link, picture }: Rewriting): string {
  const kept: Record<string, string | undefined> = {};
  if (name === 'a') kept.href = link(given.get('href') ?? '');
  if (name === 'img') Object.assign(kept, { src: picture(given.get('src')!), alt: given.get('alt') });
  if (name === 'td' || name === 'th')
    Object.assign(kept, { colspan: given.get('colspan'), rowspan: given.get('rowspan') });
  if (name === 'ol') kept.start = given.get('start');
  if (given.get('class') === 'prog__sub') kept.class = 'prog__sub';
  if (name === 'img' && !kept.src) return '';
  const attributes = Object.entries(kept).map(([key, value]) =>
    value ? ` ${key}="${escapeHtml(value)}"` : '',
  );
  return `<${shownAs(name)}${attributes.join('')}>`;
}

/** No `</div>` of the data's can then close one of the template's, and its headings come below the answer's. */
const shownAs = (name: string): string => (name === 'div' ? 'section' : name.replace(/^h\d$/, 'h3'));

/** Rewrites a source's markup so that placeholders are text and every element is closed. The gate still follows. */
export function rewriteHtml(html: string, rewriting: Rewriting): string {
  const tokens = [...html.matchAll(TOKEN)];
  const lastEnd = new Map(
    tokens.flatMap(({ 1: slash, 2: name, index }) => (slash ? [[name!.toLowerCase(), index]] : [])),
  );
  const open: string[] = [];
  let [out, from, followsBlock] = ['', 0, true];

  function flushText(to: number, precedesBlock: boolean): void {
    let text = decodeHTMLStrict(html.slice(from, to));
    if (open.includes('pre') || !rewriting.breaks) return void (out += rewriting.text(text));
    // A block breaks the line by itself.
    if (followsBlock) text = text.trimStart();
    if (precedesBlock) text = text.trimEnd();
    out += rewriting.text(text).replaceAll('\n', '<br>');
  }
  const closeDownTo = (depth: number) => {
    while (open.length > depth) out += `</${shownAs(open.pop()!)}>`;
  };

  for (const { 0: token, 1: slash, 2: given = '', 3: rest = '', index } of tokens) {
    const name = given.toLowerCase();
    const attributes = attributesOf(rest);
    const isClosed = (element: string) => (lastEnd.get(element) ?? -1) >= index;
    const inCodeBlock = open.includes('pre') && isClosed('pre');
    const isMarkup = name
      ? MARKUP.has(name) &&
        !(inCodeBlock && NOT_IN_CODE.has(name)) &&
        (isClosed(name) || MAY_STAY_OPEN.has(name))
      : !inCodeBlock && !open.includes('code');
    if (!isMarkup || (name === 'img' && !attributes.has('src'))) continue;

    flushText(index, BLOCKS.has(name));
    [from, followsBlock] = [index + token.length, BLOCKS.has(name)];
    if (slash) {
      if (open.includes(name)) closeDownTo(open.lastIndexOf(name));
    } else if (name && open.length < DEEPEST) {
      // As a browser would, so that no end tag is left over to make an empty paragraph.
      if (open.at(-1) === 'p' && BLOCKS.has(name) && name !== 'br') closeDownTo(open.length - 1);
      if (open.at(-1) === name && /^(li|d[dt]|t[dhr])$/.test(name)) closeDownTo(open.length - 1);
      out += startTag(name, attributes, rewriting);
      if (!EMPTY.has(name)) open.push(name);
    }
  }
  flushText(html.length, true);
  closeDownTo(0);
  return out.replace(/<p>\s*<\/p>/g, '');
}
