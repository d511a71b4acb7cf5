import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { importSource } from './import-source.mjs';

/** Compiles `library/` as `spice build --package` compiles any package. Its tests check it, so this does not. */
async function buildLibrary() {
  const { buildPackage } = await importSource('src/node/server/site/packages/build.ts');
  rmSync('dist/library', { recursive: true, force: true });
  await buildPackage(resolve('.'));
}

export const library = () => ({ name: 'library', writeBundle: buildLibrary });
