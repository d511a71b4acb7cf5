import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import type { PluginFolder } from '../../compile/find-plugins';
import { findLanguageFiles } from '../../compile/lang/language-file';
import { compilePlugin, refuseTwin, type CompiledPlugin } from '../../compile/plugin';
import { SourceError } from '../../../shared/source-error';
import { AttributeError } from '../backend/attribute-error';
import { createBackendLoader, locateError } from '../backend/load';
import type { CheckedBackend } from '../backend/types';
import type { Matcher } from '../engine/triggers';
import { readEnvironment, type Environment } from '../env-file';
import { messageOf, silent } from '../log';
import { DEFAULT_LIMITS } from '../limits';
import type { Problem, Provided, ProviderContext, StoreOptions } from '../provider';
import { compileEndpoints, type Endpoint } from '../proxy/endpoint';
import { compileAllowList } from '../proxy/media';
import { loadWordings, loadWordingsLater } from '../sentences/wording';
import { choosePlugins, type Choice, type Chosen } from './choose';
import { addEndpoints, giveOwnEndpoints } from './endpoints';
import { isBuilt, loadBuiltBackend } from './packages/compiled';
import { providers } from './providers';
import { backendWarnings, missingBackend, slipsOf } from './warnings';

export interface Plugin {
  folder: PluginFolder;
  /** Unset when the folder has no script, template or stylesheet. */
  compiled?: CompiledPlugin & { version: string };
  backend?: CheckedBackend;
  /** The site's endpoints as its calls reach them, if another package has a path of its own package's. */
  endpoints?: Map<string, Endpoint>;
}

/** A folder of plugins, compiled and loaded. */
export interface Site {
  /** By path. One that did not compile is absent; one whose back end did not load has none. */
  plugins: Map<string, Plugin>;
  /** By path, escaped as in a URL. Of two packages' that have one path, the second has a key that no call matches. */
  endpoints: Map<string, Endpoint>;
  /** What was skipped, and why. */
  errors: Problem[];
  /** What loaded but will not work as meant: missing keys, triggers that cannot fire. */
  warnings: Problem[];
  /** Those of the providers. */
  matchers: Matcher[];
  /** Whether each process or server that the providers rely on is up, by name. */
  check(): Promise<Record<string, boolean>>;
  /** Ends the providers' processes and connections. */
  close(): Promise<void>;
}

export interface SiteOptions
  extends Choice, StoreOptions, Partial<Pick<ProviderContext, 'isLive' | 'handleTimeout' | 'log'>> {
  /** Where keys are looked up before the `.env` files. Default: nowhere. */
  env?: Environment;
}

async function compile(folder: PluginFolder, site: Site): Promise<Plugin> {
  if (folder.fault) throw folder.fault;
  refuseTwin(
    folder,
    [...site.plugins.values()].map((other) => other.folder),
  );
  if (folder.name === 'embed')
    throw new SourceError(folder.dir, undefined, "/embed.js is the server's own. Rename the plugin.");
  const hasFiles = folder.script || folder.parent || folder.stylesheet || folder.templates.length;
  if (!hasFiles && folder.provider) return { folder };
  const compiled = isBuilt(folder)
    ? { ...folder.built.compiled, locate: () => undefined }
    : await compilePlugin(folder);
  if (!hasFiles) return { folder };
  const hash = createHash('sha256')
    .update(compiled.script)
    .update(compiled.stylesheet ?? '');
  return { folder, compiled: { ...compiled, version: hash.digest('hex').slice(0, 12) } };
}

function checkImageHosts({ attributes: { image_hosts = [] } }: CheckedBackend): void {
  try {
    compileAllowList([image_hosts].flat());
  } catch (error) {
    throw new AttributeError('image_hosts', `is wrong: ${messageOf(error)}`);
  }
}

const hasCallback = ({ folder, compiled }: Plugin): boolean =>
  Boolean(compiled?.script.includes(`ddg_spice_${folder.name}`));

/** Gives a plugin its back end, and returns the warnings about it. */
function attach(
  plugin: Plugin,
  backend: CheckedBackend,
  root: string,
  env: Environment,
  site: Site,
): Error[] {
  const { folder } = plugin;
  const endpoints = backend.kind === 'spice' ? compileEndpoints(folder.path, backend.attributes, env) : [];
  if (!('show' in backend.attributes && backend.attributes.show) || hasCallback(plugin))
    for (const endpoint of endpoints) endpoint.isPublic = true;
  checkImageHosts(backend);
  addEndpoints(endpoints, site);
  plugin.backend = backend;
  return [...backendWarnings(folder, endpoints, root)];
}

/** A provider that fails costs only its own plugins. */
function openProviders(folders: PluginFolder[], context: ProviderContext): Promise<Provided[]> {
  const opening = Object.entries(providers).flatMap(([kind, provider]) => {
    const own = folders.filter((folder) => folder.provider === kind);
    const rootOf = (folder: PluginFolder) => folder.package?.dir ?? context.root;
    return [...new Set(own.map(rootOf))].map((root) =>
      provider
        .open(
          own.filter((folder) => rootOf(folder) === root),
          { ...context, root },
        )
        .catch((error): Provided => {
          return {
            backends: [],
            errors: [{ error: locateError(error, root) }],
            warnings: [],
            close() {},
          };
        }),
    );
  });
  return Promise.all(opening);
}

/**
 * Reads the plugins that `options` choose, afresh. One that fails is listed in `errors`, and the others still work.
 * The caller closes the site.
 */
export async function loadSite(
  options: SiteOptions,
  { folders, named }: Chosen = choosePlugins(options),
): Promise<Site> {
  const { dir = '.', isLive = false, handleTimeout = DEFAULT_LIMITS.handleTimeout, log = silent } = options;
  // A second plugin of one name is refused below, and must not be started.
  const firsts = folders.filter(
    (folder) => !folder.package || folders.find(({ name }) => name === folder.name) === folder,
  );
  const provided = await openProviders(firsts, {
    ...options,
    root: resolve(dir),
    named,
    isLive,
    handleTimeout,
    log,
  });
  const site: Site = {
    plugins: new Map(),
    endpoints: new Map(),
    errors: provided.flatMap(({ errors }) => errors),
    warnings: provided.flatMap(({ warnings }) => warnings),
    matchers: provided.flatMap(({ match }) => match ?? []),
    check: async () => Object.assign({}, ...(await Promise.all(provided.map(({ check }) => check?.())))),
    close: async () => void (await Promise.all(provided.map(({ close }) => close()))),
  };
  const env = readEnvironment(dir, options.env ?? {}, (error) =>
    site.errors.push({ error: locateError(error, '.env') }),
  );
  const providedBackends = new Map(
    provided.flatMap(({ backends }) => backends.map((one) => [one.path, one])),
  );
  const loadBackend = createBackendLoader();
  const backendOf = (folder: PluginFolder) => {
    if (folder.provider) return providedBackends.get(folder.path);
    if (isBuilt(folder)) return folder.built.module && loadBuiltBackend(folder, folder.built.module);
    return folder.backend && loadBackend(folder, folder.backend);
  };

  for (const folder of folders) {
    const toProblem = (error: unknown): Problem => ({
      plugin: folder.path,
      error: locateError(error, folder.backend ?? folder.dir),
    });
    try {
      const plugin = await compile(folder, site);
      site.plugins.set(folder.path, plugin);
      const backend = await backendOf(folder);
      if (backend && !folder.provider) {
        const files = [folder.dir, ...(folder.moreWords ?? [])].flatMap(findLanguageFiles);
        const isShipped = isBuilt(folder) && files.every((file) => file.startsWith(folder.dir));
        backend.wordings = (isShipped ? loadWordingsLater : loadWordings)(
          files,
          backend.attributes.slots ?? {},
          (error) => site.errors.push(toProblem(error)),
        );
      }
      const warnings = backend ? attach(plugin, backend, dir, env, site) : [];
      warnings.push(...missingBackend(folder, folders), ...slipsOf(plugin));
      site.warnings.push(...warnings.map(toProblem));
    } catch (error) {
      site.errors.push(toProblem(error));
    }
  }
  giveOwnEndpoints(site);
  return site;
}

/** The source of the first of some stack frames that lies in a plugin's own code. */
export function locateFrames(
  { plugins }: Site,
  frames: { name: string; line: number }[],
): ReturnType<CompiledPlugin['locate']> {
  const byName = new Map([...plugins.values()].map(({ folder, compiled }) => [folder.name, compiled]));
  return frames.map(({ name, line }) => byName.get(name)?.locate(line)).find(Boolean);
}
