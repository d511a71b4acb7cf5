import { SourceError } from '../../../shared/source-error';
import type { FileReader, Reading } from '../read/reading';
import type { Cells } from '../read/records';
import { readWorkbook } from '../read/workbook/workbook';
import { missingColumn, noTitleColumn } from './columns';
import { findHeader, HEADER_LINES, widthOf } from './header';
import { tableRows } from './table-rows';

const withoutHoles = (row: Cells): Cells => ({ ...row, cells: Array.from(row.cells, (cell = '') => cell) });

/** A sheet's first rows, with the empty ones that it does not store. */
function headOf(rows: Cells[]): Cells[] {
  const byLine = new Map(rows.slice(0, HEADER_LINES).map((row) => [row.line, row]));
  return Array.from({ length: HEADER_LINES }, (_, at) => {
    const line = rows[0]!.line + at;
    return withoutHoles(byLine.get(line) ?? { cells: [], line });
  });
}

const withinSheet = (name: string, reading: Reading): Reading => ({
  ...reading,
  report: (file, line, reason) => reading.report(file, line, `in sheet "${name}", ${reason}`),
  leaveOut: (file, reason, part) =>
    reading.leaveOut(file, reason, `sheet "${name}"${part ? `, ${part}` : ''}`),
});

/** Each sheet that has a header is a table. */
export const readSheets: FileReader = function* (source, file, whole) {
  const chosen = source.settings.columns;
  const sheets = readWorkbook(file, whole)
    .filter(({ rows }) => rows.length)
    .map((sheet) => ({ ...sheet, header: findHeader(headOf(sheet.rows), chosen) }));
  if (!sheets.some(({ header }) => header)) {
    const reason = sheets.length ? noTitleColumn(chosen) : 'the workbook is empty.';
    throw new SourceError(file, sheets[0]?.rows[0]?.line, reason);
  }
  for (const { name, rows, faults, hidden, header } of sheets) {
    const reading = withinSheet(name, whole);
    const missing = header && missingColumn(header.cells, chosen);
    if (missing)
      reading.report(file, header.line, `there is no column "${missing}", which source.json names.`);
    if (!header) reading.leaveOut(file, 'no header with a title column');
    if (!header || missing) continue;
    for (const { line, reason } of faults) reading.report(file, line, reason);
    for (const letters of hidden) reading.leaveOut(file, 'hidden in the workbook', `column ${letters}`);
    const records = rows.filter(({ line }) => line > header.line).map(withoutHoles);
    // A note beside the table is only a column with no header.
    const width = records.reduce((most, { cells }) => Math.max(most, widthOf(cells)), header.cells.length);
    const cells = Array.from({ length: width }, (_, at) => header.cells[at] ?? '');
    yield* tableRows(source, { file, header: { ...header, cells }, records }, reading);
  }
};
