import { decodeHTMLStrict } from 'entities';
import { textOf } from '../../show/html';

const HEADING = /<h([1-6])\b([^<>]*)>((?:(?!<\/?h[1-6]\b)[^])*)<\/h\1>/g;
/** The elements that a heading may lie inside. */
const WRAPPER = /<(\/?)(blockquote|div|dl|ol|table|tbody)\b[^<>]*>/g;

export interface Heading {
  level: number;
  title: string;
  anchor: string;
  /** Its place in the page's HTML. */
  start: number;
  end: number;
}

/** As GitHub and most site generators write it. */
const anchorOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

/** The headings that have words. One that comes again has a number in its anchor. */
export function headingsIn(html: string): Heading[] {
  const uses = new Map<string, number>();
  return [...html.matchAll(HEADING)].flatMap(({ 0: whole, 1: level, 2: attributes, 3: inner, index }) => {
    const title = textOf(inner!);
    if (!title) return [];
    const id = /\sid="([^"]+)"/.exec(attributes!)?.[1];
    const name = id ? decodeHTMLStrict(id) : anchorOf(title);
    const earlier = uses.get(name) ?? 0;
    uses.set(name, earlier + 1);
    const anchor = earlier && !id ? `${name}-${earlier}` : name;
    return { level: Number(level), title, anchor, start: index, end: index + whole.length };
  });
}

/** The heading that names the whole page: the first, if it is of level 1 or stands above all the others. */
export function pageHeadingOf([first, ...others]: Heading[], html: string): Heading | undefined {
  if (!first) return undefined;
  const [isAtTop, hasNoPeer] = [
    !textOf(html.slice(0, first.start)),
    others.every(({ level }) => level > first.level),
  ];
  return (first.level === 1 ? isAtTop || hasNoPeer : isAtTop && hasNoPeer) ? first : undefined;
}

/** The heading that ends a section with all its subsections. */
export function nextPeerOf(headings: Heading[], at: number): Heading | undefined {
  let next = at + 1;
  while (next < headings.length && headings[next]!.level > headings[at]!.level) next++;
  return headings[next];
}

/** Closes what a cut left open, as a card would take such a tag for text. */
export function closed(html: string): string {
  const open: string[] = [];
  for (const [, slash, name] of html.matchAll(WRAPPER)) {
    if (!slash) open.push(`</${name}>`);
    else if (open.at(-1) === `</${name}>`) open.pop();
  }
  return html + open.reverse().join('');
}

export const hasContent = (html: string): boolean => html.includes('<img ') || Boolean(textOf(html));
