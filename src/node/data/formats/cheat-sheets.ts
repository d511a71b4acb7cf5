import { basename } from 'node:path';
import { SourceError } from '../../../shared/source-error';
import { readJson } from '../../compile/read-text';
import { isRecord } from '../../server/backend/check';
import { RANKS, type Sheet, type SheetRow } from '../entry';
import { keyOf, tidy } from '../keys';
import { asText } from '../read/json';
import type { Reader } from '../read/reading';
import { readWhole } from '../read/text';
import { redirectRow } from './rows';

const LAYOUTS = ['keyboard', 'terminal', 'code', 'reference', 'language', 'links'];

type Written = Record<string, unknown>;
/** Reports a fault at the line that has `near` in quotes. */
type Fault = (near: string, reason: string) => void;

/** The first of some fields, in whatever case its author typed it. */
function fieldOf(written: Written, ...names: string[]): string {
  const key = Object.keys(written).find((key) => names.includes(key.toLowerCase()));
  return key ? asText(written[key]) : '';
}

const rowOf = (written: Written): SheetRow => ({
  key: fieldOf(written, 'key'),
  val: fieldOf(written, 'val', 'value'),
  trn: fieldOf(written, 'trn') || undefined,
  link: fieldOf(written, 'link') || undefined,
});

function sectionsOf(sections: Written, order: string[], fault: Fault): Sheet['sections'] {
  for (const name of Object.keys(sections)) {
    if (!order.includes(name))
      fault(name, `the section "${name}" does not show. List it in "section_order".`);
  }
  return [...new Set(order)].flatMap((name) => {
    const rows = Object.hasOwn(sections, name) && sections[name];
    if (Array.isArray(rows)) return { name, rows: rows.filter(isRecord).map(rowOf) };
    fault(name, `"sections" has no list of rows for "${name}".`);
    return [];
  });
}

function sheetOf(written: Written, id: string, fault: Fault): Sheet | void {
  const { sections, section_order: order, metadata } = written;
  const title = tidy(asText(written.name));
  const layout = asText(written.template_type).replace(/^link$/, 'links');
  if (written.id !== id) return fault('id', `"id" must be "${id}", after the file's name.`);
  if (!title) return fault('name', '"name" is missing.');
  if (!LAYOUTS.includes(layout))
    return fault('template_type', `"template_type" must be one of ${LAYOUTS.join(', ')}.`);
  if (!isRecord(sections)) return fault('sections', '"sections" must map each name to a list of rows.');
  if (!Array.isArray(order))
    return fault('section_order', '"section_order" must list the names of the sections.');
  const source = isRecord(metadata) ? metadata : {};
  const url = fieldOf(source, 'sourceurl', 'url').trim();
  const sheet: Sheet = {
    type: 'sheet',
    id,
    title,
    subtitle: tidy(asText(written.description)) || undefined,
    layout,
    columns: [1, 2, 3, 4].find((columns) => columns === Number(written.columns)),
    url: url.replace(/^(?=[\w-]+(\.[\w-]+)+(\/|$))/, 'https://') || undefined,
    sourceName: fieldOf(source, 'sourcename') || undefined,
    sections: sectionsOf(sections, order.map(asText), fault),
  };
  return sheet.sections.length ? sheet : fault('sections', 'this sheet has no section to show.');
}

/** Broken JSON is read again by `readJson`, which finds the line and names the slip. */
function parseSheet(text: string, file: string): Written {
  let written: unknown;
  try {
    written = JSON.parse(text);
  } catch {
    written = readJson(file);
  }
  if (isRecord(written)) return written;
  throw new SourceError(file, 1, 'a cheat sheet must be an object.');
}

export const readCheatSheets: Reader = function* ({ files }, reading) {
  const owners = new Map<string, string>();
  for (const file of files) {
    const text = readWhole(file, reading);
    if (text === undefined) continue;
    const fault: Fault = (near, reason) =>
      reading.report(file, text.split('\n').findIndex((line) => line.includes(`"${near}"`)) + 1 || 1, reason);
    let written: Written;
    try {
      written = parseSheet(text, file);
    } catch (error) {
      reading.report(file, (error as SourceError).line, (error as SourceError).reason);
      continue;
    }
    const stem = basename(file, '.json');
    const entry = sheetOf(written, `${stem.replaceAll('-', '_')}_cheat_sheet`, fault);
    if (!entry) continue;
    const name = keyOf(stem.replaceAll('-', ' '));
    const aliases = asText(written.aliases).split('\n').map(keyOf).filter(Boolean);
    for (const title of new Set([name, ...aliases])) {
      const owner = owners.get(title);
      if (owner) fault(title, `${owner} also has the name "${title}". Keep it in one sheet.`);
      owners.set(title, basename(file));
      yield* redirectRow({ title, target: name }, RANKS.alias);
    }
    yield { key: name, rank: RANKS.article, entry };
  }
};
