import { createHash } from 'node:crypto';
import { findPlugins, type PluginFolder } from '../../compile/find-plugins';
import { compilePlugin, refuseTwin, type CompiledPlugin } from '../../compile/plugin';
import { SourceError } from '../../compile/source-error';
import { AttributeError } from '../backend/attribute-error';
import { loadBackend, locateError } from '../backend/load';
import type { CheckedBackend } from '../backend/types';
import { readEnvironment } from '../env-file';
import { compileEndpoints, type Endpoint } from '../proxy/endpoint';
import type { Environment } from '../proxy/keys';
import { backendWarnings, misspeltTemplates, missingBackend } from './warnings';

export interface Plugin {
  folder: PluginFolder;
  /** Unset when the folder has no script, template or stylesheet. */
  compiled?: CompiledPlugin & { version: string };
  backend?: CheckedBackend;
}

export interface Problem {
  /** The plugin's path. Unset for a fault in a `.env` file. */
  plugin?: string;
  error: SourceError;
}

/** A folder of plugins, compiled and loaded. */
export interface Site {
  /** By path. One that did not compile is absent; one whose back end did not load has none. */
  plugins: Map<string, Plugin>;
  /** By path, escaped as in a URL. */
  endpoints: Map<string, Endpoint>;
  /** What was skipped, and why. */
  errors: Problem[];
  /** What loaded but will not work as meant: missing keys, triggers that cannot fire. */
  warnings: Problem[];
}

async function compile(folder: PluginFolder, site: Site): Promise<Plugin> {
  if (folder.fault) throw folder.fault;
  refuseTwin(
    folder,
    [...site.plugins.values()].map((other) => other.folder),
  );
  if (folder.name === 'embed')
    throw new SourceError(folder.dir, undefined, "/embed.js is the server's own. Rename the plugin.");
  const compiled = await compilePlugin(folder);
  if (!folder.script && !folder.parent && !folder.stylesheet && !folder.templates.length) return { folder };
  const hash = createHash('sha256')
    .update(compiled.script)
    .update(compiled.stylesheet ?? '');
  return { folder, compiled: { ...compiled, version: hash.digest('hex').slice(0, 12) } };
}

function addEndpoints(endpoints: Endpoint[], site: Site): void {
  const all = [...site.endpoints.values(), ...endpoints];
  for (const endpoint of endpoints) {
    const first = all.find(({ path }) => path === endpoint.path)!;
    if (first === endpoint) continue;
    const attribute = endpoint === endpoints[0] && endpoint.path === endpoint.plugin ? 'to' : 'alt_to';
    throw new AttributeError(attribute, `declares ${endpoint.path}, as ${first.plugin} does. Rename one.`);
  }
  for (const endpoint of endpoints) site.endpoints.set(encodeURI(endpoint.path), endpoint);
}

/** Adds a plugin to the site, and gives the warnings about its back end. */
async function addPlugin(folder: PluginFolder, root: string, env: Environment, site: Site): Promise<Error[]> {
  const plugin = await compile(folder, site);
  site.plugins.set(folder.path, plugin);
  if (!folder.backend) return [];
  const backend = await loadBackend(folder, folder.backend);
  const endpoints = backend.kind === 'spice' ? compileEndpoints(folder.path, backend.attributes, env) : [];
  addEndpoints(endpoints, site);
  plugin.backend = backend;
  return [...backendWarnings(folder, backend, endpoints, root)];
}

/** Reads every plugin below `dir` afresh. One that fails is listed in `errors`, and the others still work. */
export async function loadSite(
  dir: string,
  variables: Environment,
  folders = findPlugins(dir),
): Promise<Site> {
  const site: Site = { plugins: new Map(), endpoints: new Map(), errors: [], warnings: [] };
  const env = readEnvironment(dir, variables, (error) =>
    site.errors.push({ error: locateError(error, '.env') }),
  );
  for (const folder of folders) {
    const toProblem = (error: unknown): Problem => ({
      plugin: folder.path,
      error: locateError(error, folder.backend ?? folder.dir),
    });
    try {
      const warnings = await addPlugin(folder, dir, env, site);
      warnings.push(...missingBackend(folder, folders), ...misspeltTemplates(folder));
      site.warnings.push(...warnings.map(toProblem));
    } catch (error) {
      site.errors.push(toProblem(error));
    }
  }
  return site;
}

/** The source of the first of some stack frames that lies in a plugin's own code. */
export function locateFrames({ plugins }: Site, frames: { name: string; line: number }[]) {
  const byName = new Map([...plugins.values()].map(({ folder, compiled }) => [folder.name, compiled]));
  return frames.map(({ name, line }) => byName.get(name)?.locate(line)).find(Boolean);
}
