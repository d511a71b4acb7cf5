import { acceptOldParentPaths, closeTripleBraces, compiler } from './handlebars-1';
import { SourceError } from '../source-error';

const BLOCK_TAG = /\{\{~?!--.*?--~?\}\}|\{\{~?\s*([#^/])[>*]?\s*([^\s}~]+)/gs;

/** The parser notices a block that is left open only at the end, or at another's closing tag. */
function unclosedBlock(source: string): [line: number, reason: string] | undefined {
  const open: RegExpExecArray[] = [];
  for (const tag of source.matchAll(BLOCK_TAG)) {
    if (tag[1] && tag[1] !== '/') open.push(tag);
    else if (tag[1] && open.at(-1)?.[2] === tag[2]) open.pop();
    else if (tag[1]) break;
  }
  const last = open.at(-1);
  if (!last) return undefined;
  return [
    source.slice(0, last.index).split('\n').length,
    `this {{#${last[2]}}} is never closed. Add {{/${last[2]}}}.`,
  ];
}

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
    const unclosed = /'OPEN_ENDBLOCK', got 'EOF'$/.test((error as Error).message) && unclosedBlock(source);
    throw new SourceError(file, ...(unclosed || describeFault(error as Error)));
  }
}
