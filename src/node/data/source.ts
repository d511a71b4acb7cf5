import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { SourceError } from '../../shared/source-error';
import type { PluginFolder } from '../compile/find-plugins';
import { detect, formatAt, MARKDOWN, SHEET } from './find/detect';
import { filesBelow } from './find/files';
import { tablesAndPagesIn } from './find/own-files';
import { hasSettings, readSettings, SETTINGS_FILE, type Format, type Settings } from './settings';
import { partsOf, ZIM } from './zim/file/names';

export interface Source {
  folder: PluginFolder;
  settings: Settings;
  format: Format;
  /** The folder that the data's paths count from. */
  base: string;
  /** All that the index is made from. None, if it was built elsewhere. */
  files: string[];
  isFullText: boolean;
  /** Whether the command was given this source's own folder. */
  isAlone: boolean;
}

const existing = (dir: string, names: string[]): string[] =>
  names.map((name) => join(dir, name)).filter(existsSync);

/** The data files of each format, in a folder. */
const FILES: Record<Exclude<Format, 'zim'>, (dir: string, settings: Settings) => string[]> = {
  fathead: (dir) => existing(dir, ['output.txt']),
  longtail: (dir) => existing(dir, ['output.xml', 'output.json']).slice(0, 1),
  'cheat-sheets': (dir) => filesBelow(existing(dir, ['json'])[0] ?? dir, SHEET),
  table: tablesAndPagesIn,
  markdown: (dir) => filesBelow(dir, MARKDOWN),
  tldr: (dir) => filesBelow(existing(dir, ['pages'])[0] ?? dir, MARKDOWN),
};

/** Fathead's aliases, which follow its main file. */
const aliasFiles = (dir: string): string[] => [
  ...existing(dir, ['redirects.txt']),
  ...filesBelow(join(dir, 'cover'), /\.txt$/),
];

/** Reads a source's settings and lists its files. Throws a `SourceError`. */
export function describeSource(folder: PluginFolder, root: string): Source {
  const { dir } = folder;
  const isDeclared = hasSettings(dir);
  const settings = isDeclared ? readSettings(dir) : {};
  const path = resolve(dir, settings.path ?? '.');
  const format =
    settings.format ?? (settings.path ? formatAt(path) : detect(dir, { isDeclared, isRoot: true })?.format);
  if (!format) {
    const reason = settings.path
      ? `"path" is "${settings.path}", but there is no data there.`
      : 'there is no data beside this file. Add a table (.csv, .tsv, .xlsx or .jsonl), Markdown pages, cheat sheets, a .zim file, output.txt or output.xml.';
    throw new SourceError(join(dir, SETTINGS_FILE), undefined, reason);
  }
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
  const base = isFile ? dirname(path) : path;
  const isAlone = dir === root;
  if (format === 'zim') {
    const file = isFile ? path : folder.backend!;
    const files = isFile || ZIM.test(file) ? partsOf(file) : [];
    return { folder, settings, format, base, files, isFullText: false, isAlone };
  }
  // Without settings, only the table that is named after the folder was meant.
  const isOneTable = format === 'table' && !isDeclared;
  const files = isFile ? [path] : isOneTable ? [folder.backend!] : FILES[format](base, settings);
  if (format === 'fathead' && files.length) files.push(...aliasFiles(base));
  const isFullText = format === 'longtail' || (/table|markdown/.test(format) && Boolean(settings.full_text));
  return { folder, settings, format, base, files, isFullText, isAlone };
}

/** A source's name in words: `mdn_css` is "MDN CSS", as a word with no vowel is an abbreviation. */
export function labelOf({ settings, folder }: Source): string {
  const capitalise = (word: string) =>
    /^[b-df-hj-np-tv-xz]+$/.test(word)
      ? word.toUpperCase()
      : word.replace(/^./u, (first) => first.toUpperCase());
  return (
    settings.name ??
    basename(folder.path)
      .split(/[-_ ]+/)
      .map(capitalise)
      .join(' ')
  );
}
