import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { sep } from 'node:path';
import type { Jiti, TransformOptions } from 'jiti';
import type { PluginFolder } from '../../compile/find-plugins';
import { borrowedBy, packageNameOf } from '../../compile/installed';
import { findLanguageFiles } from '../../compile/lang/language-file';
import { readJson, readText, lineAt } from '../../compile/read-text';
import { SourceError } from '../../../shared/source-error';
import { messageOf } from '../log';
import { withTimeout } from '../timeout';
import { AttributeError } from './attribute-error';
import { checkBackend, isRecord } from './check';
import { PROVIDED } from './provided';
import type { CheckedBackend } from './types';

const LOAD_TIMEOUT = 10_000;

/** The line on which an attribute such as `alt_to.photos.to` is written, or its nearest parent. */
function lineOfAttribute(source: string, attribute: string): number | undefined {
  let at: number | undefined;
  for (const name of attribute.split('.')) {
    const key = new RegExp(String.raw`(?<![\w$.])${name.replace(/\W/g, '.')}['"]?\s*(?:[:(]|=>)`, 'g');
    key.lastIndex = at ?? 0;
    at = key.exec(source)?.index ?? at;
  }
  return at === undefined ? undefined : lineAt(source, at);
}

/** Node's own message for JSON that it cannot import has no line, and does not suspect the encoding. */
function faultInJson(file: string): SourceError {
  try {
    readJson(file);
  } catch (error) {
    if (error instanceof SourceError) return error;
  }
  return new SourceError(
    file,
    1,
    'Node imports JSON only as UTF-8. Save the file so, or read it with share().',
  );
}

/** Gives an error that a back end caused the file and line where it did. */
export function locateError(error: unknown, file: string): SourceError {
  if (error instanceof SourceError) return error;
  if (error instanceof AttributeError) {
    return new SourceError(file, lineOfAttribute(readText(file), error.attribute), error.message);
  }
  const message = messageOf(error);
  const json = error instanceof SyntaxError && /^(.+?\.json): /.exec(message)?.[1];
  if (json && existsSync(json)) return faultInJson(json);
  const [, cause, brokenFile, brokenLine] = /^ParseError: (.*?)\s*\n\s*(.+):(\d+):\d+$/s.exec(message) ?? [];
  if (cause && brokenFile) return new SourceError(brokenFile, Number(brokenLine), cause);
  const stack = (error instanceof Error && error.stack?.replaceAll('\\', '/')) || '';
  const line = parseInt(stack.split(`${file.replaceAll('\\', '/')}:`)[1] ?? '');
  return new SourceError(file, line || undefined, message.replace(/\nRequire stack:.*/s, ''));
}

/** jiti leaves JSON to Node, which would keep the old contents. */
function forgetModulesIn(dir: string): void {
  const { cache } = createRequire(import.meta.url);
  for (const file of Object.keys(cache)) {
    if (file.startsWith(dir + sep) && file.endsWith('.json')) delete cache[file];
  }
}

type Transform = (options: TransformOptions) => { code: string };

/** Transpiles a module once, however many back ends import it. */
function createTransform(transpiler: Jiti): Transform {
  const done = new Map<string, string>();
  return ({ source, ...options }) => {
    const key = `${options.async} ${options.filename}`;
    // jiti reads what a back end imports as UTF-8, so a file that came out garbled is read again.
    const text = () => (options.filename && /[\0\ufffd]/.test(source) ? readText(options.filename) : source);
    if (!done.has(key)) done.set(key, transpiler.transform({ ...options, source: text() }));
    return { code: done.get(key)! };
  };
}

/** What a back end may import without having installed it. */
function modulesFor(dir: string): Record<string, unknown> {
  const borrowed = borrowedBy(dir);
  const require = createRequire(import.meta.url);
  // Any path within a borrowed package may be asked for, so they cannot be listed.
  return new Proxy(PROVIDED, {
    has: (provided, id: string) => Object.hasOwn(provided, id) || borrowed.includes(packageNameOf(id)),
    get: (provided, id: string) => Reflect.get(provided, id) ?? require(id),
  });
}

/** Returns a function that runs a plugin's back end and checks it, or throws a `SourceError`. Each reads afresh. */
export function createBackendLoader(): (folder: PluginFolder, file: string) => Promise<CheckedBackend> {
  let transform: Transform | undefined;
  return async (folder, file) => {
    // A server with only compiled plugins never loads it.
    const { createJiti } = await import('jiti');
    transform ??= createTransform(createJiti(import.meta.url, { fsCache: false }));
    const options = { moduleCache: false, fsCache: false, transform };
    return loadBackend(folder, file, () =>
      createJiti(file, { ...options, virtualModules: modulesFor(folder.dir) }),
    );
  };
}

async function loadBackend(
  { path, dir }: PluginFolder,
  file: string,
  createLoader: () => Jiti,
): Promise<CheckedBackend> {
  try {
    const jiti = createLoader();
    forgetModulesIn(dir);
    const running = jiti.evalModule(readText(file), { filename: file, async: true, forceTranspile: true });
    const exported = await withTimeout(running, LOAD_TIMEOUT, 'loading');
    const attributes =
      isRecord(exported) &&
      (Object.hasOwn(exported, '__esModule')
        ? Object.hasOwn(exported, 'default') && exported.default
        : exported);
    if (!isRecord(attributes) || !Object.keys(attributes).length) {
      throw new Error('there is no back end here. Write `export default defineSpice({ ... })`.');
    }
    // With no endpoint and no call of its own, a back end can only be a Goodie.
    return checkBackend(attributes, { path, dir, kind: 'goodie' }, findLanguageFiles(dir));
  } catch (error) {
    throw locateError(error, file);
  }
}
