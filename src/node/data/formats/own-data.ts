import { SourceError } from '../../../shared/source-error';
import { JSON_LINES, MARKDOWN, WORKBOOK } from '../find/detect';
import type { FileReader, Reader } from '../read/reading';
import type { Source } from '../source';

type Kind = 'page' | 'workbook' | 'jsonLines' | 'separated';

/** Each brings its parsers, so it is loaded only for a source that has such a file. */
const FILE_READERS: Record<Kind, () => Promise<FileReader>> = {
  page: async () => (await import('./markdown/page')).readPage,
  workbook: async () => (await import('./workbook')).readSheets,
  jsonLines: async () => (await import('./json-lines')).readJsonLines,
  separated: async () => (await import('./separated')).readSeparated,
};

function kindOf(file: string, { format, files }: Source): Kind {
  if (format === 'markdown' || (MARKDOWN.test(file) && files.length > 1)) return 'page';
  if (WORKBOOK.test(file)) return 'workbook';
  return JSON_LINES.test(file) ? 'jsonLines' : 'separated';
}

/** Reads a site's tables and pages. A file that cannot be read costs no other. */
export async function ownDataReader(source: Source): Promise<Reader> {
  const readers = new Map<Kind, FileReader>();
  for (const kind of new Set(source.files.map((file) => kindOf(file, source))))
    readers.set(kind, await FILE_READERS[kind]());

  return function* (_source, reading) {
    for (const file of source.files) {
      const kind = kindOf(file, source);
      let entries = 0;
      try {
        for (const row of readers.get(kind)!(source, file, reading)) {
          if (row.entry.type === 'article') entries++;
          yield row;
        }
        if (kind !== 'page') reading.endTable(file, entries);
      } catch (error) {
        if (!(error instanceof SourceError)) throw error;
        reading.endTable(file, entries, error);
      }
    }
  };
}
