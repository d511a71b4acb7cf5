import { readFigure } from '../../../../shared/kit/numbers/figures';
import { fold } from '../../../../shared/sentences/fold';
import { wordsOn } from '../../words';

const VALUED = ['numbers', 'scales', 'suffixes', 'parts'] as const;
const LISTED = ['articles', 'and', 'of', 'point', 'minus', 'outOf', 'listAnd'] as const;

interface Habits {
  /** Words run together: `zweihundert`, `二百`. */
  joined?: boolean;
  /** `einundzwanzig` */
  unitsFirst?: boolean;
  /** `treinta y cinco` */
  andAfterTens?: boolean;
  /** A last digit counts in the next scale down, unless a zero comes before it: `一百五` is 150. */
  lastScaleImplied?: boolean;
}

/** `languages/<language>/numbers.yaml`. The English one explains each key. */
type NumberWords = Habits &
  Partial<Record<(typeof VALUED)[number], Record<string, number>>> &
  Partial<Record<(typeof LISTED)[number], string[]>>;

export interface Token {
  kind: (typeof VALUED)[number] | (typeof LISTED)[number] | 'figure';
  value: number;
}

export interface Vocabulary extends Habits {
  tokens: Map<string, Token>;
  /** Sticky. It captures the next figure, or else the next word. */
  next: RegExp;
  /** Finds a word that has a value, in a folded text. */
  anyValue: RegExp;
}

const keyOf = (word: string): string => word.replaceAll('-', ' ');

export const vocabularyOf: (language: string) => Vocabulary | undefined = wordsOn(
  'numbers',
  (words: NumberWords) => {
    const tokens = new Map<string, Token>();
    for (const kind of VALUED)
      for (const [word, value] of Object.entries(words[kind] ?? {}))
        tokens.set(keyOf(fold(word)), { kind, value });
    for (const kind of LISTED)
      for (const word of words[kind] ?? []) tokens.set(keyOf(fold(word)), { kind, value: 1 });
    const anyOf = (keys: string[]) =>
      keys
        .sort((a, b) => b.length - a.length)
        .map((word) => word.replace(/[^\p{L} ]/gu, '[$&]').replaceAll(' ', '[ -]'))
        .join('|');
    const valued = VALUED.flatMap((kind) => (kind === 'suffixes' ? [] : Object.keys(words[kind] ?? {})));
    const end = words.joined ? '' : '(?![a-z])';
    const next = new RegExp(
      `(?:([.,]?\\d(?:[\\d.,'/ ]*\\d)?)|(${anyOf([...tokens.keys()])})${end})(?:[ -](?!$))?`,
      'y',
    );
    const start = words.joined ? '' : '(?<![a-z])';
    const anyValue = new RegExp(`${start}(?:${anyOf(valued.map((word) => keyOf(fold(word))))})${end}`);
    return { ...words, tokens, next, anyValue };
  },
);

/** Parts a folded text into figures and words of numbers, or gives nothing at the first that is neither. */
export function tokenise(
  text: string,
  { tokens, next }: Vocabulary,
  decimalMark: string,
): Token[] | undefined {
  const found: Token[] = [];
  for (next.lastIndex = 0; next.lastIndex < text.length;) {
    const [, figure, word] = next.exec(text) ?? [];
    const value = figure ? readFigure(figure, decimalMark) : undefined;
    if (word) found.push(tokens.get(keyOf(word))!);
    else if (value === undefined) return undefined;
    else found.push({ kind: 'figure', value });
  }
  return found;
}

/** A quick test, for a slot that must look for where a number ends. */
export function startsWithNumber(folded: string, language: string): boolean {
  const next = vocabularyOf(language)?.next;
  if (next) next.lastIndex = 0;
  return next?.test(folded) ?? false;
}

/** A quick test of a whole query, for a slot that needs a number in digits or in words. An article is none. */
export function mayHoldCount(query: string, language: string): boolean {
  return /\p{N}/u.test(query) || Boolean(vocabularyOf(language)?.anyValue.test(fold(query)));
}
