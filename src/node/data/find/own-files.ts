// Which of a folder's files are a site's own data, and why the others are not.
import { readdirSync } from 'node:fs';
import { dirname, join, parse, relative, sep } from 'node:path';
import { addLeftOut, type LeftOut } from '../indexing/left-out';
import { hasSettings, type Settings } from '../settings';
import type { Source } from '../source';
import { MARKDOWN, TABLE, WORKBOOK } from './detect';
import { filesBelow, isSkipped, list } from './files';

const ABOUT_THE_FOLDER = /^(readme|licen[cs]e|changelog|contributing|code.of.conduct|notice|agents)\b/i;
const OTHER_TABLE = /\.(xls|xlsb|ods|numbers)$/i;
const OTHER_DOCUMENT = /\.(docx?|odt|rtf|pdf|html?|rst|adoc|asciidoc|mdoc|ipynb|org|txt)$/i;

/** A workbook gives way to its own export, whose rows would otherwise all come twice. */
function tablesIn(dir: string): string[] {
  const tables = list(dir).files.filter((name) => TABLE.test(name));
  const exported = new Set(tables.flatMap((name) => (WORKBOOK.test(name) ? [] : parse(name).name)));
  return tables.flatMap((name) =>
    WORKBOOK.test(name) && exported.has(parse(name).name) ? [] : join(dir, name),
  );
}

const isAboutFolder = (file: string, dir: string): boolean =>
  dirname(file) === dir && ABOUT_THE_FOLDER.test(parse(file).name);

/** A folder's tables, and the pages beside them unless the setting `format` asks for tables alone. */
export function tablesAndPagesIn(dir: string, { format }: Settings): string[] {
  const pages = format ? [] : filesBelow(dir, MARKDOWN).filter((file) => !isAboutFolder(file, dir));
  return [...tablesIn(dir), ...pages];
}

/** The files below a folder, with those whose names start with `_`. */
function* everyFileBelow(dir: string): Generator<string> {
  let entries;
  try {
    entries = readdirSync(dir, { withFileTypes: true });
  } catch {
    return yield dir + sep;
  }
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (isSkipped(entry.name) && !entry.name.startsWith('_')) continue;
    if (entry.isDirectory()) yield* everyFileBelow(join(dir, entry.name));
    else yield join(dir, entry.name);
  }
}

/** Nothing for a file that nobody would take for data, such as a picture. */
function reasonToLeave(file: string, { base, settings, folder, format }: Source): string | undefined {
  if (file.endsWith(sep)) return 'a folder that cannot be read';
  if (OTHER_TABLE.test(file)) return 'not a format that is read; save it as .xlsx or CSV';
  if (OTHER_DOCUMENT.test(file)) return 'not a format that is read; save it as Markdown';
  const isTable = TABLE.test(file);
  if (!isTable && !MARKDOWN.test(file)) return undefined;
  if (relative(base, file).split(sep).some(isSkipped)) return 'its name, or its folder’s, starts with _';
  if (!hasSettings(folder.dir)) return 'there is no source.json to say that it is meant';
  if (settings.format && isTable !== (format === 'table')) return `"format" is "${format}" in source.json`;
  if (isTable && dirname(file) !== base) return 'a table is read only at the top of the folder';
  if (WORKBOOK.test(file)) return 'a table of the same name is read instead';
  return isAboutFolder(file, base) ? 'taken to be about the tables beside it' : 'a link that leads nowhere';
}

/** The files in the folder of a table or of pages that look like data, and are not read. */
export function filesLeftOut(source: Source): LeftOut[] {
  const { base, files, folder, settings } = source;
  const namesOneFile = files.length === 1 && join(folder.dir, settings.path ?? '') === files[0];
  if (!files.length || namesOneFile) return [];
  const taken = new Set(files);
  const all: LeftOut[] = [];
  for (const file of everyFileBelow(base)) {
    const reason = !taken.has(file) && reasonToLeave(file, source);
    if (reason) addLeftOut(all, reason, relative(base, file));
  }
  return all;
}
