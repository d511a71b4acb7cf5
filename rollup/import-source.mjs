import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** Lets the build run files of `src`. Transpiling each as it is imported would take seconds in a new checkout. */
export async function importSource(...files) {
  const outdir = resolve('.cache/build', basename(files[0], '.ts'));
  await build({
    stdin: { contents: files.map((file) => `export * from './${file}';`).join(''), resolveDir: '.' },
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return import(pathToFileURL(resolve(outdir, 'stdin.mjs')).href);
}
