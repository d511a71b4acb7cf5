import { transform } from 'sucrase';
import type { SourceFile } from '../../shared/gallery-protocol';
import { SourceError } from '../../shared/source-error';

/** TypeScript's own compiler is many times the size of the whole gallery. This one keeps each line where it is. */
export function stripTypes({ path, text }: SourceFile): string {
  try {
    const { code } = transform(text, { transforms: ['typescript'], disableESTransforms: true });
    return code.replace(/^export \{\};?$/m, '');
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: { line: number } };
    throw new SourceError(path, loc?.line, `${message.replace(/ \(\d+:\d+\)$/, '')}.`);
  }
}
