import type { Reading, SlotContext } from '../../../shared/sentences/slot';
import { candidatesFor, type Candidates } from './candidates';
import { describe, type Place } from './describe';
import { certaintyOf } from './doubt';
import { placeKey } from './key';
import type { Entry } from './table';
import { placeWords } from './words';

const NAME = /^\p{L}[\p{L}\p{M} ,.'’‘ʻ()&/·，、–-]{1,79}$/u;

/** How much more a place counts for lying in the reader's country. */
const AT_HOME = 3;

/** A namesake is offered if it counts at least this share of the chosen place. */
const WORTH_OFFERING = 1 / 15;

function weightOf(entry: Entry, home: string): number {
  const isHome = entry.country === home;
  // The regions of other countries are less known than their cities are.
  if (entry.kind === 'region') return entry.population * (isHome ? AT_HOME : 1 / 4);
  const size =
    entry.kind === 'city'
      ? entry.population * (entry.rank === 'capital' ? 3 : 1)
      : 2 * Math.max(entry.population, 1e6);
  return size * (isHome ? AT_HOME : 1);
}

/** The one city of a city state adds nothing to it, nor does a region to the city that it is named after. */
function isEchoOf(entry: Entry, other: Entry): boolean {
  if (entry === other || entry.country !== other.country || entry.kind === 'country') return false;
  if (other.kind === 'country') return true;
  return (
    entry.kind === 'region' &&
    other.kind === 'city' &&
    (entry.clocks[0] === other.row || other.population > entry.population / 4)
  );
}

function choose(entries: Entry[], context: SlotContext): [chosen: Entry, others: Entry[]] {
  if (entries.length === 1) return [entries[0]!, []];
  const home = context.reader.country;
  const ranked = entries.toSorted((a, b) => weightOf(b, home) - weightOf(a, home));
  const isEcho = (entry: Entry) => entries.some((other) => isEchoOf(entry, other));
  const chosen = ranked.find((entry) => !isEcho(entry))!;
  const isOffered = (entry: Entry) =>
    entry !== chosen &&
    (!isEcho(entry) || (entry.kind === 'region' && entry.code)) &&
    weightOf(entry, home) > weightOf(chosen, home) * WORTH_OFFERING;
  return [chosen, ranked.filter(isOffered).slice(0, 2)];
}

function candidatesAfterArticle(key: string, language: string): Candidates | undefined {
  const article = placeWords(language).articles.find((word) => key.startsWith(`${word} `));
  const found = article ? candidatesFor(key.slice(article.length + 1), language) : undefined;
  // `the white house` is not the town in Tennessee.
  const entries = found?.entries.filter(
    ({ kind, population }) => found.qualifier || kind !== 'city' || population >= 100_000,
  );
  return entries?.length && found?.by !== 'code' ? { ...found!, entries } : undefined;
}

/** Reads a text that is one place and nothing else: `lima`, `portland, maine`, `new zealand`. */
export function findPlace(text: string, context: SlotContext): Reading<Place> | undefined {
  if (!NAME.test(text)) return undefined;
  const { language } = context;
  const key = placeKey(text);
  const found = candidatesFor(key, language) ?? candidatesAfterArticle(key, language);
  if (!found) return undefined;
  const [chosen, others] = choose(found.entries, context);
  const certainty = certaintyOf(chosen, found, text, context);
  return certainty && { value: describe(chosen, language, others), doubtful: certainty === 'doubtful' };
}
