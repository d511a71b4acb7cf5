import { SourceError } from '../../../shared/source-error';
import type { Article, Row } from '../entry';
import { tidy } from '../keys';
import { LIMITS } from '../limits';
import { asText, readObjects } from '../read/json';
import type { Reader, Reading } from '../read/reading';
import { readRecords, splitRecord } from '../read/records';
import { BAD_BYTES, hasBadBytes, readLines, type Line } from '../read/text';
import { escapeHtml } from '../show/html';
import type { Source } from '../source';
import { columnsOf, missingColumn, noTitleColumn, type Columns } from './columns';
import { articleRows, faultInTitle } from './rows';

const SEPARATORS = ['\t', ',', ';', '|'];
/** People put a title, a date or notes above the header. */
const LINES_ABOVE_HEADER = 30;
const OPEN_QUOTE = `a quote is not closed where its cell ends, or the row is longer than ${LIMITS.row.toLocaleString('en')} characters. Write a quote inside a cell as "".`;

const listOf = (cell: string): string[] =>
  cell
    ? cell
        .split(/[,;|\n]/)
        .map(tidy)
        .filter(Boolean)
    : [];

/** A record's rows, or what is wrong with it. */
function rowsOf(source: Source, cells: string[], columns: Columns): Row[] | string {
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
    url: cell(columns.url) || undefined,
    image: cell(columns.image) || undefined,
    categories: categories.length ? categories : undefined,
    facts: facts.length ? facts : undefined,
  };
  const fault = faultInTitle(article.title);
  if (fault) return fault;
  if (!article.html && !article.facts && !article.url) return `"${article.title}" has nothing to show.`;
  return articleRows(source, article, listOf(cell(columns.aliases)));
}

/** Reads up to the header, which also tells the separator. */
function findHeader({ settings }: Source, file: string, lines: Iterator<Line>) {
  let first: Line | undefined;
  for (let next = lines.next(); !next.done && next.value.line <= LINES_ABOVE_HEADER; next = lines.next()) {
    const { text, line } = next.value;
    if (text.trim()) first ??= next.value;
    for (const separator of SEPARATORS) {
      const header = splitRecord(text, separator) ?? [];
      const columns = columnsOf(header, settings.columns);
      if (!columns) continue;
      if (hasBadBytes(text)) throw new SourceError(file, line, BAD_BYTES);
      const missing = missingColumn(header, settings.columns);
      if (missing)
        throw new SourceError(file, line, `there is no column "${missing}", which source.json names.`);
      return { header, separator, columns };
    }
  }
  if (!first)
    throw new SourceError(file, 1, 'the file is empty. Start it with a header, such as term,definition.');
  throw new SourceError(
    file,
    first.line,
    hasBadBytes(first.text) ? BAD_BYTES : noTitleColumn(settings.columns),
  );
}

function* readSeparated(source: Source, file: string, reading: Reading): Generator<Row> {
  const lines = readLines(file, reading);
  try {
    const { header, separator, columns } = findHeader(source, file, lines);
    const width = header.findLastIndex((name) => name.trim()) + 1;
    const faultIn = (cells: string[]) => {
      if (cells.some(hasBadBytes)) return BAD_BYTES;
      const used = cells.findLastIndex((cell) => cell.trim()) + 1;
      if (used <= width) return undefined;
      return `this has ${used} cells, and the header ${width}. Put quotes around a cell that holds ${JSON.stringify(separator)}.`;
    };
    const records = readRecords(lines, separator, (line) => reading.report(file, line, OPEN_QUOTE));
    for (const { cells, line } of records) {
      const isHeaderAgain = header.every((name, at) => name === cells[at]);
      if (isHeaderAgain || !cells.some((cell) => cell.trim())) continue;
      const rows = faultIn(cells) ?? rowsOf(source, cells, columns);
      if (typeof rows === 'string') reading.report(file, line, rows);
      else yield* rows;
    }
  } finally {
    lines.return(undefined);
  }
}

function* readJsonTable(source: Source, file: string, reading: Reading): Generator<Row> {
  const chosen = source.settings.columns;
  let last: { keys: string; columns?: Columns } | undefined;
  for (const { fields, line } of readObjects(file, reading)) {
    const header = Object.keys(fields);
    const keys = header.join('\n');
    if (last?.keys !== keys) last = { keys, columns: columnsOf(header, chosen) };
    const rows = last.columns
      ? rowsOf(source, Object.values(fields).map(asText), last.columns)
      : noTitleColumn(chosen);
    if (typeof rows === 'string') reading.report(file, line, rows);
    else yield* rows;
  }
}

export const readTable: Reader = function* (source, reading) {
  for (const file of source.files) {
    yield* (/\.(jsonl?|ndjson)$/i.test(file) ? readJsonTable : readSeparated)(source, file, reading);
  }
};
