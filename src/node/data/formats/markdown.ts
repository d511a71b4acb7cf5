import { parse as parsePath, relative, sep } from 'node:path';
import MarkdownIt from 'markdown-it';
import { parse as parseYaml } from 'yaml';
import { isRecord } from '../../server/backend/check';
import type { Article, Row } from '../entry';
import { tidy } from '../keys';
import { asText } from '../read/json';
import type { Reader, Reading } from '../read/reading';
import { readWhole } from '../read/text';
import { textOf } from '../show/html';
import type { Source } from '../source';
import { articleRows, faultInTitle } from './rows';

const FRONT_MATTER = /^---[ \t]*\n([^]*?)\n---[ \t]*(?:\n|$)/;
const FIRST_HEADING = /^\s*(?:<!--(?:(?!-->)[^])*-->\s*)*<h1>(.*?)<\/h1>/s;
const SECTION_HEADING = /^<h[1-3]>(.*?)<\/h[1-3]>$/m;

const markdown = new MarkdownIt({ html: true });

const listOf = (value: unknown): string[] => asText(value).split(/[,\n]/).map(tidy).filter(Boolean);

/** A heading's anchor, as GitHub and most site generators write it. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

function readFrontMatter(yaml: string, file: string, { report }: Reading): Record<string, unknown> {
  try {
    const fields: unknown = parseYaml(yaml, { logLevel: 'error' });
    return isRecord(fields) ? fields : {};
  } catch (error) {
    const { message, linePos } = error as Error & { linePos?: { line: number }[] };
    report(
      file,
      1 + (linePos?.[0]?.line ?? 0),
      `the front matter is left out: ${message.split(/ at line|\n/)[0]}.`,
    );
    return {};
  }
}

/** In full text each section answers by itself, so that the reader gets the part that matches. */
function sectionRows(source: Source, page: Article, aliases: string[]): Row[] {
  const [lead = '', ...parts] = page.html.split(SECTION_HEADING);
  // A page with nothing before its first section is found by its title all the same, and shown whole.
  const rows = articleRows(source, lead.trim() ? { ...page, html: lead } : page, aliases);
  if (!lead.trim()) delete rows[0]!.terms;
  for (let at = 0; at < parts.length; at += 2) {
    const [title, html] = [textOf(parts[at]!), parts[at + 1]!];
    if (faultInTitle(title) || !html.trim()) continue;
    const fields = { ...page.fields, anchor: anchorOf(title) };
    rows.push(
      ...articleRows(source, { ...page, title, html, fields, subtitle: undefined, levels: [page.title] }),
    );
  }
  return rows;
}

function pageRows(source: Source, file: string, text: string, reading: Reading): Row[] | string {
  const [frontMatter = '', yaml = ''] = FRONT_MATTER.exec(text) ?? [];
  const front = readFrontMatter(yaml, file, reading);
  const html = markdown.render(text.slice(frontMatter.length));
  const [headingHtml = '', heading = ''] = FIRST_HEADING.exec(html) ?? [];
  const path = relative(source.base, file).replaceAll(sep, '/');
  const { name, ext } = parsePath(path);
  const fileName = tidy(name.replace(/[-_]/g, ' '));
  const categories = listOf(front.category ?? front.categories);
  const page: Article = {
    type: 'article',
    title: tidy(asText(front.title)) || textOf(heading) || fileName,
    subtitle: tidy(asText(front.description)) || undefined,
    html: html.slice(headingHtml.length),
    url: asText(front.url) || undefined,
    categories: categories.length ? categories : undefined,
    fields: { path: path.slice(0, -ext.length), file: path },
  };
  const fault = faultInTitle(page.title) ?? (page.html.trim() ? undefined : 'this page has no text.');
  if (fault) return fault;
  const aliases = [...listOf(front.aliases), ...(/^(readme|index)$/i.test(name) ? [] : [fileName])];
  return (source.isFullText ? sectionRows : articleRows)(source, page, aliases);
}

export const readMarkdown: Reader = function* (source, reading) {
  for (const file of source.files) {
    const text = readWhole(file, reading);
    const rows = text === undefined ? [] : pageRows(source, file, text, reading);
    if (typeof rows === 'string') reading.report(file, 1, rows);
    else yield* rows;
  }
};
