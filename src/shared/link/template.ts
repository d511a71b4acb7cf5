import { acceptOldParentPaths, closeTripleBraces, compiler } from './handlebars-1';
import { SourceError } from '../source-error';

function describeFault(error: Error & { lineNumber?: number }): [line: number | undefined, reason: string] {
  const [first = '', excerpt, , expected] = error.message.split('\n');
  const line = error.lineNumber ?? (Number(/on line (\d+)/.exec(first)?.[1]) || undefined);
  if (!excerpt) return [line, `${first.replace(/ - \d+:\d+$/, '')}.`];
  const cause = expected?.endsWith("got 'EOF'")
    ? 'a block or tag is never closed'
    : 'Handlebars cannot parse this';
  return [
    line,
    `${cause}, near "${excerpt.replace(/^\.\.\./, '').trim()}". Check the braces and closing tags.`,
  ];
}

/** Turns a template into the JavaScript of its specification, which the runtime makes into a function. */
export function precompileTemplate(source: string, file: string): string {
  // Lines that hold only a block tag stay, as in Handlebars 1; they show in preformatted text.
  const options = { ignoreStandalone: true };
  try {
    const program = compiler.parseWithoutProcessing(closeTripleBraces(source));
    acceptOldParentPaths(program);
    return String(compiler.precompile(program, options));
  } catch (error) {
    throw new SourceError(file, ...describeFault(error as Error));
  }
}
