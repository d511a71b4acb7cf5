// Finds the best way for one sentence to take a whole query. Each slot and each fork is tried once at each token.
import type { Query } from './query';
import { USUAL_LONGEST, type Reading, type Slot, type SlotContext } from './slot';
import type { ChoiceStep, Step } from './steps';

/** One of the sentence's own words outweighs all else. The rest order the ways to take the other tokens. */
const WORD = 100_000;
const COSTS = { lastPointer: 1, exactText: 3, letGo: 5, text: 10, slip: WORD / 2 };
/** A slot is tried after each mark before it, so a longer run of them is not passed over. */
const MOST_MARKS = 5;
/** Far more than any real sentence needs for the longest query. Past it, the sentence does not match. */
const MOST_WORK = 100_000;
const NO_PARTS: readonly number[] = [];

/** The rest of a match, from some step on. */
interface Way {
  score: number;
  /** The slots' values, as a list that ways share. */
  values?: { name: string; value: unknown; rest: Way['values'] };
}

export interface Match {
  score: number;
  slots: Record<string, unknown>;
}

type SlotStep = Extract<Step, { kind: 'slot' }>;

/** The exact text that comes next if all optional words are left out. */
function exactTextAfter(step: Step): Step | undefined {
  if (step.kind !== 'choice') return step.kind === 'slot' && step.slot.exact ? step : undefined;
  for (let part = step.branches.size - 1; part >= 0; part--) {
    const way = step.way(part);
    if (way) return exactTextAfter(way);
  }
  return undefined;
}

const better = (best: Way | undefined, other: Way | undefined): Way | undefined =>
  other && (!best || other.score > best.score) ? other : best;

const less = (way: Way | undefined, cost: number): Way | undefined =>
  way && { score: way.score - cost, values: way.values };

const withValue = (way: Way | undefined, name: string, value: unknown): Way | undefined =>
  way && { score: way.score, values: { name, value, rest: way.values } };

/** One try of one sentence. `trusts` says whether a slot's doubtful reading counts wherever it stands. */
export class Attempt {
  readonly #known = new Map<number, Way | null>();
  #textEnds?: Map<Step, (Way & { end: number })[]>;
  #work = 0;

  constructor(
    private readonly query: Query,
    private readonly context: SlotContext,
    private readonly trusts: (slot: Slot) => boolean,
  ) {}

  match(first: Step): Match | undefined {
    let best: Way | undefined;
    for (const start of this.query.starts)
      best = better(best, less(this.#from(first, start), start * COSTS.letGo));
    if (!best || this.#work > MOST_WORK) return undefined;
    const slots: Match['slots'] = {};
    for (let values = best.values; values; values = values.rest) slots[values.name] = values.value;
    return { score: best.score, slots };
  }

  #from(step: Step, at: number): Way | undefined {
    const { query } = this;
    if (step.kind === 'word') {
      const next = query.findWord(step.word, at);
      if (next < 0) return undefined;
      const cost = (next - at) * COSTS.letGo + (query.tokens[next]!.text === step.word ? 0 : COSTS.slip);
      const rest = this.#from(step.next, next + 1);
      return rest && less(rest, cost - (query.startsNotation(next, step.next) ? -COSTS.letGo : WORD));
    }
    if (step.kind === 'end')
      return query.isEnd(at)
        ? { score: (at - query.tokens.length) * COSTS.letGo, values: undefined }
        : undefined;
    if (step.kind === 'value') return withValue(this.#from(step.next, at), step.name, step.value);
    const parts = step.kind === 'choice' ? query.partsAt(step.branches, at) : NO_PARTS;
    // Only where ways part could one be tried twice.
    if (step.kind === 'choice' && parts.length < 2) return this.#choose(step, parts, at);
    if (step.kind === 'slot' && at >= query.tokens.length) return undefined;
    const key = step.id * (query.tokens.length + 1) + at;
    let way = this.#known.get(key);
    if (way === undefined && ++this.#work <= MOST_WORK) {
      way = (step.kind === 'choice' ? this.#choose(step, parts, at) : this.#fill(step, at)) ?? null;
      this.#known.set(key, way);
    }
    return way ?? undefined;
  }

  #choose(step: ChoiceStep, parts: readonly number[], at: number): Way | undefined {
    // In `md5 [of|for] {text}`, the `For` of `md5 For Élise` is the text's.
    const text = this.query.isCapitalised(at) ? exactTextAfter(step) : undefined;
    let best = text && this.#from(text, at);
    if (best) return best;
    for (const part of parts) {
      const way = step.way(part);
      best = better(best, way && this.#from(way, at));
    }
    return best;
  }

  #fill(step: SlotStep, at: number): Way | undefined {
    const { query } = this;
    if (step.slot.mayRead && !query.passes(step.slot.mayRead)) return undefined;
    const mayPass = query.tokens[at]!.isForgiven && query.passPunctuation(at) - at <= MOST_MARKS;
    const passed = mayPass ? this.#from(step, at + 1) : undefined;
    return better(
      step.slot.free ? this.#takeText(step, at) : this.#takeValue(step, at),
      less(passed, COSTS.letGo),
    );
  }

  #takeValue({ name, slot, next }: SlotStep, start: number): Way | undefined {
    const { query } = this;
    let best: Way | undefined;
    for (
      let end = Math.min(query.tokens.length, start + (slot.longest ?? USUAL_LONGEST));
      end > start;
      end--
    ) {
      const reading = query.mayTake(next, end) && this.#read(slot, start, end);
      if (!reading) continue;
      // In `paris on friday`, the `on` could be Ontario, but is rather the day's.
      const cost = query.manners.pointers.has(query.tokens[end - 1]!.text) ? COSTS.lastPointer : 0;
      best = better(best, withValue(less(this.#from(next, end), cost), name, reading.value));
    }
    return best;
  }

  /** Free text may end anywhere, so its ends are put in order once, and the first that it takes is the best. */
  #takeText(step: SlotStep, start: number): Way | undefined {
    const { name, slot, next } = step;
    const cost = slot.exact ? COSTS.exactText : COSTS.text;
    let ends = this.#textEnds?.get(step);
    if (!ends) {
      ends = [];
      for (let end = this.query.tokens.length; end > 0; end--) {
        const rest = less(this.#from(next, end), end * cost);
        if (rest) ends.push({ ...rest, end });
      }
      (this.#textEnds ??= new Map()).set(
        step,
        ends.sort((a, b) => b.score - a.score),
      );
    }
    for (const rest of ends) {
      const fits = rest.end > start && rest.end - start <= (slot.longest ?? USUAL_LONGEST);
      const reading = fits && this.#read(slot, start, rest.end);
      if (reading) return withValue(less(rest, -start * cost), name, reading.value);
    }
    return undefined;
  }

  #read(slot: Slot, start: number, end: number): Reading<unknown> | undefined {
    const { query } = this;
    const reading = ++this.#work > MOST_WORK ? undefined : query.read(slot, start, end, this.context);
    if (!reading?.doubtful) return reading;
    const isPointedAt = !slot.free && query.manners.pointers.has(query.tokens[start - 1]?.text ?? '');
    return isPointedAt || this.trusts(slot) ? reading : undefined;
  }
}
