import { LIMITS } from '../limits';
import type { Line } from './text';

// Not csv-parse: a quote that is never closed ends its whole parse, where here it must cost one row.

export interface Cells {
  cells: string[];
  line: number;
  /** In a workbook: where its cells link to, by column. */
  links?: Map<number, string>;
}

/** The index of the quote that ends a cell, where `""` stands for a quote. */
function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** Splits a line. `nextLine` is asked for more while a quoted cell is open. Gives nothing if one never closes. */
function splitRecord(
  first: string,
  separator: string,
  nextLine: () => string | undefined = () => undefined,
): string[] | undefined {
  if (!first.includes('"')) return first.split(separator);
  const cells: string[] = [];
  let text = first;
  const cellEnd = (from: number) => {
    const at = text.indexOf(separator, from);
    return at < 0 ? text.length : at;
  };
  for (let start = 0; start <= text.length;) {
    let end = cellEnd(start);
    if (!text.slice(start, end).trimStart().startsWith('"')) {
      cells.push(text.slice(start, end));
      start = end + 1;
      continue;
    }
    const earlierLines: string[] = [];
    let from = text.indexOf('"', start) + 1;
    let close: number;
    while ((close = closingQuote(text, from)) < 0) {
      earlierLines.push(text.slice(from));
      const next = nextLine();
      if (next === undefined) return undefined;
      [text, from] = [next, 0];
    }
    end = cellEnd(close);
    const endsAtQuote = !text.slice(close + 1, end).trim();
    if (endsAtQuote) cells.push([...earlierLines, text.slice(from, close)].join('\n').replaceAll('""', '"'));
    // As in `"Hello" is a greeting`, the quotes are part of the text.
    else if (!earlierLines.length) cells.push(text.slice(start, end));
    else return undefined;
    start = end + 1;
  }
  return cells;
}

/** Most programs that write TSV quote nothing, so quotes that would swallow rows are text. */
const swallowsRows = (cells: string[], width: number): boolean =>
  cells.slice(width).some(Boolean) || cells.some((cell) => cell.includes('\t') && cell.includes('\n'));

const splitAtTabs = (text: string): string[] =>
  text.split('\t').map((cell) => splitRecord(cell, '\t')?.[0] ?? cell);

/** The records of a CSV or TSV file. After a quote that never closes, it goes on from the next line. */
export function* readRecords(
  lines: Iterator<Line>,
  separator: string,
  onOpenQuote: (line: number) => void,
  width = Infinity,
): Generator<Cells> {
  /** Lines to read again, the first of them last. */
  const returned: Line[] = [];
  const take = (): Line | undefined => returned.pop() ?? lines.next().value;
  /** Where the last open quote failed. One that opens before it would too, and need not read that far again. */
  let failedAt = 0;
  for (let first = take(); first; first = take()) {
    const isDoomed = first.line < failedAt;
    const further: Line[] = [];
    let size = first.text.length;
    const cells = splitRecord(first.text, separator, () => {
      const next = isDoomed ? undefined : take();
      if (!next) return undefined;
      further.push(next);
      size += next.text.length + 1;
      return size > LIMITS.row ? undefined : next.text;
    });
    const isTabbed = separator === '\t';
    if (cells && !(isTabbed && further.length && swallowsRows(cells, width)))
      yield { cells, line: first.line };
    else {
      if (isTabbed) yield { cells: splitAtTabs(first.text), line: first.line };
      else onOpenQuote(first.line);
      failedAt = further.at(-1)?.line ?? failedAt;
      for (const line of further.reverse()) returned.push(line);
    }
  }
}
