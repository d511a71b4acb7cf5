import { join } from 'node:path';
import { SourceError } from '../../shared/source-error';
import type { Failure } from './protocol';

/** Perl may add the last line that it read from a file. */
const PLACE = / at ((?:(?! at ).)+?) line (\d+)(?:, <[^>]*> (?:line|chunk) \d+)?/;
const SEQUEL = /\n(?:BEGIN (?:failed|not safe)|Compilation failed|\t).*/s;
const SEARCHED_FOLDERS = / \(@INC (?:contains|entries checked):.*\)/;

/** Places a Perl error in the plugin's module, or in another below `root` that its message names. */
export function toSourceError({ error, line }: Failure, file: string, root: string): SourceError {
  const message = error.replace(SEQUEL, '').replace(SEARCHED_FOLDERS, '');
  const [, namedFile, namedLine] = PLACE.exec(message) ?? [];
  // After a syntax error, what follows is seldom a fault of its own.
  const reason = message
    .replace(PLACE, '')
    .replace(/\n.* at .+ line \d+.*/s, '')
    .replace(/\s*\n\s*/g, ' ');
  return namedFile?.startsWith('lib/')
    ? new SourceError(join(root, namedFile), Number(namedLine), reason.trim())
    : new SourceError(file, line ?? undefined, reason.trim());
}
