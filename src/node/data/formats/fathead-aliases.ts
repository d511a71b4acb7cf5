import { basename } from 'node:path';
import { RANKS, type Row } from '../entry';
import { tidy } from '../keys';
import type { Reading } from '../read/reading';
import { readLines } from '../read/text';
import { redirectRow } from './rows';

const METHODS = ['method', 'function', 'func', 'subroutine'];

/** The words that may stand before or after a title in each file of `cover/`. */
const COVER_WORDS: Record<string, string[]> = {
  'methods.txt': METHODS,
  'functions.txt': [...METHODS, 'keyword', 'call'],
  'variables.txt': ['var', 'variable', 'special variable'],
  'operators.txt': ['operator', 'function', 'func'],
  'tags.txt': ['tag', 'tags', 'element', 'elements', 'entity', 'entities', 'attribute', 'attributes'],
  'keywords.txt': ['function', 'func', 'method', 'class', 'object', 'obj', 'variable', 'var', 'keyword'],
};

const coverRows = (target: string, words: string[] = []): Row[] =>
  words
    .flatMap((word) => [`${word} ${target}`, `${target} ${word}`])
    .flatMap((title) => redirectRow({ title, target }, RANKS.coverAlias));

/** The redirects that `redirects.txt`, or a file of `cover/`, stands for. */
export function* readAliases(path: string, reading: Reading): Generator<Row> {
  const file = basename(path);
  for (const { text, line } of readLines(path, reading)) {
    if (!text.trim()) continue;
    if (file !== 'redirects.txt') {
      yield* coverRows(tidy(text), COVER_WORDS[file]);
      continue;
    }
    const [title, target] = text.split(/,(.*)/, 2).map(tidy);
    if (title && target) yield* redirectRow({ title, target, file, line }, RANKS.alias);
    else reading.report(path, line, 'this must be an alias, a comma and a title.');
  }
}
