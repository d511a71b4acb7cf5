import { realpathSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename, dirname, extname, resolve } from 'node:path';
import { parse, type Program } from 'acorn';
import type { BuildFailure, Loader, Message, Plugin } from 'esbuild';
import {
  declaredCallbacks,
  exportsMount,
  publishCallbacks,
  type Script,
} from '../../shared/link/classic-script';
import { inPackage } from '../package-root';
import { borrowedBy, packageNameOf } from './installed';
import { readText } from './read-text';
import { SourceError } from '../../shared/source-error';

export interface BundleOptions {
  /** The plugin's name, under which its templates are found. */
  name: string;
  minify?: boolean;
}

const LOADERS: Record<string, Loader> = { '.ts': 'ts', '.mts': 'ts', '.cts': 'ts', '.json': 'json' };
const EXPORTS = '__exports';
const PUBLISH_EXPORTS = `for (const name in ${EXPORTS}) if (name.startsWith('ddg_spice_')) window[name] = ${EXPORTS}[name];`;

const REFUSED: [pattern: RegExp, reason: string][] = [
  [
    /^(node:|spice-runtime\/server$)/,
    'runs only on the server. Keep it out of the script, and of the modules that the script shares.',
  ],
  [/\.css$/, "is a stylesheet. Put its rules in the plugin's own .css file."],
];

/** Gives the script the `Spice`, `DDG` and templates of the bar that runs it, and reads its files as all others are. */
const pluginFiles = (entry: string, entryTail: string, { name }: BundleOptions): Plugin => ({
  name: 'spice',
  setup(build) {
    for (const [filter, reason] of REFUSED)
      build.onResolve({ filter }, ({ path }) => ({ errors: [{ text: `"${path}" ${reason}` }] }));
    build.onResolve({ filter: /^spice-runtime\/kit$/ }, () => ({ path: inPackage('dist/kit.browser.js') }));
    build.onResolve({ filter: /^spice-runtime$/ }, ({ path }) => ({ path, namespace: 'scope' }));
    const borrowed = borrowedBy(dirname(entry));
    build.onResolve({ filter: /^[^.]/ }, ({ path, kind, resolveDir }) =>
      borrowed.includes(packageNameOf(path)) && resolveDir.startsWith(dirname(entry))
        ? build.resolve(path, { kind, resolveDir: inPackage() })
        : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'scope' }, () => ({
      contents: 'const [spice, ddg] = [Spice, DDG]; export { spice as Spice, ddg as DDG };',
    }));
    build.onLoad({ filter: /\.handlebars$/ }, ({ path }) => {
      if (dirname(path) !== dirname(entry)) {
        return { errors: [{ text: `${basename(path)} is not this plugin's. Move it beside the script.` }] };
      }
      const [plugin, file] = [name, basename(path, '.handlebars')].map((key) => JSON.stringify(key));
      return { contents: `export default Spice[${plugin}][${file}];` };
    });
    build.onLoad({ filter: /\.([cm]?[jt]s|json)$/ }, ({ path }) => {
      if (/[\\/]node_modules[\\/]/.test(path) && path !== entry) return undefined;
      const tail = path === entry ? `\n;${entryTail}` : '';
      return { contents: readText(path) + tail, loader: LOADERS[extname(path)] ?? 'js' };
    });
  },
});

function toSourceError(entry: string, { text, location, detail }: Message): SourceError {
  if (detail instanceof SourceError) return detail;
  const fix = text.startsWith('Could not resolve') ? '. Check the path, or install the package.' : '';
  const file = location ? resolve(dirname(entry), location.file) : entry;
  return new SourceError(file, location?.line, fix ? text + fix : text.replace(/\.?$/, '.'));
}

export async function loadBundler(file: string): Promise<typeof import('esbuild')> {
  try {
    const esbuild = await import('esbuild');
    // Its binary is an optional package, which it misses only when it starts.
    await esbuild.transform('');
    return esbuild;
  } catch {
    const reason =
      'a script that imports, or has a namespace or decorator, needs esbuild, which did not start.';
    throw new SourceError(file, undefined, `${reason} Run npm install without --omit=optional.`);
  }
}

/** `javascript` is the file's text without its types, which only serves to find its callbacks and `mount`. */
function parseModule(javascript: string): Program | undefined {
  try {
    return parse(javascript, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch {
    // The bundler reports the fault, with its line in the source.
    return undefined;
  }
}

/** Joins a script and all that it imports into one classic script. Throws a `SourceError`. */
export async function bundleScript(
  given: string,
  javascript: string,
  options: BundleOptions,
): Promise<Script> {
  const file = realpathSync(given);
  const { build } = await loadBundler(given);
  const program = parseModule(javascript);
  const hasMount = Boolean(program && exportsMount(program));
  const mount = hasMount ? `__mount(${EXPORTS}.mount);` : '';
  const { outputFiles } = await build({
    entryPoints: [file],
    absWorkingDir: dirname(file),
    outfile: 'bundle.js',
    write: false,
    bundle: true,
    format: 'iife',
    globalName: EXPORTS,
    target: 'es2022',
    minify: options.minify,
    sourcemap: 'external',
    sourcesContent: false,
    logLevel: 'silent',
    // A project's own settings must not change what a plugin compiles to.
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [pluginFiles(file, publishCallbacks(program ? declaredCallbacks(program) : []), options)],
  }).catch((failure: BuildFailure) => {
    throw failure.errors?.[0] ? toSourceError(file, failure.errors[0]) : failure;
  });
  const textOf = (ending: string) => outputFiles.find(({ path }) => path.endsWith(ending))!.text;
  const map = new SourceMap(JSON.parse(textOf('.map')));
  const originOf = (line: number) => {
    const entry = map.findEntry(line - 1, Number.MAX_SAFE_INTEGER);
    return 'originalLine' in entry && entry.generatedLine === line - 1 ? entry : undefined;
  };
  return {
    file: given,
    hasMount,
    code: `(() => { 'use strict'; ${textOf('.js')}${PUBLISH_EXPORTS}${mount}})();`,
    sourceLine: (line) => (originOf(line)?.originalLine ?? -1) + 1 || undefined,
    sourceFile: (line) => resolve(dirname(given), originOf(line)?.originalSource ?? given),
  };
}
