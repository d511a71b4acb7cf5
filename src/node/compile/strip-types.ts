import { SourceMap } from 'node:module';
import type { TransformFailure } from 'esbuild';
import type { Script } from '../../shared/link/classic-script';
import { SourceError } from '../../shared/source-error';
import { loadBundler } from './bundle';

/** A namespace, a decorator, an accessor or `using`. These need code written for them, which Sucrase does not do. */
const NEEDS_CODE =
  /\b(?:namespace|module)\s+[\w$.]+\s*\{|(?:^|[{};(])\s*@[\w$]|\b(?:accessor|using)\s+#?[\w$]+\s*[=:;]/m;

const withoutEmptyExport = (code: string): string => code.replace(/^export \{\s*\};?/gm, '');

async function compile(source: string, file: string): Promise<Script> {
  const { transform } = await loadBundler(file);
  const options = { loader: 'ts', target: 'es2022', charset: 'utf8', sourcemap: true } as const;
  const output = await transform(source, options).catch((failure: TransformFailure) => {
    const [fault] = failure.errors ?? [];
    throw fault ? new SourceError(file, fault.location?.line, `${fault.text}.`) : failure;
  });
  const map = new SourceMap(JSON.parse(output.map));
  return {
    file,
    code: withoutEmptyExport(output.code),
    sourceLine(line) {
      const entry = map.findEntry(line - 1, Number.MAX_SAFE_INTEGER);
      return 'originalLine' in entry ? entry.originalLine + 1 : line;
    },
  };
}

/** A script without its types. Sucrase keeps each line where it is, and needs no binary. Throws a `SourceError`. */
export async function stripTypes(source: string, file: string): Promise<Script> {
  if (NEEDS_CODE.test(source)) return compile(source, file);
  const { transform } = await import('sucrase');
  try {
    const { code } = transform(source, { transforms: ['typescript'], disableESTransforms: true });
    return { file, code: withoutEmptyExport(code), sourceLine: (line) => line };
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: { line: number } };
    throw new SourceError(file, loc?.line, `${message.replace(/ \(\d+:\d+\)$/, '')}.`);
  }
}
