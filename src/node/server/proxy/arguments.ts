import { AttributeError } from '../backend/attribute-error';
import { messageOf } from '../log';

/** Whatever could end a parameter or a segment, or is not allowed in a URL. Valid escapes stay as they are. */
const UNSAFE = /%(?![\da-f]{2})|[^\w.~%/,:@!*()+$'-]/giu;

export const escapeUnsafe = (text: string, unsafe: RegExp = UNSAFE): string =>
  text.replace(unsafe, (found) => Buffer.from(found).toString('hex').toUpperCase().replace(/../g, '%$&'));

/** The numbers of the groups that spell out a slash, as `(.+/.+)` does and `(.+)` and `([^/]+)` do not. */
function groupsWithSlash(source: string): Set<number> {
  const spanning = new Set<number>();
  const open: number[] = [];
  let count = 0;
  for (const [piece] of source.matchAll(/\\.|\[(?:\\.|[^\]])*\]|\((?:\?(?!<[^=!]))?|./gs)) {
    if (piece === '(') open.push(++count);
    else if (piece === '(?') open.push(0);
    else if (piece === ')') open.pop();
    else if (piece.includes('/') && !piece.startsWith('[^')) open.forEach((group) => spanning.add(group));
  }
  return spanning;
}

export interface ArgumentPattern {
  /** The groups, each at its own number and safe to put in a URL, or nothing if the text does not fit. */
  split(text: string): string[] | undefined;
  groupCount: number;
  /** The groups that may fill more than one segment of the upstream's path. */
  spanning: Set<number>;
}

export function compileFrom(from: string | RegExp = '(.*)'): ArgumentPattern {
  const { source, flags } = typeof from === 'string' ? { source: from, flags: '' } : from;
  let pattern: RegExp;
  try {
    pattern = new RegExp(source, `${flags.replace(/[gy]/g, '')}y`);
  } catch (error) {
    throw new AttributeError('from', `is not a valid pattern. ${messageOf(error)}.`);
  }
  return {
    split(text) {
      pattern.lastIndex = 0;
      return pattern.exec(text)?.map((group = '', number) => (number ? escapeUnsafe(group) : ''));
    },
    groupCount: new RegExp(`${source}|`, pattern.flags).exec('')!.length - 1,
    spanning: groupsWithSlash(source),
  };
}
