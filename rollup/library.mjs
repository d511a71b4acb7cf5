import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { importSource } from './import-source.mjs';

const OUT = 'dist/library';

const hostsOf = ({ to, alt_to = {}, image_hosts = [] }) => {
  const urls = [to, ...Object.values(alt_to).map((endpoint) => endpoint.to)].filter(Boolean);
  return [...new Set([...urls.map((url) => url.split('/')[2]), ...[image_hosts].flat()])];
};

/** Compiles `library/` ahead of time: each back end as a module, and all else into one index. */
async function buildLibrary() {
  const { compilePlugin, findPlugins, readJson } = await importSource(
    'src/node/compile/plugin.ts',
    'src/node/compile/find-plugins.ts',
    'src/node/compile/read-text.ts',
  );
  const folders = findPlugins('library');

  rmSync(OUT, { recursive: true, force: true });
  await build({
    entryPoints: Object.fromEntries(folders.map(({ name, backend }) => [name, backend])),
    outdir: OUT,
    chunkNames: 'shared/[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    alias: { 'spice-runtime/server': './src/node/server/backend/define.ts' },
  });
  const entries = folders.map(async (folder) => {
    const { default: backend } = await import(pathToFileURL(resolve(OUT, `${folder.name}.js`)).href);
    const compiled = await compilePlugin(folder, { minify: true });
    // A minifier may name any variable `$`, which would look like a need of jQuery.
    if (compiled.needs.includes('jquery')) compiled.needs = (await compilePlugin(folder)).needs;
    const about = readJson(join(folder.dir, 'about.json'));
    return [folder.name, { about, hosts: hostsOf(backend), compiled }];
  });
  writeFileSync(join(OUT, 'index.json'), JSON.stringify(Object.fromEntries(await Promise.all(entries))));
}

export const library = () => ({ name: 'library', writeBundle: buildLibrary });
