// Rules for markdown-it: the callouts, tabs and definitions that site generators add to Markdown.
import type { MarkdownIt, StateBlock } from 'markdown-it';
import { capitalised } from './tags';

export type BlockRule = (state: StateBlock, line: number, endLine: number, isProbe: boolean) => boolean;

/** The blocks that a rule may cut short, with no blank line between. */
export const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };

/** Docusaurus's and Starlight's `:::tip[Title]`, VitePress's `::: tip Title`, and PyMdown's `/// tip | Title`. */
const FENCED =
  /^(?::{3,} *|\/{3,} +|\/{3,}$)([a-z][\w.-]*)?(?:\[(.*)\])?(?:\{[^{}]*\})?(?: +(?:\| *)?(.*))?$/i;
/** MkDocs's `!!! note "Title"`, `??? note` and `=== "Tab"`. */
const INDENTED = /^(?:(?:!!!|\?\?\?\+?) *([a-z][\w-]*)([^"]*)|===[!+]* +(?="))(?:"(.*)")?$/i;
const FOOTNOTE = /^\[\^([^\]\s]+)\]:/;
const DEFINITION = /^: +(?=\S)/;
/** A table of contents, an included file, and the meaning of an abbreviation. */
const DRAWN_BY_SITE = /^(\[TOC\]|\[\[_?toc_?\]\]|-+8<-+( .*)?|\*\[[^\]]+\]:.*)$/i;

export const startOf = (state: StateBlock, line: number): number => state.bMarks[line]! + state.tShift[line]!;
export const textAt = (state: StateBlock, line: number): string =>
  state.src.slice(startOf(state, line), state.eMarks[line]).trimEnd();

export function pushHtml(state: StateBlock, html: string): void {
  state.push('html_block', '', 0).content = html;
}

function pushInline(state: StateBlock, before: string, text: string, after: string): void {
  pushHtml(state, before);
  Object.assign(state.push('inline', '', 0), { content: text, children: [] });
  pushHtml(state, after);
}

const pushLabel = (state: StateBlock, label = ''): void =>
  label ? pushInline(state, '<p><b>', label, '</b></p>\n') : undefined;

/** Reads the lines that are indented so far as Markdown, where they would otherwise be code. */
export function readIndented(state: StateBlock, line: number, endLine: number, indent: number): void {
  const outer = state.blkIndent;
  [state.blkIndent, state.line] = [indent, line];
  // The level is what markdown-it bounds its nesting by.
  state.level++;
  state.md.block.tokenize(state, line, endLine);
  state.level--;
  state.blkIndent = outer;
}

/** Reads what is indented below a line, however deeply. */
function readBody(state: StateBlock, line: number, endLine: number): void {
  const own = state.sCount[line]!;
  const first = state.sCount[state.skipEmptyLines(line + 1)] ?? 0;
  readIndented(state, line + 1, endLine, Math.min(Math.max(first, own + 1), own + 4));
}

const fencedCallout: BlockRule = (state, line, endLine, isProbe) => {
  const [found, kind, bracketed, rest] = FENCED.exec(textAt(state, line)) ?? [];
  if (!found || isProbe) return Boolean(found);
  state.line = line + 1;
  // mkdocstrings' `::: package.module`, with its options below it.
  if (kind?.includes('.')) {
    while (state.line < endLine && state.sCount[state.line]! > state.sCount[line]!) state.line++;
    return true;
  }
  pushHtml(state, kind ? '<blockquote>\n' : '</blockquote>\n');
  pushLabel(state, bracketed ?? rest ?? (kind && capitalised(kind)));
  return true;
};

const indentedCallout: BlockRule = (state, line, endLine, isProbe) => {
  const [found, kind, rest = '', title] = INDENTED.exec(textAt(state, line)) ?? [];
  if (!found || isProbe) return Boolean(found);
  if (kind) pushHtml(state, '<blockquote>\n');
  pushLabel(state, title ?? (rest.replace(/\binline( end)?/, '').trim() || capitalised(kind ?? '')));
  readBody(state, line, endLine);
  if (kind) pushHtml(state, '</blockquote>\n');
  return true;
};

/** A footnote's text, or a term's after `:`, starts on the marker's line and goes on indented. */
const markedText: BlockRule = (state, line, endLine, isProbe) => {
  const text = textAt(state, line);
  const [marker, note] = FOOTNOTE.exec(text) ?? DEFINITION.exec(text) ?? [];
  if (!marker || isProbe) return Boolean(marker);
  const [begin, shift, count] = [state.bMarks[line]!, state.tShift[line]!, state.sCount[line]!];
  const [start, end] = note
    ? [`<section><sup>${state.md.utils.escapeHtml(note)}</sup> `, '</section>\n']
    : ['<dl><dd>', '</dd></dl>\n'];
  const indent = count + (note ? 4 : Math.min(marker.length, 4));
  pushHtml(state, start);
  state.bMarks[line] = begin + shift + text.length - text.slice(marker.length).trimStart().length;
  [state.tShift[line], state.sCount[line]] = [0, indent];
  readIndented(state, line, endLine, indent);
  [state.bMarks[line], state.tShift[line], state.sCount[line]] = [begin, shift, count];
  state.line = Math.max(state.line, line + 1);
  pushHtml(state, end);
  return true;
};

const drawnBySite: BlockRule = (state, line, _endLine, isProbe) => {
  if (!DRAWN_BY_SITE.test(textAt(state, line))) return false;
  if (!isProbe) state.line = line + 1;
  return true;
};

export function siteBlocks({ block }: MarkdownIt): void {
  for (const [name, rule] of Object.entries({ fencedCallout, indentedCallout, markedText, drawnBySite }))
    block.ruler.before('fence', name, rule, INTERRUPTS);
}
