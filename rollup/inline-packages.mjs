import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { build } from 'esbuild';

export const RULE = `\n${'-'.repeat(80)}\n\n`;
export const PACKAGE_FOLDER = /^[^:]*node_modules\/(@[^/]+\/)?[^/]+/;

export function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`;
}

const leaveOtherChunks = {
  name: 'leave-other-chunks',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\./ }, ({ importer }) => (importer === '<stdin>' ? { external: true } : null)),
};

/**
 * Rollup joins our modules, and esbuild then adds to each chunk the packages that it imports, and minifies it. For
 * the playground's editor and compilers, that saves seconds.
 * Each folder of chunks gets their licences as `NOTICES.txt`, and the top one those of `alsoCredited`.
 */
export function inlinePackages({ banner, alsoCredited }) {
  const chunkOf = new Map();
  return {
    name: 'inline-packages',
    resolveId: (id, importer) => (importer && /^[@a-z]/.test(id) ? false : null),
    outputOptions: (options) => ({ ...options, hoistTransitiveImports: false }),
    async renderChunk(contents, { fileName }) {
      const { outputFiles, metafile } = await build({
        stdin: { contents, resolveDir: '.' },
        bundle: true,
        format: 'esm',
        target: 'es2022',
        minify: true,
        legalComments: 'none',
        banner: { js: banner },
        write: false,
        metafile: true,
        plugins: [leaveOtherChunks],
      });
      const packages = Object.keys(metafile.inputs).flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []);
      for (const used of packages) {
        const other = chunkOf.get(used) ?? fileName;
        if (other !== fileName)
          this.error(
            `${used} would be in both ${other} and ${fileName}. Import it through one module of ours.`,
          );
        chunkOf.set(used, fileName);
      }
      return outputFiles[0].text;
    },
    generateBundle() {
      const credits = new Map([['.', alsoCredited.map((name) => `node_modules/${name}`)]]);
      for (const [used, chunk] of chunkOf) {
        const folder = posix.dirname(chunk);
        credits.set(folder, [...(credits.get(folder) ?? []), used]);
      }
      for (const [folder, packages] of credits) {
        const source = packages.sort().map(licenceOf).join(RULE);
        this.emitFile({ type: 'asset', fileName: posix.join(folder, 'NOTICES.txt'), source });
      }
    },
  };
}
