import { parse, tokenizer, type Program } from 'acorn';
import { SourceError } from './source-error';

export interface Script {
  file: string;
  code: string;
  /** The line of the source file that a line of `code` came from. Both count from 1. */
  sourceLine(line: number): number;
}

const NO_MODULES =
  'a plugin is a classic script, so it cannot import or export values. Use the globals (Spice, DDG) and `import type`.';

const SYNTAX = { ecmaVersion: 'latest' } as const;

export function syntaxFault(code: string): { line: number; reason: string } | undefined {
  try {
    parse(code, SYNTAX);
    return undefined;
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc: { line: number } };
    const reason = message.includes('sourceType') ? NO_MODULES : `${message.replace(/ \(\d+:\d+\)$/, '')}.`;
    return { line: loc.line, reason };
  }
}

/** Whether the code, apart from its comments and strings, has the call `name()`. */
export function callsWithNothing(code: string, name: string): boolean {
  const tokens = [...tokenizer(code, SYNTAX)].map(({ start, end }) => code.slice(start, end));
  return tokens.some(
    (token, at) =>
      token === name && tokens[at - 1] !== 'function' && tokens[at + 1] === '(' && tokens[at + 2] === ')',
  );
}

/** Callbacks declared with `const`, `let` or `async function` would stay inside the block that wraps a plugin. */
function publishCallbacks(program: Program): string {
  return program.body
    .flatMap((node) => {
      if (node.type === 'FunctionDeclaration') return [node.id];
      return node.type === 'VariableDeclaration' ? node.declarations.map(({ id }) => id) : [];
    })
    .map((id) => (id.type === 'Identifier' && id.name.startsWith('ddg_spice_') ? id.name : ''))
    .map((name) => name && `window.${name} = ${name};`)
    .join('');
}

/** Checks the syntax of plain JavaScript, and makes its callbacks global. */
export function toClassicScript(script: Script): Script {
  const fault = syntaxFault(script.code);
  if (fault) throw new SourceError(script.file, script.sourceLine(fault.line), fault.reason);
  return { ...script, code: `${script.code}\n;${publishCallbacks(parse(script.code, SYNTAX))}` };
}
