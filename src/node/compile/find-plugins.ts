import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, extname, join, relative, resolve, sep } from 'node:path';
import { isPluginPackage } from './installed';
import { readText } from './read-text';
import { SourceError } from '../../shared/source-error';

/** A plugin's folder and the files in it. File paths are absolute. */
export interface PluginFolder {
  /** `lastfm_artist`: names the script, the templates and the callback. */
  name: string;
  /** `lastfm/artist`: names the endpoint and the assets. */
  path: string;
  /** Whether the assets go under `share/spice` or `share/goodie`. */
  kind: 'spice' | 'goodie';
  dir: string;
  script?: string;
  stylesheet?: string;
  /** The file that decides what the plugin answers. */
  backend?: string;
  /** What runs a back end that is no module of ours. */
  provider?: 'data' | 'perl';
  templates: string[];
  /** Files that a browser may fetch, relative to `dir`, with `/` between folders. */
  assets: string[];
  /** The package that it came in, and the folder of that package's plugins. Unset for one's own. */
  package?: { name: string; dir: string };
  /** Folders of an operator's that hold only `lang/`, and add to this plugin's. */
  moreWords?: string[];
  /** The plugin in the folder above, if its script and templates are shared code that this one runs with. */
  parent?: PluginFolder;
  /** Set when the folder has a script under another name than the plugin's. Such a plugin must not be served. */
  fault?: SourceError;
}

const BACKENDS = ['backend.ts', 'backend.js', 'backend.mjs'];
const SKIPPED = /^[._]|^(node_modules|dist|test-results)$/;
/** Code may be part of a back end, and a sample or settings may be private, so none is an asset, nor are copies. */
const NOT_AN_ASSET =
  /\.([cm]?[jt]sx?|handlebars|env|bak|orig|swp)(\.|$)|[~#]$|^(backend|spice\.config)\b|^(package(-lock)?|tsconfig|cases|(.+\.)?sample)\.json/i;

export function listFolder(dir: string, skipped: RegExp = SKIPPED): { files: string[]; folders: string[] } {
  const names = readdirSync(dir)
    .filter((name) => !skipped.test(name))
    .sort();
  const stat = (name: string) => statSync(join(dir, name), { throwIfNoEntry: false });
  return {
    files: names.filter((name) => stat(name)?.isFile()),
    folders: names.filter((name) => stat(name)?.isDirectory()),
  };
}

/** Tells a plugin's script from a module that its back end imports. */
function showsAnswers(file: string): boolean {
  try {
    return /\bddg_spice_|\b(Spice|DDH)\.(add|render)\(|\bDDH\.\S+\.build\b|\bexport (const|(async )?function) mount\b/.test(
      readText(file),
    );
  } catch {
    return false;
  }
}

/** A script with no callback of its own is there for the plugins in the folders below it. */
function isSharedCode({ name, script }: PluginFolder): boolean {
  if (!script) return false;
  try {
    return !readText(script)
      .match(/ddg_spice_[\p{ID_Continue}$]+/gu)
      ?.includes(`ddg_spice_${name}`);
  } catch {
    // Compiling it will then report the fault for each plugin that may need it.
    return true;
  }
}

/** A plugin's name counts from the root, so from too high or low a folder it is not the name of its script. */
function wrongRoot(dir: string, name: string, files: string[]): SourceError | undefined {
  const parts = dir.normalize().split(sep);
  for (let depth = 1; depth < parts.length; depth++) {
    const own = parts.slice(-depth).join('_');
    const file = files.find((file) => file.normalize().replace(/\.[jt]s$/, '') === own && file !== own);
    if (!file || !showsAnswers(join(dir, file))) continue;
    const root = resolve(dir, '../'.repeat(depth)).replace(/[\\/]share[\\/](spice|goodie)$/, '');
    return new SourceError(
      join(dir, file),
      undefined,
      `from here the plugin is named ${name}, so this is not its script. ` +
        `Give "${relative('.', root) || '.'}" as the plugins' folder, or run the command there.`,
    );
  }
  return undefined;
}

function wrongFileName(dir: string, name: string, files: string[]): SourceError | undefined {
  const file = files.find(
    (file) => /^[^.]+\.[jt]s$/.test(file) && !BACKENDS.includes(file) && showsAnswers(join(dir, file)),
  );
  if (!file) return undefined;
  const reason = `a script is named after its plugin. Rename this to ${name}${extname(file)}.`;
  return new SourceError(join(dir, file), undefined, reason);
}

function describe(
  dir: string,
  path: string,
  kind: PluginFolder['kind'],
  above?: PluginFolder,
): PluginFolder | undefined {
  const name = path.replaceAll('/', '_');
  const { files } = listFolder(dir);
  const firstOf = (...candidates: string[]) => {
    const found = candidates.flatMap((candidate) =>
      files.filter((file) => file.normalize() === candidate),
    )[0];
    return found && join(dir, found);
  };
  const script = firstOf(`${name}.ts`, `${name}.js`, 'spice.ts', 'spice.js');
  const stylesheet = firstOf(`${name}.css`, 'spice.css');
  const backend = firstOf(...BACKENDS);
  const templates = files.filter((file) => file.endsWith('.handlebars')).map((file) => join(dir, file));
  // Where the plugin above has its script, the root is right.
  let fault = script || above?.script ? undefined : wrongRoot(dir, name, files);
  if (!script && backend) fault ??= wrongFileName(dir, name, files);
  if (!script && !stylesheet && !backend && !templates.length && !fault) return undefined;
  return { name, path, kind, dir, script, stylesheet, backend, templates, assets: [], fault };
}

interface Walk {
  kind: PluginFolder['kind'];
  found: PluginFolder[];
  /** Real paths not to enter: those already seen, as a link may loop, and those that the caller excludes. */
  closed: Set<string>;
}

function walk(dir: string, path: string, state: Walk, above?: PluginFolder): void {
  const real = realpathSync(dir);
  if (state.closed.has(real)) return;
  state.closed.add(real);

  const plugin = path ? describe(dir, path, state.kind, above) : undefined;
  if (plugin) {
    if (above && join(above.dir, basename(dir)) === dir && isSharedCode(above)) plugin.parent = above;
    state.found.push(plugin);
  }
  const owner = plugin ?? above;
  const { files, folders } = listFolder(dir);
  for (const file of files) {
    if (!owner || NOT_AN_ASSET.test(file) || join(dir, file) === owner.stylesheet) continue;
    owner.assets.push(`${path}/${file}`.slice(owner.path.length + 1));
  }
  for (const folder of folders) {
    if (isPluginPackage(join(dir, folder))) continue;
    // macOS may store an accent apart from its letter, while a script's callback has them as one.
    walk(join(dir, folder), (path ? `${path}/${folder}` : folder).normalize(), state, owner);
  }
}

/**
 * Finds the plugins below `root`, or below its `share/spice` and `share/goodie` where they exist.
 * A `root` that is itself one plugin's folder gives that plugin.
 */
export function findPlugins(root: string, exclude: string[] = []): PluginFolder[] {
  const dir = resolve(root);
  if (!statSync(dir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new SourceError(
      root,
      undefined,
      'there is no such folder. Give the folder that holds your plugins.',
    );
  }
  const found: PluginFolder[] = [];
  const closed = new Set(exclude.filter(existsSync).map((path) => realpathSync(path)));
  const shares = (['spice', 'goodie'] as const).filter((kind) => existsSync(join(dir, 'share', kind)));
  for (const kind of shares) walk(join(dir, 'share', kind), '', { kind, found, closed });
  if (!shares.length) {
    const itself = describe(dir, basename(dir).normalize(), 'spice');
    const isPlugin = itself?.script || itself?.backend || itself?.fault;
    walk(dir, isPlugin ? itself.path : '', { kind: 'spice', found, closed });
  }
  return found;
}
