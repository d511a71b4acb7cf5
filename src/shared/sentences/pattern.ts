// A template with its rules and lists filled in, and its text cut into words.
import { USUAL_LONGEST, type Slot } from './slot';
import { TemplateError, type Template } from './template';
import { tokenize } from './tokens';

export type Pattern =
  | { kind: 'word'; word: string }
  | { kind: 'slot'; name: string; slot: Slot }
  /** Takes no word, and gives a slot the value of a list. */
  | { kind: 'value'; name: string; value: unknown }
  | Group;

export interface Group {
  kind: 'sequence' | 'choice' | 'any order';
  parts: Pattern[];
}

/** What the names in a template stand for. Each throws a `TemplateError` for a name that it lacks. */
export interface Names {
  rule(name: string): Pattern;
  slot(name: string): Pattern;
}

/** In a sentence these are only for the eye. `\?` is the sign itself. */
const UNSPOKEN = /^(?:[,.?!'"¿¡。、“”]|\.\.\.)$/;
const INSIDE_WORD = /(?<=\p{L})['’-](?=\p{L})/gu;
const MOST_JOINTS = 4;
const MOST_STEPS = 50_000;

const word = (text: string): Pattern => ({ kind: 'word', word: text });

function wordsOf(text: string): Pattern {
  const parts = text.split(/\\(.)/su).flatMap((piece, index) => {
    const words = tokenize(piece).map((token) => token.text);
    return (index % 2 ? words : words.filter((one) => !UNSPOKEN.test(one))).map(word);
  });
  return parts.length === 1 ? parts[0]! : { kind: 'sequence', parts };
}

/** `what's` is also typed as `whats`, and `time-zone` as `timezone` or `time zone`. */
function textPattern(text: string): Pattern {
  const [first = '', ...rest] = text.split(INSIDE_WORD);
  if (!rest.length) return wordsOf(text);
  const joints = rest.length <= MOST_JOINTS ? [' ', ''] : [' '];
  const spellings = rest.reduce(
    (starts, piece) => starts.flatMap((start) => joints.map((joint) => start + joint + piece)),
    [first],
  );
  return { kind: 'choice', parts: spellings.map(wordsOf) };
}

export function toPattern(template: Template, names: Names): Pattern {
  if (template.kind === 'text') return textPattern(template.text);
  if ('name' in template) return names[template.kind](template.name);
  return { kind: template.kind, parts: template.parts.map((part) => toPattern(part, names)) };
}

/**
 * Makes a measure of patterns that works each out once, as a rule is the same object wherever it is used. They are
 * measured as they load, so what is known may be forgotten after that.
 */
function measure<Value>(of: (pattern: Pattern) => Value): (pattern: Pattern) => Value {
  let kept: WeakRef<Map<Pattern, Value>> | undefined;
  return (pattern) => {
    if (!('parts' in pattern)) return of(pattern);
    let known = kept?.deref();
    if (!known) kept = new WeakRef((known = new Map()));
    if (!known.has(pattern)) known.set(pattern, of(pattern));
    return known.get(pattern)!;
  };
}

const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b, 0);

const stepsOf: (pattern: Pattern) => number = measure((pattern) => {
  if (!('parts' in pattern)) return 1;
  const copies = pattern.kind === 'any order' ? 2 ** (pattern.parts.length - 1) : 1;
  return copies * sum(pattern.parts.map(stepsOf));
});

/** The fewest of its own words that a match has. */
export const fewestWords: (pattern: Pattern) => number = measure((pattern) => {
  if (!('parts' in pattern)) return Number(pattern.kind === 'word');
  const each = pattern.parts.map(fewestWords);
  return pattern.kind === 'choice' ? Math.min(...each) : sum(each);
});

export const mayBeEmpty: (pattern: Pattern) => boolean = measure((pattern) =>
  'parts' in pattern
    ? pattern.parts[pattern.kind === 'choice' ? 'some' : 'every'](mayBeEmpty)
    : pattern.kind === 'value',
);

/** Every word that they may match. */
export function vocabularyOf(patterns: Pattern[]): Set<string> {
  const [words, all] = [new Set<string>(), new Set(patterns)];
  for (const pattern of all) {
    if (pattern.kind === 'word') words.add(pattern.word);
    else if ('parts' in pattern) for (const part of pattern.parts) all.add(part);
  }
  return words;
}

/**
 * Returns a function that gives sets of words, the rarest first. A query that matches has a word of each. A word is
 * taken to be common if it is short, or if many of `all` have it.
 */
export function createNeededWords(all: Pattern[]): (pattern: Pattern) => string[][] {
  const counts = new Map<string, number>();
  for (const pattern of all)
    for (const word of vocabularyOf([pattern])) counts.set(word, (counts.get(word) ?? 0) + 1);
  const commonness = (words: string[]) => sum(words.map((word) => counts.get(word)! / word.length ** 3));
  const rarestFirst = (sets: string[][]) =>
    sets
      .map((words) => ({ words, weight: commonness(words) }))
      .sort((a, b) => a.weight - b.weight)
      .map(({ words }) => words);

  const neededWords: (pattern: Pattern) => string[][] = measure((pattern) => {
    if (!('parts' in pattern)) return pattern.kind === 'word' ? [[pattern.word]] : [];
    const each = pattern.parts.map(neededWords);
    if (pattern.kind !== 'choice') return rarestFirst(each.flat());
    if (!each.every((sets) => sets.length)) return [];
    // `what time|which hour` needs one of the first words, and one of the second.
    const ranks = each.some((sets) => sets.length > 1) ? [0, 1] : [0];
    return rarestFirst(ranks.map((rank) => [...new Set(each.flatMap((sets) => sets[rank] ?? sets[0]!))]));
  });
  return neededWords;
}

export type Precheck = NonNullable<Slot['mayRead']>;

/** Sets of slots' quick tests. A query that matches passes a test of each. */
export const neededChecks: (pattern: Pattern) => Precheck[][] = measure((pattern) => {
  if (!('parts' in pattern))
    return pattern.kind === 'slot' && pattern.slot.mayRead ? [[pattern.slot.mayRead]] : [];
  const each = pattern.parts.map(neededChecks);
  if (pattern.kind !== 'choice') return each.flat();
  return each.every((sets) => sets.length) ? [[...new Set(each.flatMap((sets) => sets[0]!))]] : [];
});

/** The most tokens that it takes, apart from punctuation. */
export const mostTokens: (pattern: Pattern) => number = measure((pattern) => {
  if (!('parts' in pattern)) return pattern.kind === 'slot' ? (pattern.slot.longest ?? USUAL_LONGEST) : 1;
  const each = pattern.parts.map(mostTokens);
  return pattern.kind === 'choice' ? Math.max(0, ...each) : sum(each);
});

/** Throws a `TemplateError` for a pattern that cannot be a whole sentence. */
export function checkSentence(pattern: Pattern): void {
  if (mayBeEmpty(pattern)) throw new TemplateError('every part of it is optional. Make one part needed.');
  if (stepsOf(pattern) > MOST_STEPS)
    throw new TemplateError('it has too many ways to match. Split it, or put fewer parts in any order.');
}
