import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { readText } from '../compile/read-text';
import { SourceError } from '../../shared/source-error';
import type { Environment } from './proxy/keys';

const ASSIGNMENT = /^(?:export\s+)?([\w.-]+)\s*=\s*(.*)$/;
const QUOTED = /^(?:"((?:\\.|[^"\\])*)"|'([^']*)')\s*(?:#.*)?$/;
const ESCAPES: Record<string, string> = { n: '\n', r: '\r' };

/**
 * Reads `NAME=value` lines; a file that is not there is empty. Node's own `parseEnv` would join a faulty line to
 * the next name, and so lose a key without a word.
 */
export function readEnvFile(file: string): Record<string, string> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) return {};
  const variables: Record<string, string> = {};
  for (const [index, text] of readText(file).split('\n').entries()) {
    const line = text.trim();
    if (!line || line.startsWith('#')) continue;
    const [, name, value = ''] = ASSIGNMENT.exec(line) ?? [];
    if (!name) throw new SourceError(file, index + 1, 'write this line as NAME=value, or start it with #.');
    const [quoted, inDouble, inSingle] = QUOTED.exec(value) ?? [];
    if (!quoted && /^["']/.test(value)) {
      throw new SourceError(file, index + 1, `the quotes of ${name} must close at the end of its line.`);
    }
    if (/^[‘’“”„]/.test(value)) {
      throw new SourceError(file, index + 1, `${name} has curly quotes. Type straight ones, or none.`);
    }
    variables[name] =
      inDouble?.replace(/\\(["\\nr])/g, (_, escaped: string) => ESCAPES[escaped] ?? escaped) ??
      inSingle ??
      value.replace(/(^|\s+)#.*/, '');
  }
  return variables;
}

/** The environment, over the `.env` of the plugins' folder, over that of the working directory. */
export function readEnvironment(dir: string, env: Environment, onError: (error: Error) => void): Environment {
  const files = [...new Set([resolve('.env'), resolve(dir, '.env')])].map((file) => {
    try {
      return readEnvFile(file);
    } catch (error) {
      onError(error as Error);
      return {};
    }
  });
  return Object.assign({}, ...files, Object.fromEntries(Object.entries(env).filter(([, value]) => value)));
}
