import { basename } from 'node:path';
import { decodeHTMLStrict } from 'entities';
import { RANKS, type Article, type Link, type Row, type Summary } from '../entry';
import { keyOf, tidy } from '../keys';
import type { Reader } from '../read/reading';
import { BAD_BYTES, hasBadBytes, readLines } from '../read/text';
import { escapeHtml, textOf } from '../show/html';
import { readAliases } from './fathead-aliases';
import { faultInTitle, memberRows, redirectRow } from './rows';

const FIELDS = 13;
const OLDER_FIELDS = 8;
const TYPE = /^[ARD]$/;
const LIST_SEPARATOR = /\\{1,2}n/;

const titleOf = (field = ''): string => tidy(decodeHTMLStrict(field));
const listOf = (field: string): string[] => field.split(LIST_SEPARATOR).map(titleOf).filter(Boolean);
const unescape = (text: string): string =>
  text.replace(/\\([\\n])/g, (_, next) => (next === 'n' ? '\n' : next));

/** Some generators escaped their own closing tags. */
const abstractOf = (field: string): string => unescape(field).replace(/&lt;\/p&gt;&lt;\/section&gt;\s*$/, '');

const relatedOf = (field: string): Link[] =>
  listOf(field).map((item) => {
    const [, label, title] = /^\[\[(?:([^|]+)\|(?=[^|]))?(.+)\]\]$/.exec(item) ?? [];
    return { label: label ?? title ?? item, title: title ?? item };
  });

const linksOf = (field: string): Link[] =>
  listOf(field).flatMap((item) => {
    const links = [...item.matchAll(/\[([^\s[\]]+) ([^[\]]+)\]/g)];
    if (links.length) return links.map(([, url, label]) => ({ url, label: label! }));
    return { url: item, label: item.replace(/^https?:\/\/(www\.)?|\/$/g, '') };
  });

const meaningsOf = (field: string): Summary[] =>
  field.split(/\\{1,2}n(?=\s*\*\s?\[\[)/).flatMap((item) => {
    // A title may itself end in a bracket, as `operator[]` does.
    const [, title, description] = /^\s*\*?\s?\[\[(.+?\]*)\]\],?(.*)$/s.exec(item) ?? [];
    return title ? { title: titleOf(title), description: textOf(unescape(description!)) } : [];
  });

function olderArticle([name, , url, description = '', synopsis]: string[]): Article {
  const plain = (text: string) =>
    escapeHtml(unescape(text.replace(/\\\\|\\t/g, (found) => (found === '\\t' ? '\t' : found))));
  const code = synopsis ? `<pre><code>${plain(synopsis)}</code></pre>` : '';
  return {
    type: 'article',
    title: titleOf(name),
    html: `${code}<p>${plain(description)}</p>`,
    breaks: true,
    url,
  };
}

/** Fields past the 13th mean tabs in the abstract, unless they are empty or the address is in its place. */
function urlFieldOf(fields: string[]): number {
  if (fields.length <= FIELDS || /^https?:\S+$/.test(fields[FIELDS - 1]!)) return FIELDS - 1;
  const lastFilled = fields.findLastIndex((field) => field.trim());
  return Math.max(FIELDS - 1, lastFilled);
}

function article(title: string, fields: string[]): Article {
  const { 4: categories, 6: related, 8: links, 10: image } = fields;
  const urlAt = urlFieldOf(fields);
  return {
    type: 'article',
    title,
    html: abstractOf(fields.slice(11, urlAt).join('\t')),
    breaks: true,
    url: fields[urlAt]?.trim() || undefined,
    image: image?.trim().replace(/^\[\[Image:(.*)\]\]$/i, '$1') || undefined,
    categories: categories ? listOf(categories) : undefined,
    related: related ? relatedOf(related) : undefined,
    links: links ? linksOf(links) : undefined,
  };
}

/** A line's rows, or what is wrong with it. */
function rowsOf(fields: string[], place: { file: string; line: number }, shortest: number): Row[] | string {
  const title = titleOf(fields[0]);
  const type = fields[1]?.trim() ?? '';
  const isOlder = fields.length === OLDER_FIELDS && !TYPE.test(type);
  if (fields.length === 1) return 'this has no tabs. A row is 13 fields with tabs between them.';
  if (!isOlder && !TYPE.test(type)) return `the type is "${type.slice(0, 20)}". It must be A, R or D.`;
  const fault = faultInTitle(title);
  if (fault) return fault;
  if (type === 'R') {
    const target = titleOf(fields[2]);
    return target
      ? redirectRow({ title, target, ...place }, RANKS.redirect)
      : 'this redirect has no target in field 3.';
  }
  if (type === 'D') {
    const meanings = meaningsOf(fields[9] ?? '');
    if (!meanings.length) return 'this has no meanings in field 10. Write each as *[[title]], description.';
    return [{ key: keyOf(title), rank: RANKS.meanings, entry: { type: 'meanings', title, meanings } }];
  }
  const entry = isOlder ? olderArticle(fields) : article(title, fields);
  if (!entry.html.trim()) return 'this article has no abstract in field 12.';
  if (shortest && textOf(entry.html).length < shortest) return [];
  return [{ key: keyOf(title), rank: RANKS.article, entry }, ...memberRows(entry)];
}

export const readFathead: Reader = function* ({ files: [output, ...aliasFiles], settings }, reading) {
  const file = basename(output!);
  for (const { text, line } of readLines(output!, reading)) {
    if (!text.trim()) continue;
    // The row still loads, with the bytes replaced.
    if (hasBadBytes(text)) reading.report(output!, line, BAD_BYTES);
    const rows = rowsOf(text.split('\t'), { file, line }, settings.min_abstract_length ?? 0);
    if (typeof rows === 'string') reading.report(output!, line, rows);
    else yield* rows;
  }
  for (const aliasFile of aliasFiles) yield* readAliases(aliasFile, reading);
};
