// People put a title, a date or notes above the header, and a row of data may well start with "name" or "key".
import type { Cells } from '../read/records';
import { ROLES, type Settings } from '../settings';
import { columnsOf, type Columns } from './columns';

/** A header is looked for in so many lines. */
export const HEADER_LINES = 30;
/** Notes that run straight into the header, and have its shape, are no longer than this. */
const MOST_NOTES = 3;

export interface Header extends Cells {
  columns: Columns;
  /** How many roles it names. With two, it is no row of data by chance. */
  roles: number;
  /** The lines above it that hold anything. */
  above: number[];
}

/** How many cells a row has, up to its last filled one. */
export const widthOf = (cells: string[]): number => cells.findLastIndex((cell) => cell.trim()) + 1;

/** Unlike `Exported,2024-05-01` and `Author:,Kim`. */
const isLabel = (cell: string): boolean => !/^\W*\d|:\s*$/.test(cell);

/** The rows of its own width that run straight down to a record, the nearest first. */
function runAbove(records: Cells[], at: number): Cells[] {
  const widths = records.slice(0, at + 1).map(({ cells }) => widthOf(cells));
  const start = widths.findLastIndex((width) => width !== widths[at]) + 1;
  return records.slice(start, at).reverse();
}

/** Whether `later` is the header, and `earlier` only a note such as `Name,Sailing glossary`. */
function displaces(later: Header, earlier: Header, run: Cells[]): boolean {
  const isWider = widthOf(later.cells) > widthOf(earlier.cells);
  if (earlier.roles > 1) return isWider && later.roles >= earlier.roles && later.above.length <= MOST_NOTES;
  return later.roles > 1 ? run.length <= MOST_NOTES : isWider && later.above.length <= MOST_NOTES;
}

/** The header among a table's first records, which include its empty ones. */
export function findHeader(records: Cells[], chosen: Settings['columns']): Header | undefined {
  let best: Header | undefined;
  for (const [at, record] of records.entries()) {
    const columns = columnsOf(record.cells, chosen);
    if (!columns) continue;
    const roles = ROLES.filter((role) => columns[role] >= 0).length;
    const above = records.slice(0, at).flatMap(({ cells, line }) => (widthOf(cells) ? line : []));
    const run = runAbove(records, at);
    // It lies inside a table whose own header we do not know.
    const isData = roles === 1 && !chosen?.title && run.at(-1)?.cells.every(isLabel);
    const header = { ...record, columns, roles, above };
    if (!isData && (!best || displaces(header, best, run))) best = header;
  }
  return best;
}
