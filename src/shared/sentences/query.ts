import { inOrder, type Branches } from './branches';
import type { Precheck } from './pattern';
import { USUAL_LONGEST, type Reading, type Slot, type SlotContext } from './slot';
import { mayStartWith, type Step } from './steps';
import { isBreak, type Token } from './tokens';
import { walk } from './walk';

/** In choices. Looking ahead keeps no record, so with no limit it could try very many ways. */
const LOOK_AHEAD = 16;

/** A language's own part in matching. */
export interface Manners {
  /** `de` */
  code: string;
  /** What may be let go before a sentence, and after it. */
  before?: Step;
  after?: Step;
  /** Words such as `in`, after which a doubtful reading counts. */
  pointers: Set<string>;
}

/** One query, as the sentences of one language see it. It works each thing out once for all of them. */
export class Query {
  #starts?: number[];
  #looksLeft = 0;
  readonly #isEnd: (boolean | undefined)[] = [];
  readonly #checks = new Map<Precheck, boolean>();
  readonly #readings = new Map<Slot, Map<number, Reading<unknown> | undefined>>();

  constructor(
    readonly text: string,
    readonly tokens: Token[],
    readonly manners: Manners,
  ) {}

  /** Where a sentence may start: at the first token, and after each run of words that may be let go. */
  get starts(): number[] {
    if (!this.#starts) {
      const starts = new Set([0]);
      for (const start of starts) for (const end of this.#letGo(this.manners.before, start)) starts.add(end);
      this.#starts = [...starts];
    }
    return this.#starts;
  }

  /** Whether all from this token on may be let go. */
  isEnd(at: number): boolean {
    const next = this.passPunctuation(at);
    if (next === this.tokens.length) return true;
    return (this.#isEnd[next] ??= this.#letGo(this.manners.after, next).some((end) => this.isEnd(end)));
  }

  /** Whether the steps could take what comes next, up to their first slot, which is not read. */
  mayTake(step: Step, at: number): boolean {
    this.#looksLeft = LOOK_AHEAD;
    return this.#mayTake(step, at);
  }

  #mayTake(step: Step | undefined, at: number): boolean {
    if (!step) return false;
    if (step.kind === 'end') return this.isEnd(at);
    if (step.kind === 'slot') return at < this.tokens.length;
    if (step.kind === 'value') return this.#mayTake(step.next, at);
    if (step.kind === 'word') {
      const next = this.findWord(step.word, at);
      return next >= 0 && this.#mayTake(step.next, next + 1);
    }
    if (--this.#looksLeft < 0) return true;
    for (const part of this.partsAt(step.branches, at)) if (this.#mayTake(step.way(part), at)) return true;
    return false;
  }

  /** The place of the word, if it or a slip for it comes next. Otherwise -1. */
  findWord(word: string, at: number): number {
    const next = this.passPunctuation(at, word);
    const token = this.tokens[next];
    return token && (token.text === word || token.meant === word) ? next : -1;
  }

  /** The parts of a choice that could take what comes next. */
  partsAt({ byWord, always }: Branches, from: number): readonly number[] {
    let parts = always;
    for (let at = from, token; (token = this.tokens[at]); at++) {
      const [typed, meant] = [byWord.get(token.text), token.meant && byWord.get(token.meant)];
      if (typed && typed !== parts) parts = parts === always ? typed : inOrder(parts, typed);
      if (meant) parts = inOrder(parts, meant);
      if (!token.isForgiven) break;
    }
    return parts;
  }

  /** The first token from `at` on that is not forgiven punctuation, or is `wanted`. */
  passPunctuation(at: number, wanted?: string): number {
    while (this.tokens[at]?.isForgiven && this.tokens[at]!.text !== wanted) at++;
    return at;
  }

  /** Whether the token starts with a capital that no phone has added. */
  isCapitalised(at: number): boolean {
    const token = this.tokens[at];
    if (!at || token?.kind !== 'word' || this.text[token.start] === token.text[0]) return false;
    return /^\p{Lu}(?!\p{Lu})/u.test(this.text.slice(token.start, token.end));
  }

  /**
   * Whether a word runs on into a value, as the `a` of `a187::1` does. It then counts for nothing against a slot that
   * takes it all.
   */
  startsNotation(at: number, next: Step): boolean {
    const [word, after] = [this.tokens[at]!, this.tokens[at + 1]];
    if (word.kind !== 'word' || !after?.isJoined || !isBreak(this.tokens, at)) return false;
    if (after.text === ':') return !isBreak(this.tokens, at + 2);
    return after.kind === 'digits' && !mayStartWith(next, after.text);
  }

  passes(check: Precheck): boolean {
    let passes = this.#checks.get(check);
    if (passes === undefined) this.#checks.set(check, (passes = check(this.text, this.manners.code)));
    return passes;
  }

  /** What a slot makes of the tokens from `from` up to `to`. */
  read(slot: Slot, from: number, to: number, context: SlotContext): Reading<unknown> | undefined {
    if (to - from > (slot.longest ?? USUAL_LONGEST)) return undefined;
    if (slot.free && !(this.#mayStartText(slot, from) && this.#mayEndText(slot, to))) return undefined;
    let readings = this.#readings.get(slot);
    if (!readings) this.#readings.set(slot, (readings = new Map()));
    const key = from * (this.tokens.length + 1) + to;
    if (!readings.has(key)) {
      const [{ start }, { end }] = [this.tokens[from]!, this.tokens[to - 1]!];
      readings.set(key, slot.read(this.text.slice(start, end), context, this.text.slice(0, start)));
    }
    return readings.get(key);
  }

  #mayStartText({ exact }: Slot, at: number): boolean {
    if (isBreak(this.tokens, at)) return true;
    const { text, isForgiven } = this.tokens[at - 1]!;
    return text === ':' || (!exact && isForgiven && isBreak(this.tokens, at - 1));
  }

  #mayEndText({ exact }: Slot, at: number): boolean {
    if (exact) return isBreak(this.tokens, at);
    while (!isBreak(this.tokens, at) && this.tokens[at]!.isForgiven) at++;
    return isBreak(this.tokens, at);
  }

  #letGo(words: Step | undefined, from: number): number[] {
    if (!words || (words.kind === 'choice' && !this.partsAt(words.branches, from).length)) return [];
    return walk(words, this, from).ends.filter((end) => end > from && this.#endsWord(end));
  }

  /** `hi5` and `hi-fi` start with no greeting. */
  #endsWord(at: number): boolean {
    return isBreak(this.tokens, at) || (this.tokens[at]!.isForgiven && this.tokens[at]!.text !== '-');
  }
}
