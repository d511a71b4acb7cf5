import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildPlugins, copyAssets } from '../compile/build';
import { loadSite } from '../server/site/site';
import { readCatalog } from './catalog';
import { describeExample } from './example';
import type { Catalog } from '../../shared/gallery-protocol';

/** Writes as files what the gallery's page asks `spice dev` for. Any fault in an example fails the build. */
export async function writeStaticGallery(dir: string, out: string): Promise<void> {
  const site = await loadSite({ dir });
  const { entries, errors } = readCatalog({ dir });
  const faults = [...site.errors.map(({ error }) => error), ...errors];
  if (faults.length) throw new Error(`The examples have faults:\n${faults.join('\n')}`);

  await buildPlugins(dir, out);
  // A data source has nothing to build, but may have pictures.
  for (const { folder } of site.plugins.values()) if (folder.provider) copyAssets(folder, out);
  mkdirSync(join(out, '_gallery/examples'), { recursive: true });
  const write = (path: string, data: unknown) =>
    writeFileSync(join(out, '_gallery', path), JSON.stringify(data));
  write('catalog.json', {
    examples: entries.map(({ listing }) => listing),
    hasPlayground: true,
  } satisfies Catalog);
  for (const entry of entries) {
    write(`examples/${entry.listing.slug}.json`, await describeExample(dir, site, entry));
  }
  await site.close();
  // GitHub Pages would otherwise leave out folders that start with "_".
  writeFileSync(join(out, '.nojekyll'), '');
}
