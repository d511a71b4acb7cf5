import { LIMITS } from '../../limits';
import type { Cells } from '../records';
import { isOn, relationIdIn, type Attributes, type Parts } from './parts';
import { gatherText, showNumber, unescapeText } from './values';

/** What all the sheets of a workbook draw on. */
export interface Book {
  parts: Parts;
  texts: string[];
  patterns: (string | undefined)[];
  countsFrom1904: boolean;
}

export interface Grid {
  /** The rows that hold anything. Their lists of cells have holes. */
  rows: Cells[];
  /** Cells that were left empty, and why. */
  faults: { line: number; reason: string }[];
  /** The letters of the hidden columns that hold anything. */
  hidden: string[];
}

/** `B7` is in line 7 and column 1. */
function placeOf(reference = ''): { line: number; column: number } {
  const [, letters = '', digits] = /^\$?([A-Z]*)\$?(\d*)/.exec(reference.toUpperCase())!;
  const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1;
  return { line: Number(digits), column };
}

const lettersOf = (column: number): string =>
  (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

function showValue(value: string, { t: type, s: style = '0' }: Attributes, book: Book): string {
  if (type === 's') return (value && book.texts[Number(value)]) || '';
  if (type === 'b') return isOn(value) ? 'TRUE' : 'FALSE';
  if (type === 'd') return value.replace(/T00:00(:00(\.0+)?)?Z?$/, '');
  if (type && type !== 'n') return unescapeText(value);
  return showNumber(value, book.patterns[Number(style)], book.countsFrom1904);
}

/** A cell that is merged with those below it counts for each of their rows. */
function fillDown(rows: Map<number, Cells>, range = ''): void {
  const [first, last] = range.split(':').map(placeOf);
  const text = rows.get(first!.line)?.cells[first!.column];
  if (!text || !last) return;
  for (let line = first!.line + 1; line <= last.line; line++) {
    const cells = rows.get(line)?.cells;
    if (!cells || cells[first!.column]) return;
    cells[first!.column] = text;
  }
}

export function readSheet(book: Book, part: string): Grid {
  const rows = new Map<number, Cells>();
  const faults: Grid['faults'] = [];
  const isHidden = new Uint8Array(LIMITS.columns);
  const hidden = new Set<number>();
  const relations = book.parts.relationsOf(part);
  const inline = gatherText();
  let [line, column] = [0, -1];
  let cell: { attributes: Attributes; value?: string; isFormula?: boolean } = { attributes: {} };

  function endCell(): void {
    const { attributes, value, isFormula } = cell;
    const text = inline.take() || showValue(value ?? '', attributes, book);
    const refuse = (cause: string) =>
      void faults.push({ line, reason: `${lettersOf(column)}${line} ${cause}` });
    if (!text && !isFormula) return;
    if (column >= LIMITS.columns) return refuse(`is past column ${LIMITS.columns}, and is left out.`);
    if (isHidden[column]) return void hidden.add(column);
    if (attributes.t === 'e') return refuse(`holds the error ${text}, and is left empty.`);
    if (!text && attributes.t !== 'str')
      return refuse('has a formula with no saved value. Open the workbook and save it again.');
    if (!rows.has(line)) rows.set(line, { cells: [], line });
    rows.get(line)!.cells[column] = text;
  }

  function addLink(attributes: Attributes): void {
    const place = placeOf(attributes.ref);
    const [row, address] = [rows.get(place.line), relations.get(relationIdIn(attributes))?.target];
    const anchor = attributes.location ? `#${attributes.location}` : '';
    if (row && address) (row.links ??= new Map()).set(place.column, address + anchor);
  }

  book.parts.walk(part, {
    open: {
      ...inline.open,
      col: ({ min, max, hidden: flag }) => isOn(flag) && isHidden.fill(1, Number(min) - 1, Number(max)),
      row: ({ r }) => ([line, column] = [Number(r) || line + 1, -1]),
      c(attributes) {
        column = attributes.r ? placeOf(attributes.r.slice(0, 12)).column : column + 1;
        cell = { attributes };
      },
      mergeCell: ({ ref }) => fillDown(rows, ref),
      hyperlink: addLink,
    },
    close: {
      ...inline.close,
      v: (text) => (cell.value = text),
      f: () => (cell.isFormula = true),
      c: endCell,
    },
  });
  return { rows: [...rows.values()], faults, hidden: [...hidden].map(lettersOf) };
}
