import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { PluginFolder } from '../compile/find-plugins';
import { readJson, readText } from '../compile/read-text';
import { SourceError } from '../../shared/source-error';
import { isRecord } from '../server/backend/check';
import { inPackage } from '../package-root';
import { choosePlugins, type Choice } from '../server/site/choose';
import type { About } from '../server/site/packages/compiled';
import type { Listing } from '../../shared/gallery-protocol';
import { readWrittenCases, type WrittenCase } from './samples';

/** An example, and the plugins that it shows, each with its first case. */
export interface Entry {
  listing: Listing;
  parts: { folder: PluginFolder; firstCase: WrittenCase }[];
}

type Written = Omit<Listing, 'query'> & { plugins: string[] };

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';

const RULES: [key: keyof Written, accepts: (value: unknown) => boolean, wanted: string][] = [
  ['slug', (value) => isText(value) && /^[\w-]+$/.test(String(value)), 'letters, digits and dashes'],
  ['title', isText, 'a text'],
  ['section', isText, 'a text'],
  ['about', (value) => value === undefined || isText(value), 'a text'],
  [
    'plugins',
    (value) => Array.isArray(value) && value.length > 0 && value.every(isText),
    'a list of plugins',
  ],
  [
    'sample',
    (value) => [undefined, 'real', 'model-written'].includes(value as string),
    '"real" or "model-written"',
  ],
];

function toEntry(written: unknown, parts: Map<string, Entry['parts'][0]>): Entry {
  if (!isRecord(written)) throw new Error('it must be an object.');
  for (const [key, accepts, wanted] of RULES) {
    if (!accepts(written[key])) throw new Error(`"${key}" must be ${wanted}.`);
  }
  const { slug, title, section, about, sample, plugins } = written as unknown as Written;
  const own = plugins.map((path) => {
    const part = parts.get(path);
    if (!part) throw new Error(`there is no plugin "${path}" with a usable case in its cases.json.`);
    return part;
  });
  return { listing: { slug, title, section, about, sample, query: own[0]!.firstCase.query }, parts: own };
}

function readGallery(file: string, parts: Map<string, Entry['parts'][0]>, errors: unknown[]): Entry[] {
  const list = readJson(file);
  if (!Array.isArray(list)) throw new SourceError(file, 1, 'this must be a list of examples.');
  const entries: Entry[] = [];
  for (const [index, written] of list.entries()) {
    try {
      const entry = toEntry(written, parts);
      if (entries.some(({ listing }) => listing.slug === entry.listing.slug))
        throw new Error('its slug is taken.');
      entries.push(entry);
    } catch (error) {
      const slug = new RegExp(String.raw`"slug"\s*:\s*"${String(written?.slug).replace(/[^\w-]/g, '.')}"`);
      const line =
        readText(file)
          .split('\n')
          .findLastIndex((text) => slug.test(text)) + 1;
      errors.push(
        new SourceError(file, line || undefined, `example ${index + 1}: ${(error as Error).message}`),
      );
    }
  }
  return entries;
}

/** A library answer says what it is in its `about.json`. */
function listingOf({ folder, firstCase }: Entry['parts'][0]): Listing {
  const file = join(folder.dir, 'about.json');
  const isInLibrary = dirname(folder.dir) === inPackage('library');
  const about = isInLibrary ? (readJson(file) as About) : undefined;
  const { title = folder.path, section = 'Plugins' } = about ?? {};
  return {
    slug: folder.name,
    title,
    section,
    about: about?.about,
    query: firstCase.query,
    queries: about?.queries,
  };
}

/** The examples: those in the folder's `gallery.json`, else one for each plugin that has a case; then packages'. */
export function readCatalog(choice: Choice): { entries: Entry[]; errors: unknown[] } {
  const errors: unknown[] = [];
  const attempt = <Item>(read: () => Item[]): Item[] => {
    try {
      return read();
    } catch (error) {
      errors.push(error);
      return [];
    }
  };
  const parts = attempt(() => choosePlugins({ ...choice, only: undefined, without: [] }).folders).flatMap(
    (folder) => {
      const firstCase = attempt(() => readWrittenCases(folder.dir)).find(({ call }) => call !== null);
      return firstCase ? { folder, firstCase } : [];
    },
  );
  const file = join(choice.dir ?? '.', 'gallery.json');
  const hasGallery = existsSync(file);
  const byPath = new Map(parts.map((part) => [part.folder.path, part]));
  const listed = hasGallery ? attempt(() => readGallery(file, byPath, errors)) : [];
  const others = parts
    .filter(({ folder }) => !hasGallery || folder.package)
    .flatMap((part) => attempt(() => [{ listing: listingOf(part), parts: [part] }]));
  const chosen = new Set(attempt(() => choosePlugins(choice).folders).map(({ path }) => path));
  const entries = [...listed, ...others].filter(({ parts }) =>
    parts.every(({ folder }) => chosen.has(folder.path)),
  );
  return { entries, errors: [...new Map(errors.map((error) => [String(error), error])).values()] };
}

/** Whether `gallery.json` says so of the example that shows this plugin alone, or else of the first that shows it. */
export function isModelWritten(dir: string, plugin: string): boolean {
  const showing = readCatalog({ dir }).entries.filter(({ parts }) =>
    parts.some(({ folder }) => folder.path === plugin),
  );
  return (showing.find(({ parts }) => parts.length === 1) ?? showing[0])?.listing.sample === 'model-written';
}
