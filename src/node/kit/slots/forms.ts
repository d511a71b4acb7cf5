// The ways in which a language writes a date or a time: `[the] {date} [of] {month}`.
import { fold } from '../../../shared/sentences/fold';

/** Spaces and light punctuation, or nothing where that joins neither two words nor two numbers. */
const GAP = String.raw`[ ,.-]{0,3}(?!(?<=[a-z])[a-z]|(?<=\d)\d)`;
const SYNTAX: Record<string, string> = { '(': '(?:', ')': ')', '[': '(?:', ']': ')?', '|': '|', ' ': GAP };
const WHOLE = /^[\p{L}\d](?:.*[\p{L}\d.])?$/u;

const escape = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');

/** Text as forms are matched against it. People leave apostrophes out as often as not. */
export const plain = (text: string): string => fold(text).replaceAll("'", '').replace(/\s+/g, ' ');

const keyOf = (words: string): string => plain(words).replace(/[ ,.-]/g, '');

/** Words that each stand for a value. */
export interface Names<Value> {
  /** A pattern for any of them. */
  source: string;
  get(words: string | undefined): Value | undefined;
}

/** Where two values have the same name, the later one keeps it. */
export function namesOf<Value>(entries: Iterable<readonly [string, Value]>): Names<Value> {
  const list = [...entries];
  const values = new Map(list.map(([words, value]) => [keyOf(words), value]));
  const spellings = new Set(list.map(([words]) => plain(words).replace(/\.$/, '')));
  const source = [...spellings]
    .sort((a, b) => b.length - a.length)
    .map((words) =>
      words
        .split(/[ .-]+/)
        .map(escape)
        .join('[ .-]{0,2}'),
    )
    .join('|');
  return {
    source: source || '(?!)',
    get: (words) => (words === undefined ? undefined : values.get(keyOf(words))),
  };
}

/** What stood for each `{piece}` of a form. */
export type Pieces = Partial<Record<string, string>>;

/**
 * Returns a function that gives the pieces of each form that the whole of a `plain` text fits.
 * `sources` has a pattern for each piece, with no group that captures.
 */
export function compileForms(forms: string[], sources: Record<string, string>): (text: string) => Pieces[] {
  const compiled = forms.map((form) => {
    const names: string[] = [];
    const source = form.replace(/\{(\w+)\}|[()[\]| ]|[^{()[\]| ]+/g, (part, name?: string) => {
      if (!name) return SYNTAX[part] ?? escape(plain(part));
      if (!sources[name]) throw new Error(`"${form}" has {${name}}. Use ${Object.keys(sources).join(', ')}.`);
      names.push(name);
      return `(${sources[name]})`;
    });
    return { names, pattern: new RegExp(`^(?:${source})\\.?$`, 'u') };
  });
  return (text) => {
    const fits: Pieces[] = [];
    for (const { names, pattern } of compiled) {
      const found = pattern.exec(text);
      if (!found || !WHOLE.test(text)) continue;
      fits.push(
        Object.fromEntries(names.map((name, at) => [name, found[at + 1]]).filter(([, words]) => words)),
      );
    }
    return fits;
  };
}
