import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readCases, readMainSample } from '../compile/cases';
import { loadSite, type Plugin, type Site } from '../server/site/site';
import { locatePlugin, rootOf } from './locate-plugin';
import { ask, createScene, type Part, type Scene } from '../server/site/scene';

/** A plugin's folder. A relative path counts from the working directory. */
export type Folder = string | URL;

/** Each option defaults to the plugin's first case. With several folders they apply to the first. */
export interface ShowOptions {
  /** What the API answers to the main call. */
  response?: unknown;
  /** What the reader typed. */
  query?: string;
  /** The main call's path. With another `query`, the default is what the back end makes of it. */
  call?: string;
  /** What the API answers to follow-up calls, by path prefix. They add to the first case's. */
  responses?: Record<string, unknown>;
  /** Settings for `Spice.configure`, as JSON values. */
  config?: { theme?: 'auto' | 'light' | 'dark'; [setting: string]: unknown };
}

async function partOf(site: Site, plugin: Plugin, options: ShowOptions): Promise<Part & { query: string }> {
  const { dir, path } = plugin.folder;
  const [first] = readCases(dir);
  const query = options.query ?? first?.query ?? path.replace(/[/_]/g, ' ');
  if (!query.trim())
    throw new Error('showPlugin got an empty query, which no plugin answers. Give some words.');
  const answer = (await ask(site, plugin, query))?.answer;
  return {
    plugin,
    query,
    answer,
    call: options.call ?? (answer && query !== first?.query ? undefined : (first?.call ?? undefined)),
    response:
      options.response !== undefined ? options.response : first ? first.response : readMainSample(dir),
    responses: { ...first?.responses, ...options.responses },
  };
}

/** Compiles the plugins in some folders, and works out what their page is to be told. */
export async function prepareScene(given: Folder | readonly Folder[], options: ShowOptions): Promise<Scene> {
  const dirs = [given].flat().map((folder) => (folder instanceof URL ? fileURLToPath(folder) : folder));
  if (!dirs.length) throw new Error("showPlugin got no folder. Give a plugin's folder, or a list of them.");
  const located = dirs.map(locatePlugin);
  const folders = [...new Map(located.flat().map((folder) => [folder.dir, folder])).values()];
  const site = await loadSite({ dir: rootOf(resolve(dirs[0]!)) }, { folders, named: new Set() });
  try {
    const problem = site.errors.find(({ plugin }) => plugin);
    if (problem) throw problem.error;
    const parts = await Promise.all(
      located.map(([{ path }], index) => partOf(site, site.plugins.get(path)!, index ? {} : options)),
    );
    return await createScene(site, parts[0]!.query, parts);
  } finally {
    await site.close();
  }
}
