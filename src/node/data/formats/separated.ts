import { SourceError } from '../../../shared/source-error';
import { LIMITS } from '../limits';
import type { FileReader } from '../read/reading';
import { readRecords } from '../read/records';
import { BAD_BYTES, hasBadBytes, readLines, type Line } from '../read/text';
import type { Settings } from '../settings';
import { noTitleColumn } from './columns';
import { findHeader, HEADER_LINES, widthOf, type Header } from './header';
import { tableRows } from './table-rows';

const SEPARATORS = ['\t', ',', ';', '|'];
const OPEN_QUOTE = `a quote is not closed where its cell ends, or the row is longer than ${LIMITS.row.toLocaleString('en')} characters. Write a quote inside a cell as "".`;

/** The header tells the separator. One that names only a title counts with the separator that most lines have. */
function chooseHeader(head: Line[], chosen: Settings['columns']) {
  const readings = SEPARATORS.map((separator) => {
    const records = [...readRecords(head.values(), separator, () => {})];
    const split = records.filter(({ cells }) => cells.length > 1).length;
    return { separator, header: findHeader(records, chosen), split };
  });
  const most = Math.max(...readings.map(({ split }) => split));
  return readings
    .flatMap(({ separator, header, split }) =>
      header && (header.roles > 1 || split === most || !header.above.length) ? { separator, header } : [],
    )
    .sort((a, b) => b.header.roles - a.header.roles || a.header.line - b.header.line)[0];
}

function faultInHead(file: string, head: Line[], chosen: Settings['columns']): SourceError {
  const first = head.find(({ text }) => text.trim());
  if (!first)
    return new SourceError(file, 1, 'the file is empty. Start it with a header, such as term,definition.');
  return new SourceError(file, first.line, hasBadBytes(first.text) ? BAD_BYTES : noTitleColumn(chosen));
}

/** Two stray quotes make one valid cell of all the rows between them. Prose has a space after its commas. */
function holdsRows(cell: string, { cells }: Header, separator: string): boolean {
  if (!cell.includes('\n')) return false;
  const [first, ...others] = cell.split('\n');
  const isCut =
    (!first || first.startsWith(separator)) && cell.includes(separator) && !cell.includes(`${separator} `);
  return isCut && others.slice(0, -1).every((line) => line.split(separator).length === cells.length);
}

/** CSV and TSV. */
export const readSeparated: FileReader = function* (source, file, reading) {
  const lines = readLines(file, reading);
  try {
    const head: Line[] = [];
    for (let next; head.length < HEADER_LINES && !(next = lines.next()).done;) head.push(next.value);
    const found = chooseHeader(head, source.settings.columns);
    if (!found) throw faultInHead(file, head, source.settings.columns);
    const { header, separator } = found;
    if (header.cells.some(hasBadBytes)) throw new SourceError(file, header.line, BAD_BYTES);

    const lastLine = header.line + header.cells.join('').split('\n').length - 1;
    const unread = head.filter(({ line }) => line > lastLine).reverse();
    const rest = { next: () => (unread.length ? { value: unread.pop()! } : lines.next()) };
    const width = widthOf(header.cells);
    const onOpenQuote = (line: number) => reading.report(file, line, OPEN_QUOTE);
    const records = readRecords(rest, separator, onOpenQuote, width);
    const faultIn = (cells: string[]) => {
      if (cells.some(hasBadBytes)) return BAD_BYTES;
      if (cells.some((cell) => holdsRows(cell, header, separator)))
        return 'a quote makes one cell of the rows below it. Write a cell that is only a quote as """".';
      if (widthOf(cells) <= width) return undefined;
      return `this has ${widthOf(cells)} cells, and the header ${width}. Put quotes around a cell that holds ${JSON.stringify(separator)}.`;
    };
    yield* tableRows(source, { file, header, records, faultIn }, reading);
  } finally {
    lines.return(undefined);
  }
};
