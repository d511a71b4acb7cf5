// Rules for markdown-it: what site generators add inside a line.
import type { MarkdownIt, StateCore, StateInline } from 'markdown-it';
import { escapeHtml } from '../../show/html';
import { matchAt } from './jsx';
import { capitalised } from './tags';

const ATTRIBUTE = String.raw`(?:[#.][\p{L}\p{N}_][^\s{}]*|[\w-]+=(?:"[^"\n]*"|'[^'\n]*'|[^\s{}"']+)|data-[\w-]+)`;
const ATTRIBUTES = String.raw`${ATTRIBUTE}(?: +${ATTRIBUTE})*`;
/** `{#id}`, `{: #id .wide }`, and MDX's `\{#id}` and its comment. */
const HEADING_ATTRIBUTES = new RegExp(String.raw`\\?\{(?::|/\*)? *(${ATTRIBUTES}) *(?:\*/)?\\?\}$`, 'u');

const keysHtml = (keys: string): string =>
  keys
    .split('+')
    .map((key) => `<kbd>${capitalised(key)}</kbd>`)
    .join('+');

const FORMS: [form: RegExp, html: (inner: string) => string][] = [
  // In prose, `{x=1}` and `{.txt}` are text. Attributes touch what they belong to, or have spaces or a colon inside.
  [
    new RegExp(String.raw`(?:(?<=[)\]*\x60:])\{|\{(?=[: ])):? *${ATTRIBUTES} *\}|\{:[\w:]+\}`, 'uy'),
    () => '',
  ],
  [new RegExp(String.raw`(?<=^|\n)\{${ATTRIBUTES}\}(?=\n|$)`, 'uy'), () => ''],
  // A tag of Liquid, Jinja or Markdoc.
  [/\{%(?:(?!\{%|%\})[^]){1,2000}%\}/y, () => ''],
  [/:(?:material|octicons|fontawesome|simple|lucide)-[\w-]+:/y, () => ''],
  [/(?<![\w+])\+\+([a-z\d-]+(?:\+[a-z\d-]+)*)\+\+(?!\w)/iy, keysHtml],
  [/\[\^([\w-]+)\](?!\()/y, (note) => `<sup>${escapeHtml(note)}</sup>`],
  // GitHub's callout, which opens a quotation.
  [/^\[!(note|tip|important|warning|caution)\]/iy, (kind) => `<b>${capitalised(kind)}</b><br>`],
];

function siteForm(state: StateInline, isProbe: boolean): boolean {
  if (!'{:+['.includes(state.src[state.pos]!)) return false;
  for (const [form, html] of FORMS) {
    const found = matchAt(form, state.src, state.pos);
    if (!found || state.pos + found[0].length > state.posMax) continue;
    // `[^a-z]` is no footnote unless the page has one of that name.
    if (found[0].startsWith('[^') && !(state.env.footnotes as Set<string>).has(found[1]!)) continue;
    if (!isProbe) state.push('html_inline', '', 0).content = html(found[1]!);
    state.pos += found[0].length;
    return true;
  }
  return false;
}

/** `[text][package.module]`, where the page has no such reference and the site finds it elsewhere. */
function siteReference(state: StateInline, isProbe: boolean): boolean {
  const [found, text] = matchAt(/(?<![\w\]])\[([^[\]]+)\]\[[a-z]\w*\.[\w.]+\]/iy, state.src, state.pos) ?? [];
  if (!found || state.pos + found.length > state.posMax) return false;
  if (!isProbe) state.push('html_inline', '', 0).content = state.md.renderInline(text!);
  state.pos += found.length;
  return true;
}

function headingIds({ tokens, src, env }: StateCore): void {
  env.footnotes = new Set([...src.matchAll(/\[\^([\w-]+)\]:/g)].map(([, name]) => name));
  for (const [at, token] of tokens.entries()) {
    const inline = tokens[at + 1];
    const found = token.type === 'heading_open' && HEADING_ATTRIBUTES.exec(inline!.content);
    if (!found) continue;
    inline!.content = inline!.content.slice(0, found.index).trimEnd();
    const id = /(?:^| )#([^\s\\]+)/.exec(found[1]!)?.[1];
    if (id) token.attrSet('id', id);
  }
}

export function siteInlines({ core, inline }: MarkdownIt): void {
  core.ruler.after('block', 'headingIds', headingIds);
  inline.ruler.before('link', 'siteForm', siteForm);
  inline.ruler.after('link', 'siteReference', siteReference);
}
