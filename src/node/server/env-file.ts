import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { readTextBytes } from '../compile/read-text';
import { SourceError } from '../../shared/source-error';

export type Environment = Record<string, string | undefined>;

const ASSIGNMENT = /^(?:export\s+)?([\w.-]+)\s*=\s*(.*)$/;
const QUOTED = /^(?:"((?:\\.|[^"\\])*)"|'([^']*)')\s*(?:#.*)?$/;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r' };

/** A line's variable, or what is wrong with it. The line is never quoted, as it may hold a key. */
function readLine(line: string): { name: string; value: string } | string {
  const [, name, written = ''] = ASSIGNMENT.exec(line) ?? [];
  if (!name) return 'write this line as NAME=value, or start it with #.';
  const [quoted, inDouble, inSingle] = QUOTED.exec(written) ?? [];
  if (!quoted && /^["']/.test(written)) return `the quotes of ${name} must close at the end of its line.`;
  if (/^[‘’“”„]/.test(written)) return `${name} has curly quotes. Type straight ones, or none.`;
  const value =
    inDouble?.replace(/\\(["\\nr])/g, (_, escaped: string) => ESCAPES[escaped] ?? escaped) ??
    inSingle ??
    written.replace(/(^|\s+)#.*/, '');
  if (/[\0\ufffd]/.test(value))
    return `the value of ${name} is not valid UTF-8 text. Save the file as UTF-8.`;
  return { name, value };
}

function raise(error: Error): never {
  throw error;
}

/**
 * Reads `NAME=value` lines; a file that is not there is empty. A faulty line goes to `onFault`, and costs no other.
 * Node's own `parseEnv` would join it to the next name, and so lose a key without a word.
 */
export function readEnvFile(file: string, onFault: (error: Error) => void = raise): Record<string, string> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return {};
  const variables: Record<string, string> = {};
  for (const [index, text] of readTextBytes(file).toString().split('\n').entries()) {
    const line = text.trim();
    if (!line || line.startsWith('#')) continue;
    const read = readLine(line);
    if (typeof read === 'string') onFault(new SourceError(file, index + 1, read));
    else variables[read.name] = read.value;
  }
  return variables;
}

/** The environment, over the `.env` of the plugins' folder, over that of the working directory. */
export function readEnvironment(dir: string, env: Environment, onError: (error: Error) => void): Environment {
  const files = [...new Set([resolve('.env'), resolve(dir, '.env')])].map((file) => {
    try {
      return readEnvFile(file, onError);
    } catch (error) {
      onError(error as Error);
      return {};
    }
  });
  return Object.assign({}, ...files, Object.fromEntries(Object.entries(env).filter(([, value]) => value)));
}
