import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { SourceError } from '../../../../shared/source-error';
import { bundleBackends } from '../../../compile/bundle-backends';
import type { PluginFolder } from '../../../compile/find-plugins';
import { compilePlugin } from '../../../compile/plugin';
import { readJson } from '../../../compile/read-text';
import { locateError } from '../../backend/load';
import { PROVIDED, PROVIDED_KEY } from '../../backend/provided';
import type { SpiceBackend } from '../../backend/types';
import { discoverPlugins } from '../discover';
import {
  hashSources,
  INDEX_FILE,
  INDEX_VERSION,
  loadBuiltBackend,
  type About,
  type Built,
  type Index,
} from './compiled';
import { packageAt } from './locate';

const BACKENDS = 'spice-backends';

function hostsOf({ to, alt_to = {}, image_hosts = [] }: Partial<SpiceBackend>): string[] {
  const urls = [to, ...Object.values(alt_to).map((endpoint) => endpoint.to)];
  return [...new Set([...urls.flatMap((url) => url?.split('/')[2] ?? []), ...[image_hosts].flat()])];
}

function readAbout({ dir, name }: PluginFolder): About {
  const file = join(dir, 'about.json');
  const none = { title: name, section: '', about: '', queries: [], source: '', licence: '' };
  return { ...none, ...(existsSync(file) ? (readJson(file) as About) : {}) };
}

async function buildPlugin(folder: PluginFolder, out: string): Promise<Built> {
  const module = folder.backend && `${BACKENDS}/${folder.name}.mjs`;
  const backend = module
    ? await loadBuiltBackend(folder, join(out, module)).catch((error: unknown) => {
        throw locateError(error, folder.backend!);
      })
    : undefined;
  const compiled = await compilePlugin(folder, { minify: true });
  // A minifier may name any variable `$`, which would look like a need of jQuery.
  if (compiled.needs.includes('jquery')) compiled.needs = (await compilePlugin(folder)).needs;
  return {
    about: readAbout(folder),
    hosts: hostsOf((backend?.attributes ?? {}) as SpiceBackend),
    compiled,
    module,
  };
}

/** Compiles the package in `root`: each back end as a module, and all else into one index. Throws a `SourceError`. */
export async function buildPackage(root: string): Promise<{ out: string; index: Index }> {
  const { dir, out } = packageAt(root);
  if ((dir + sep).startsWith(out + sep))
    throw new SourceError(
      join(root, 'package.json'),
      undefined,
      '"spice.compiled" must be apart from the plugins.',
    );
  // Data sources and Perl have nothing to compile.
  const folders = discoverPlugins(dir).filter(({ provider }) => !provider);
  for (const { fault } of folders) if (fault) throw fault;
  for (const old of [INDEX_FILE, BACKENDS]) rmSync(join(out, old), { recursive: true, force: true });
  mkdirSync(out, { recursive: true });
  await bundleBackends(folders, join(out, BACKENDS), { key: PROVIDED_KEY, names: Object.keys(PROVIDED) });
  const entries = folders.map(async (folder) => [folder.path, await buildPlugin(folder, out)]);
  const plugins = Object.fromEntries(await Promise.all(entries));
  const index: Index = { version: INDEX_VERSION, sources: hashSources(dir, out), plugins };
  writeFileSync(join(out, INDEX_FILE), JSON.stringify(index));
  return { out, index };
}
