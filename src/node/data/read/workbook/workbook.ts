import { statSync } from 'node:fs';
import { LIMITS } from '../../limits';
import type { Reading } from '../reading';
import { isOn, Parts, relationIdIn, TOO_LARGE, type Attributes, type Relation } from './parts';
import { readSheet, type Book, type Grid } from './sheet';
import { readPatterns, readSharedTexts } from './values';

const targetOf = (relations: Map<string, Relation>, wanted: string): string | undefined =>
  [...relations.values()].find(({ type }) => type === wanted)?.target;

/** The sheets of an .xlsx file that a reader of it would see, with each cell as it is shown. */
export function readWorkbook(file: string, reading: Reading): (Grid & { name: string })[] {
  const parts = new Parts(file);
  const main = targetOf(parts.relationsOf(''), 'officeDocument') ?? 'xl/workbook.xml';
  const relations = parts.relationsOf(main);
  const [texts, styles] = [targetOf(relations, 'sharedStrings'), targetOf(relations, 'styles')];
  const book: Book = {
    parts,
    texts: texts ? readSharedTexts(parts, texts) : [],
    patterns: styles ? readPatterns(parts, styles) : [],
    countsFrom1904: false,
  };
  const listed: Attributes[] = [];
  parts.walk(main, {
    open: {
      workbookPr: ({ date1904 }) => (book.countsFrom1904 ||= isOn(date1904)),
      sheet: (attributes) => listed.push(attributes),
    },
  });

  let characters = 0;
  const sheets = listed.flatMap(({ name = '', state = 'visible', ...attributes }) => {
    const relation = relations.get(relationIdIn(attributes));
    if (relation?.type !== 'worksheet') return [];
    if (state !== 'visible') {
      reading.leaveOut(file, 'hidden in the workbook', `sheet "${name}"`);
      return [];
    }
    const grid = readSheet(book, relation.target);
    // One shared text may fill a million cells, and one far cell makes a long row.
    for (const { cells } of grid.rows)
      characters += cells.reduce((sum, cell) => sum + cell.length, cells.length);
    if (characters > LIMITS.workbook) throw parts.fault(TOO_LARGE);
    return { name, ...grid };
  });
  reading.advance(statSync(file).size);
  return sheets;
}
