import { SourceError } from '../../../shared/source-error';
import type { Article, Row } from '../entry';
import { tidy } from '../keys';
import { LIMITS, ROW_TOO_LONG } from '../limits';
import type { Reading } from '../read/reading';
import type { Cells } from '../read/records';
import { escapeHtml } from '../show/html';
import type { Source } from '../source';
import { missingColumn, type Columns } from './columns';
import { widthOf, type Header } from './header';
import { articleRows, faultInTitle } from './rows';

const listOf = (cell: string): string[] =>
  cell
    ? cell
        .split(/[,;|\n]/)
        .map(tidy)
        .filter(Boolean)
    : [];

/** A record's rows, or what is wrong with it. */
export function rowsOf(source: Source, { cells, links }: Cells, columns: Columns): Row[] | string {
  const cell = (at: number) => cells[at]?.trim() ?? '';
  const categories = listOf(cell(columns.category));
  const facts = columns.facts
    .filter(([, at]) => cell(at))
    .map(([label, at]): [string, string] => [label, cell(at)]);
  const article: Article = {
    type: 'article',
    title: tidy(cell(columns.title)),
    html: escapeHtml(cell(columns.text)),
    breaks: true,
    url: links?.get(columns.url) ?? (cell(columns.url) || links?.get(columns.title)),
    image: cell(columns.image) || undefined,
    categories: categories.length ? categories : undefined,
    facts: facts.length ? facts : undefined,
  };
  const fault = faultInTitle(article.title);
  if (fault) return fault;
  if (!article.html && !article.facts && !article.url) return `"${article.title}" has nothing to show.`;
  return articleRows(source, article, listOf(cell(columns.aliases)));
}

/** A file of separated values, or one sheet of a workbook. */
export interface Table {
  file: string;
  header: Header;
  /** Those below the header. */
  records: Iterable<Cells>;
  faultIn?: (cells: string[]) => string | undefined;
}

export function* tableRows(source: Source, table: Table, reading: Reading): Generator<Row> {
  const { file, header, records, faultIn } = table;
  const missing = missingColumn(header.cells, source.settings.columns);
  if (missing)
    throw new SourceError(file, header.line, `there is no column "${missing}", which source.json names.`);
  for (const line of header.above) reading.leaveOut(file, 'above the header', `line ${line}`);
  const names = header.cells.slice(0, widthOf(header.cells));
  const unnamed = new Set(names.flatMap((name, at) => (name.trim() ? [] : at)));
  for (const record of records) {
    const { cells, line } = record;
    if (!widthOf(cells)) continue;
    if (names.every((name, at) => name === cells[at])) {
      reading.leaveOut(file, 'the header again', `line ${line}`);
      continue;
    }
    for (const at of unnamed) {
      if (cells[at]?.trim() && unnamed.delete(at))
        reading.leaveOut(file, 'under no header', `column ${at + 1}`);
    }
    const isTooLong = cells.reduce((sum, cell) => sum + cell.length, 0) > LIMITS.row;
    const rows = isTooLong ? ROW_TOO_LONG : (faultIn?.(cells) ?? rowsOf(source, record, header.columns));
    if (typeof rows === 'string') reading.report(file, line, rows);
    else yield* rows;
  }
}
