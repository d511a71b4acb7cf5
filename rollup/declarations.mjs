import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { dts, ts } from './typescript-packages.mjs';

/** Stands a declaration file in for each source, without loading any other file. */
const declareEachFile = () => ({
  name: 'declare-each-file',
  resolveId(id, importer) {
    const path = resolve(dirname(importer ?? '.'), id);
    return existsSync(`${path}/index.ts`) ? `${path}/index.d.ts` : path.replace(/(\.d\.ts)?$/, '.d.ts');
  },
  load(id) {
    const fileName = id.replace(/\.d\.ts$/, '.ts');
    const source = readFileSync(fileName, 'utf8');
    const { outputText, diagnostics } = ts.transpileDeclaration(source, {
      fileName,
      reportDiagnostics: true,
    });
    if (diagnostics.length) this.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
    return outputText;
  },
});

/**
 * Bundles the types of an entry that is named as `.d.ts`. To infer one would mean reading every library's types, which
 * takes seconds, so the build asks for each to be written out.
 */
export const writtenTypes = () => [declareEachFile(), dts()];
