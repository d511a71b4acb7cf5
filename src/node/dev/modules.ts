import { realpathSync } from 'node:fs';
import { createRequire, register } from 'node:module';
import { join, sep } from 'node:path';
import { pathToFileURL } from 'node:url';

const NOT_EDITED = String.raw`(^|[\\/])(node_modules|dist)[\\/]`;

// Runs in Node's loader thread. Node keeps an ES module for good, but takes a new URL for a new module.
const HOOKS = `
let settings;
export const initialize = (data) => void (settings = data);
export async function resolve(specifier, context, next) {
  const found = await next(specifier, context);
  const { root, generation, notEdited } = settings;
  const isOurs = found.url.startsWith(root) && !RegExp(notEdited).test(found.url.slice(root.length));
  if (!isOurs || found.url.includes('?')) return found;
  return { ...found, url: found.url + '?generation=' + Atomics.load(generation, 0) };
}`;

/** Returns a function that makes Node forget the modules below `dir`, which back ends import. */
export function trackModules(dir: string): () => void {
  const root = join(realpathSync(dir), sep);
  const generation = new Int32Array(new SharedArrayBuffer(4));
  let isRegistered = false;
  return () => {
    // Not before the first edit, since the loader's thread slows every later import.
    if (!isRegistered) {
      const data = { root: pathToFileURL(root).href, generation, notEdited: NOT_EDITED };
      register(`data:text/javascript,${encodeURIComponent(HOOKS)}`, { data });
      isRegistered = true;
    }
    Atomics.add(generation, 0, 1);
    const { cache } = createRequire(import.meta.url);
    for (const file of Object.keys(cache)) {
      if (file.startsWith(root) && !RegExp(NOT_EDITED).test(file.slice(root.length))) delete cache[file];
    }
  };
}
