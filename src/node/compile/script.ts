import { SourceMap } from 'node:module';
import { bundleScript, type BundleOptions } from './bundle';
import { isModule, toClassicScript, type Script } from '../../shared/link/classic-script';
import { readText } from './read-text';
import { SourceError } from '../../shared/source-error';

async function stripTypes(source: string, file: string): Promise<Script> {
  // Loaded here because it takes longer to start than everything else together.
  const { default: ts } = await import('typescript');
  const output = ts.transpileModule(source, {
    fileName: file,
    reportDiagnostics: true,
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, sourceMap: true },
  });
  const [fault] = output.diagnostics ?? [];
  if (fault) {
    const line = fault.file && fault.file.getLineAndCharacterOfPosition(fault.start ?? 0).line + 1;
    throw new SourceError(file, line, ts.flattenDiagnosticMessageText(fault.messageText, ' '));
  }
  const map = new SourceMap(JSON.parse(output.sourceMapText ?? '{}'));
  return {
    file,
    code: output.outputText.replace(/^(export \{\};|\/\/# sourceMappingURL=.*)$/gm, ''),
    sourceLine(line) {
      const entry = map.findEntry(line - 1, Number.MAX_SAFE_INTEGER);
      return 'originalLine' in entry ? entry.originalLine + 1 : line;
    },
  };
}

/** Reads a plugin's JavaScript or TypeScript, checks its syntax, and returns one classic script. */
export async function compileScript(file: string, options: BundleOptions): Promise<Script> {
  const source = readText(file);
  const script: Script = file.endsWith('.ts')
    ? await stripTypes(source, file)
    : { file, code: source, sourceLine: (line) => line };
  return isModule(script.code) ? bundleScript(file, script.code, options) : toClassicScript(script);
}
