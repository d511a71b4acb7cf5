import { asText, holdsObject, readObjects } from '../read/json';
import type { FileReader } from '../read/reading';
import { ROLES } from '../settings';
import { columnsOf, noTitleColumn, type Columns } from './columns';
import { rowsOf } from './table-rows';

/** Each object's keys are its header. */
export const readJsonLines: FileReader = function* (source, file, reading) {
  const chosen = source.settings.columns;
  const nested = new Set<string>();
  let last: { keys: string; columns?: Columns } | undefined;
  for (const { fields, line } of readObjects(file, reading)) {
    const [header, values] = [Object.keys(fields), Object.values(fields)];
    const keys = header.join('\n');
    if (last?.keys !== keys) last = { keys, columns: columnsOf(header, chosen) };
    const { columns } = last;
    if (!columns) {
      reading.report(file, line, noTitleColumn(chosen));
      continue;
    }
    const unread = ROLES.map((role) => columns[role]).find((at) => holdsObject(values[at]));
    if (unread !== undefined)
      reading.report(
        file,
        line,
        `"${header[unread]}" holds an object, which cannot be shown. Make it a text.`,
      );
    for (const [key, at] of columns.facts) {
      if (!holdsObject(values[at]) || nested.has(key)) continue;
      nested.add(key);
      reading.leaveOut(file, 'holds objects, not text', `key "${key}"`);
    }
    const rows = rowsOf(source, { cells: values.map(asText), line }, columns);
    if (typeof rows !== 'string') yield* rows;
    else if (unread === undefined) reading.report(file, line, rows);
  }
};
