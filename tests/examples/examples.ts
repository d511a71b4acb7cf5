import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readCases } from '../../src/node/compile/cases';

export const EXAMPLES = fileURLToPath(new URL('../../examples', import.meta.url));

export const folderOf = (plugin) => join(EXAMPLES, plugin);
export const casesOf = (plugin) => readCases(folderOf(plugin));

/** The gallery's entries, each with its query and the texts that its plugins' first cases expect. */
export const gallery = JSON.parse(readFileSync(join(EXAMPLES, 'gallery.json'), 'utf8')).map((entry) => {
  const firstCases = entry.plugins.map((plugin) => casesOf(plugin)[0]);
  const { sees, tiles } = firstCases.find((first) => first.sees.length);
  return { ...entry, query: firstCases[0].query, sees, tiles };
});

export const plugins = [...new Set(gallery.flatMap((entry) => entry.plugins))];
