import { statSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import type { Format } from '../settings';
import { ZIM, zimsAmong } from '../zim/file/names';
import { filesBelow, headOf, list, type Listing } from './files';

export const TABLE = /\.(csv|tsv|jsonl|ndjson|xls[xm])$/i;
export const WORKBOOK = /\.xls[xm]$/i;
export const JSON_LINES = /\.(jsonl?|ndjson)$/i;
export const MARKDOWN = /\.(mdx?|markdown)$/i;
export const SHEET = /^(?!(source|cases|package(-lock)?|tsconfig)\.json$).*\.json$/;
/** A folder of other JSON should not cost a look at each file. */
const SHEETS_SNIFFED = 5;

export interface Detected {
  format: Format;
  /** The file that stands for the source in messages. */
  main: string;
}

export interface Hints {
  /** The folder has a `source.json`. */
  isDeclared: boolean;
  /** The folder is the very one that the command was given. */
  isRoot: boolean;
}

const OUTPUTS: [name: string, format: Format, looksRight: (head: string) => boolean][] = [
  ['output.txt', 'fathead', (head) => !head || /\t[ARD]\t|(\t[^\t\n]*){7}/.test(head)],
  ['output.xml', 'longtail', (head) => /<(add|doc)\b[^]*<field\b/.test(head)],
  ['output.json', 'longtail', (head) => /\[\s*\{[^]*"(paragraph|l[234]_sec)"/.test(head)],
];

const isSheet = (file: string): boolean => /_cheat_sheet"|"template_type"/.test(headOf(file));
const isTldrPage = (file: string): boolean => /^# .+\s+> /.test(headOf(file));

function findOutput(dir: string, { files }: Listing, { isDeclared }: Hints): Detected | undefined {
  for (const [name, format, looksRight] of OUTPUTS) {
    const main = join(dir, name);
    if (files.includes(name) && (isDeclared || looksRight(headOf(main)))) return { format, main };
  }
  return undefined;
}

function findSheets(dir: string, { files, folders }: Listing): Detected | undefined {
  const inner = folders.includes('json') ? list(join(dir, 'json')).files.map((name) => `json/${name}`) : [];
  const candidates = [...inner, ...files].filter((name) => SHEET.test(basename(name)));
  const sheet = candidates.slice(0, SHEETS_SNIFFED).find((name) => isSheet(join(dir, name)));
  if (!sheet) return undefined;
  return {
    format: 'cheat-sheets',
    main: join(dir, files.includes('triggers.yaml') ? 'triggers.yaml' : sheet),
  };
}

function findTldr(dir: string, { folders }: Listing): Detected | undefined {
  if (!folders.includes('pages')) return undefined;
  const common = join(dir, 'pages', 'common');
  const page = list(common).files.find((name) => MARKDOWN.test(name));
  return page && isTldrPage(join(common, page)) ? { format: 'tldr', main: join(common, page) } : undefined;
}

/** Tables and Markdown lie about in many folders, so they count only where someone has said so. A ZIM file always does. */
function findOwnData(dir: string, { files }: Listing, { isDeclared, isRoot }: Hints): Detected | undefined {
  const isMeant = (name: string) => isDeclared || (isRoot && parse(name).name === basename(dir));
  const table = files.find((name) => TABLE.test(name) && isMeant(name));
  if (table) return { format: 'table', main: join(dir, table) };
  const [zim] = zimsAmong(files);
  if (zim) return { format: 'zim', main: join(dir, zim) };
  const [page] = isDeclared ? filesBelow(dir, MARKDOWN) : [];
  return page ? { format: 'markdown', main: page } : undefined;
}

/** What kind of data a folder holds, if any. */
export const detect = (dir: string, hints: Hints, listing = list(dir)): Detected | undefined =>
  findOutput(dir, listing, hints) ??
  findSheets(dir, listing) ??
  findTldr(dir, listing) ??
  findOwnData(dir, listing, hints);

/** The format of the file or folder that the setting `path` names. */
export function formatAt(path: string): Format | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (stats.isDirectory()) {
    const isTldr = /^pages\b/.test(basename(path)) && findTldr(dirname(path), list(dirname(path)));
    return isTldr ? 'tldr' : detect(path, { isDeclared: true, isRoot: false })?.format;
  }
  if (ZIM.test(path)) return 'zim';
  if (TABLE.test(path)) return 'table';
  if (MARKDOWN.test(path)) return 'markdown';
  if (/\.json$/i.test(path)) return isSheet(path) ? 'cheat-sheets' : 'longtail';
  if (/\.xml$/i.test(path)) return 'longtail';
  return basename(path) === 'output.txt' ? 'fathead' : 'table';
}
