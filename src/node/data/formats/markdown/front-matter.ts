import { parse as parseToml, TomlError } from 'smol-toml';
import { parse as parseYaml, YAMLError } from 'yaml';
import { isRecord } from '../../../server/backend/check';
import type { Reading } from '../../read/reading';

/** Every value is read as the text that it is, so that `3.10` keeps its zero. */
const readYaml = (text: string): unknown =>
  parseYaml(text, { schema: 'failsafe', customTags: ['null'], logLevel: 'error' });

const KINDS: [fenced: RegExp, read: (text: string) => unknown][] = [
  [/^\s*---[ \t]*\n((?:[^]*?\n)??)(?:---|\.\.\.)[ \t]*(?:\n|$)/, readYaml],
  [/^\s*\+\+\+[ \t]*\n((?:[^]*?\n)??)\+\+\+[ \t]*(?:\n|$)/, parseToml],
  [/^(\{\s*"[^]*?\n\})[ \t]*(?:\n|$)/, JSON.parse],
];

function lineIn(error: unknown): number {
  if (error instanceof TomlError) return error.line;
  return (error instanceof YAMLError && error.linePos?.[0].line) || 0;
}

export interface Parted {
  /** By their names in lower case, as Hugo takes any. */
  front: Record<string, unknown>;
  body: string;
}

/** Parts a page from its front matter, in YAML, TOML or JSON. */
export function splitFrontMatter(text: string, file: string, { report }: Reading): Parted {
  const [fenced, read] = KINDS.find(([pattern]) => pattern.test(text)) ?? [];
  if (!fenced || !read) return { front: {}, body: text };
  const [whole, written] = fenced.exec(text)!;
  const body = text.slice(whole.length);
  try {
    const fields = read(written!);
    // Text between two rules is no front matter.
    if (!isRecord(fields)) return { front: {}, body: fields === null ? body : text };
    const named = Object.entries(fields).map(([name, value]) => [name.toLowerCase(), value]);
    return { front: Object.fromEntries(named), body };
  } catch (error) {
    const cause = (error as Error).message.split(/ at line|\n/)[0];
    report(file, 1 + lineIn(error), `the front matter is left out: ${cause}.`);
    return { front: {}, body };
  }
}
