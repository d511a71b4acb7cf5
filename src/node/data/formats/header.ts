// People put a title, a date or notes above the header, and a row of data may well start with "name" or "key".
import type { Cells } from '../read/records';
import { ROLES, type Settings } from '../settings';
import { columnsOf, type Columns } from './columns';

/** A header is looked for in so many lines. */
export const HEADER_LINES = 30;
/** More lines than this, below what looks like a header, are its rows. */
const MOST_NOTES = 5;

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

/** Whether a record lies inside a table: a row that could be a header stands above it, with no gap between. */
function isInsideTable(records: Cells[], at: number): boolean {
  const widths = records.slice(0, at + 1).map(({ cells }) => widthOf(cells));
  const start = widths.findLastIndex((width) => width < 2) + 1;
  return records.slice(start, at).some(({ cells }) => widthOf(cells) >= widths[at]! && cells.every(isLabel));
}

/** Whether `later` is the header, and `earlier` only a note such as `Name,Sailing glossary`. */
function displaces(later: Header, earlier: Header): boolean {
  if (later.above.length - earlier.above.length > MOST_NOTES) return false;
  const isWider = widthOf(later.cells) > widthOf(earlier.cells);
  return (isWider && later.roles >= earlier.roles) || (earlier.roles === 1 && later.roles > 1);
}

/** The header among a table's first records, which include its empty ones. */
export function findHeader(records: Cells[], chosen: Settings['columns']): Header | undefined {
  let best: Header | undefined;
  for (const [at, record] of records.entries()) {
    const columns = columnsOf(record.cells, chosen);
    if (!columns) continue;
    const roles = ROLES.filter((role) => columns[role] >= 0).length;
    const above = records.slice(0, at).flatMap(({ cells, line }) => (widthOf(cells) ? line : []));
    const isData = roles === 1 && !chosen?.title && isInsideTable(records, at);
    const header = { ...record, columns, roles, above };
    if (!isData && (!best || displaces(header, best))) best = header;
  }
  return best;
}
