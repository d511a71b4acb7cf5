import { parse, tokenizer, type AnyNode, type Program } from 'acorn';
import { SourceError } from '../source-error';

export interface Script {
  file: string;
  code: string;
  /** The line of the source file that a line of `code` came from. Both count from 1. */
  sourceLine(line: number): number | undefined;
  /** Its file, where the script is a bundle of several. */
  sourceFile?(line: number): string | undefined;
  /** Whether it exports `mount`. */
  hasMount?: boolean;
}

const SYNTAX = { ecmaVersion: 'latest' } as const;

export function syntaxFault(code: string): { line: number; reason: string } | undefined {
  try {
    parse(code, SYNTAX);
    return undefined;
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc: { line: number } };
    return { line: loc.line, reason: `${message.replace(/ \(\d+:\d+\)$/, '')}.` };
  }
}

/** Whether the code imports or exports anything, and so has to be bundled. */
export function isModule(code: string): boolean {
  if (!/\b(import|export)\b/.test(code)) return false;
  return syntaxFault(code)?.reason.includes('sourceType') ?? false;
}

/** Whether the code, apart from its comments and strings, has the call `name()`. */
export function callsWithNothing(code: string, name: string): boolean {
  const tokens = [...tokenizer(code, SYNTAX)].map(({ start, end }) => code.slice(start, end));
  return tokens.some(
    (token, at) =>
      token === name && tokens[at - 1] !== 'function' && tokens[at + 1] === '(' && tokens[at + 2] === ')',
  );
}

/** The callbacks that a program declares at its top level, and does not export. */
export const declaredCallbacks = (program: Program): string[] =>
  program.body
    .flatMap((node) => {
      if (node.type === 'FunctionDeclaration') return [node.id];
      return node.type === 'VariableDeclaration' ? node.declarations.map(({ id }) => id) : [];
    })
    .flatMap((id) => (id.type === 'Identifier' && id.name.startsWith('ddg_spice_') ? id.name : []));

export const exportsMount = ({ body }: Program): boolean =>
  body
    .flatMap((node): AnyNode[] => {
      if (node.type !== 'ExportNamedDeclaration') return [];
      const { declaration, specifiers } = node;
      if (!declaration) return specifiers.map(({ exported }) => exported);
      return 'declarations' in declaration ? declaration.declarations.map(({ id }) => id) : [declaration.id];
    })
    .some((id) => id.type === 'Identifier' && id.name === 'mount');

/** Callbacks declared with `const`, `let` or `async function` would stay inside the block that wraps a plugin. */
export const publishCallbacks = (names: string[]): string =>
  names.map((name) => `window.${name} = ${name};`).join('');

/** Checks the syntax of plain JavaScript, and makes its callbacks global. */
export function toClassicScript(script: Script): Script {
  const fault = syntaxFault(script.code);
  if (fault) throw new SourceError(script.file, script.sourceLine(fault.line), fault.reason);
  const callbacks = declaredCallbacks(parse(script.code, SYNTAX));
  return { ...script, code: `${script.code}\n;${publishCallbacks(callbacks)}` };
}
