// Finds the best way for one sentence to take a whole query. Each step is tried once at each token.
import type { Query } from './query';
import type { Slot, SlotContext } from './slot';
import type { Step } from './steps';

/** One of the sentence's own words outweighs all else. The rest order the ways to take the other tokens. */
export const WORD = 100_000;
const COSTS = { exactText: 3, letGo: 5, text: 10, slip: WORD / 2 };
/** Far more than any real sentence needs for the longest query. Past it, the sentence does not match. */
const MOST_WORK = 100_000;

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

const costOf = ({ free, exact }: Slot): number => (!free ? 0 : exact ? COSTS.exactText : COSTS.text);

/** The exact text that comes next if all optional words are left out. */
function exactTextAfter(step: Step): Step | undefined {
  if (step.kind === 'choice') return step.ways.length ? exactTextAfter(step.ways.at(-1)!) : undefined;
  return step.kind === 'slot' && step.slot.exact ? step : undefined;
}

const better = (best: Way | undefined, other: Way | undefined): Way | undefined =>
  other && (!best || other.score > best.score) ? other : best;

/** `trusts` says whether a slot's doubtful reading counts wherever it stands. */
export function matchSteps(
  first: Step,
  query: Query,
  context: SlotContext,
  trusts: (slot: Slot) => boolean,
): Match | undefined {
  const { tokens, manners } = query;
  const known = new Map<number, Way | undefined>();
  const endsOfSlots = new Map<Step, (Way & { end: number })[]>();
  let work = 0;

  /** Where a slot could end so that the rest matches, the best first. So a slot reads only what is worth reading. */
  function endsOf(step: SlotStep): (Way & { end: number })[] {
    let ends = endsOfSlots.get(step);
    if (ends) return ends;
    ends = [];
    for (let end = tokens.length; end > 0; end--) {
      const rest = from(step.next, end);
      if (rest) ends.push({ end, score: rest.score - end * costOf(step.slot), values: rest.values });
    }
    endsOfSlots.set(
      step,
      ends.sort((a, b) => b.score - a.score),
    );
    return ends;
  }

  function readSlot(step: SlotStep, start: number): Way | undefined {
    const { name, slot } = step;
    for (const { end, score, values } of endsOf(step)) {
      if (end <= start || end - start > (slot.longest ?? Infinity)) continue;
      if (++work > MOST_WORK) return undefined;
      const reading = query.read(slot, start, end, context);
      if (!reading) continue;
      const isPointedAt = !slot.free && manners.pointers.has(tokens[start - 1]?.text ?? '');
      if (reading.doubtful && !isPointedAt && !trusts(slot)) continue;
      return { score: score + start * costOf(slot), values: { name, value: reading.value, rest: values } };
    }
    return undefined;
  }

  function take(step: Exclude<Step, { kind: 'word' }>, at: number): Way | undefined {
    if (step.kind === 'end')
      return query.isEnd(at) ? { score: (at - tokens.length) * COSTS.letGo } : undefined;
    if (step.kind === 'value') {
      const rest = from(step.next, at);
      return rest && { score: rest.score, values: { name: step.name, value: step.value, rest: rest.values } };
    }
    let best: Way | undefined;
    if (step.kind === 'choice') {
      // In `md5 [of|for] {text}`, the `For` of `md5 For Élise` is the text's.
      const text = query.isCapitalised(at) && exactTextAfter(step);
      if (text && from(text, at)) return from(text, at);
      for (const way of step.ways) best = better(best, from(way, at));
      return best;
    }
    const passed = tokens[at]?.isForgiven ? from(step, at + 1) : undefined;
    best = at < tokens.length ? readSlot(step, at) : undefined;
    return better(best, passed && { score: passed.score - COSTS.letGo, values: passed.values });
  }

  function from(step: Step, at: number): Way | undefined {
    if (step.kind === 'word') {
      const next = query.passPunctuation(at, step.word);
      const token = tokens[next];
      if (!token || (token.text !== step.word && token.meant !== step.word)) return undefined;
      const rest = from(step.next, next + 1);
      const cost = (next - at) * COSTS.letGo + (token.text === step.word ? 0 : COSTS.slip);
      return rest && { score: rest.score + WORD - cost, values: rest.values };
    }
    const key = step.id * (tokens.length + 1) + at;
    if (!known.has(key)) known.set(key, ++work > MOST_WORK ? undefined : take(step, at));
    return known.get(key);
  }

  let best: Way | undefined;
  for (const start of query.starts) {
    const way = from(first, start);
    best = better(best, way && { score: way.score - start * COSTS.letGo, values: way.values });
  }
  if (!best || work > MOST_WORK) return undefined;
  const slots: Match['slots'] = {};
  for (let values = best.values; values; values = values.rest) slots[values.name] = values.value;
  return { score: best.score, slots };
}
