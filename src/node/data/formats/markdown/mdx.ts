// Rules for markdown-it. MDX's own parser would refuse a whole page for one stray brace or bracket.
import type { MarkdownIt, StateBlock, StateInline } from 'markdown-it';
import { escapeHtml } from '../../show/html';
import { INTERRUPTS, pushHtml, readIndented, startOf, textAt, type BlockRule } from './blocks';
import { endOfScript, matchAt, stringIn, tagAt, type Tag } from './jsx';
import { isComponent } from './tags';

const IMPORT = String.raw`import\s+(?:[\w$*{][\w$*{},\s]{0,2000}?\bfrom\s*)?['"]`;
const STATEMENT = new RegExp(
  String.raw`${IMPORT}|export\s+(?:(?:const|let|var|default|function|async|class)\b|[{*])`,
  'y',
);
const SIGN_OF_MDX = new RegExp(String.raw`^${IMPORT}|^[ \t]*</[A-Z]\w*[a-z]\w*>[ \t]*$`, 'm');
/** The braces of `x^{2}`, `\frac{a}{b}` and `${name}` are mathematics or prose. */
const EXPRESSION_START = /\{\s*(?:\/\*|['"`])|(?<![\w^}$])\{\s*(?:[(<[]|[a-z_$][\w$])/iy;
const SPACES = /[ \t]*/y;

/** Docusaurus reads `.md` as MDX too. */
export const looksLikeMdx = (prose: string): boolean => SIGN_OF_MDX.test(prose);

interface Piece {
  html: string;
  end: number;
}

type PieceAt = (text: string, at: number) => Piece | undefined;

/** A tag passes as it is written, to `withPlainTags`. */
function tagIf(isWanted: (tag: Tag, written: string) => boolean): PieceAt {
  return (text, at) => {
    const tag = tagAt(text, at);
    const html = text.slice(at, tag?.end ?? at);
    return tag && isWanted(tag, html) ? { html, end: tag.end } : undefined;
  };
}

const anyTag = tagIf(() => true);

const tagOrExpression: PieceAt = (text, at) => {
  if (!matchAt(EXPRESSION_START, text, at)) return anyTag(text, at);
  const end = endOfScript(text, at, '}');
  return end ? { html: escapeHtml(stringIn(text.slice(at, end)) ?? ''), end } : undefined;
};

function lineOf(state: StateBlock, from: number, at: number): number {
  let line = from;
  while (state.eMarks[line]! < at) line++;
  return line;
}

/** Takes lines that hold only such pieces, so that what lies between a start and an end tag is read as Markdown. */
function blockOf(pieceAt: PieceAt): BlockRule {
  return (state, line, endLine, isProbe) => {
    let [at, html] = [startOf(state, line), ''];
    for (let piece; (piece = pieceAt(state.src, at));) {
      html += piece.html;
      at = piece.end + matchAt(SPACES, state.src, piece.end)![0].length;
    }
    const last = lineOf(state, line, at);
    if (at === startOf(state, line) || at < state.eMarks[last]! || last >= endLine) return false;
    if (isProbe) return true;
    pushHtml(state, `${html}\n`);
    state.line = last + 1;
    return true;
  };
}

function inlineOf(pieceAt: PieceAt) {
  return (state: StateInline, isProbe: boolean): boolean => {
    const piece = pieceAt(state.src, state.pos);
    if (!piece || piece.end > state.posMax) return false;
    if (!isProbe) state.push('html_inline', '', 0).content = piece.html;
    state.pos = piece.end;
    return true;
  };
}

const statement: BlockRule = (state, line, endLine) => {
  const start = startOf(state, line);
  if (state.level || !matchAt(STATEMENT, state.src, start)) return false;
  const end = endOfScript(state.src, start, '\n');
  state.line = end ? lineOf(state, line, end - 1) + 1 : line + 1;
  while (state.line < endLine && textAt(state, state.line)) state.line++;
  return true;
};

/** MDX has no indented code. */
const indented: BlockRule = (state, line, endLine) => {
  if (state.sCount[line]! - state.blkIndent < 4) return false;
  readIndented(state, line, endLine, state.sCount[line]!);
  return true;
};

export function mdx(markdown: MarkdownIt): void {
  const { block, inline } = markdown;
  markdown.disable('html_block');
  block.ruler.at('code', indented);
  block.ruler.before('table', 'statement', statement);
  block.ruler.before('table', 'jsx', blockOf(tagOrExpression), INTERRUPTS);
  inline.ruler.before('html_inline', 'jsx', inlineOf(tagOrExpression));
}

/** In other Markdown: a component, and MkDocs's `<div markdown>`. */
export function components({ block, inline }: MarkdownIt): void {
  const component = tagIf(
    ({ name, hasValues, isSelfClosing }) => isComponent(name) && (hasValues || isSelfClosing),
  );
  const wrapper = tagIf((_tag, written) => /\smarkdown(?=[\s=>])/.test(written));
  const either: PieceAt = (text, at) => component(text, at) ?? wrapper(text, at);
  block.ruler.before('html_block', 'component', blockOf(either), INTERRUPTS);
  inline.ruler.before('html_inline', 'component', inlineOf(component));
}
