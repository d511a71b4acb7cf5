import type { WordKind } from '../backend/types';
import { lowerCase, wordsOf } from './query';
import { spellsWhole } from './whole-words';

const WORD = String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`;
const PUNCTUATED = new RegExp(`[^${WORD}']`, 'u');
const BETWEEN_WORDS = new RegExp(`[^${WORD}]+`, 'u');

/** The words that a token may stand for: `X-Ray?` is `x-ray?`, `x-ray`, `x ray`, `xray`, `x` or `ray`. */
function variantsOf(token: string): string[][] {
  const lower = lowerCase(token);
  if (!PUNCTUATED.test(lower)) return [[lower]];
  const withoutBang = lower.replace(/^!/, '');
  const bare = withoutBang.replace(/\?$/, '');
  const variants = new Set([lower, withoutBang, bare]);
  if (PUNCTUATED.test(bare)) {
    const pieces = bare.split(BETWEEN_WORDS);
    if (pieces.at(-1) === '') pieces.pop();
    for (const variant of [pieces.join(' '), pieces.join(''), ...pieces]) variants.add(variant);
  }
  return [...variants].map((variant) => variant.split(' '));
}

type Position = Exclude<WordKind, 'startend'>;

interface Registration<T> {
  owner: T;
  order: number;
  /** The phrase, if it may not match a piece of a name. */
  whole?: string;
}

/** A tree of phrases, one word at each level, from the anchor on: an `end` phrase is held backwards. */
interface PhraseNode<T> {
  next?: Map<string, PhraseNode<T>>;
  owners?: Registration<T>[];
}

interface Match<T> extends Registration<T> {
  words: number;
  /** The token at the other end of the phrase from its anchor. */
  reach: number;
}

interface Search<T> {
  /** The variants of each token. */
  tokens: string[][][];
  step: 1 | -1;
  matches: Match<T>[];
}

/** Follows the rest of `variant`, from its word `from` on, then each variant of the next token, and so on. */
function follow<T>(
  node: PhraseNode<T> | undefined,
  variant: string[],
  from: number,
  at: { token: number; words: number },
  search: Search<T>,
): void {
  for (let index = from; node && index < variant.length; index++) {
    node = node.next?.get(variant[search.step > 0 ? index : variant.length - 1 - index]!);
  }
  if (!node) return;
  const words = at.words + variant.length;
  for (const { owner, order, whole } of node.owners ?? [])
    search.matches.push({ owner, order, whole, words, reach: at.token });
  if (!node.next) return;
  const token = at.token + search.step;
  for (const next of search.tokens[token] ?? []) follow(node, next, 0, { token, words }, search);
}

export interface WordHit {
  remainder: string;
  /** The matched tokens, as typed. */
  trigger: string;
}

/** Cuts the parts from `first` to `last` out of the query, with one whitespace character on each side. */
function cut(parts: string[], first: number, last: number): WordHit {
  const before = parts.slice(0, first).join('').slice(0, -1);
  const after = parts.slice(last + 1).join('');
  const trigger = parts.slice(first, last + 1).join('');
  if (after && !parts[first - 2]) return { trigger, remainder: after.slice(1) };
  return { trigger, remainder: parts[last + 2] ? `${before} ${after.slice(1)}` : before };
}

/** Finds word triggers at a cost that depends on the query, not on how many triggers there are. */
export class WordIndex<T> {
  /** By anchor word, so that most tokens cost one look-up. */
  readonly #trees = new Map<string, Record<Position, PhraseNode<T> | undefined>>();
  #size = 0;

  add(kind: WordKind, phrase: string, owner: T, wholeWords = false): void {
    if (kind === 'startend') {
      this.add('start', phrase, owner, wholeWords);
      this.add('end', phrase, owner, wholeWords);
      return;
    }
    const words = wordsOf(phrase);
    if (kind === 'end') words.reverse();
    const anchor = words.shift();
    if (anchor === undefined) return;
    if (!this.#trees.has(anchor))
      this.#trees.set(anchor, { start: undefined, end: undefined, any: undefined });
    let node = (this.#trees.get(anchor)![kind] ??= {});
    for (const word of words) {
      node.next ??= new Map();
      if (!node.next.has(word)) node.next.set(word, {});
      node = node.next.get(word)!;
    }
    (node.owners ??= []).push({ owner, order: this.#size++, whole: wholeWords ? phrase : undefined });
  }

  /** Each owner's first hit: from left to right, `start` before `end` before `any`, longer before shorter. */
  match(parts: string[]): Map<T, WordHit> {
    const skipped = parts[0] === '' ? 2 : 0;
    const tokens: string[][][] = [];
    for (let index = skipped; index < parts.length; index += 2) tokens.push(variantsOf(parts[index]!));

    const hits = new Map<T, WordHit>();
    const collect = (tree: PhraseNode<T>, variant: string[], anchor: number, step: 1 | -1) => {
      const matches: Match<T>[] = [];
      follow(tree, variant, 1, { token: anchor, words: 0 }, { tokens, step, matches });
      matches.sort((a, b) => b.words - a.words || a.order - b.order);
      for (const { owner, reach, whole } of matches) {
        if (hits.has(owner)) continue;
        const hit = cut(parts, skipped + 2 * Math.min(anchor, reach), skipped + 2 * Math.max(anchor, reach));
        if (whole === undefined || spellsWhole(hit.trigger, whole)) hits.set(owner, hit);
      }
    };
    tokens.forEach((variants, anchor) => {
      for (const variant of variants) {
        const trees = this.#trees.get(variant[0]!);
        const end =
          anchor === tokens.length - 1 &&
          (variant.length > 1 ? this.#trees.get(variant.at(-1)!) : trees)?.end;
        if (anchor === 0 && trees?.start) collect(trees.start, variant, anchor, 1);
        if (end) collect(end, variant, anchor, -1);
        if (trees?.any) collect(trees.any, variant, anchor, 1);
      }
    });
    return hits;
  }
}
