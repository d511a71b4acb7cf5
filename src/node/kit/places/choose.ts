// Which of the places of one name a reader means.
import { remember } from '../../../shared/kit/remember';
import type { SlotContext } from '../../../shared/sentences/slot';
import { inTable, type Candidates } from './candidates';
import { table, type Entry } from './table';
import { placeWords } from './words';

/** How much more a place counts for lying in the reader's country. */
const [LEAST_AT_HOME, MOST_AT_HOME] = [3, 30];
/** Spain has a twenty-fifth of this many people, so a Spanish town counts 25 times for a reader there. */
const AUDIENCE = 1.2e9;

/** A namesake is offered if it counts at least this share of the chosen place. */
const WORTH_OFFERING = 1 / 15;
const MOST_OFFERED = 2;

const mainLanguageOf = remember((country) =>
  /^[A-Z]{2}$/.test(country) ? new Intl.Locale(`und-${country}`).maximize().language : '',
);

/** The reader's country, and that of their language if they live abroad. Browsers everywhere say `en-US`. */
function homesOf({ language, reader: { country, locale } }: SlotContext): string[] {
  const [, spoken, region] = /^([a-z]+)-(?:[A-Za-z]{4}-)?([A-Z]{2})\b/.exec(locale) ?? [];
  const isAbroad = language !== 'en' && spoken === language && mainLanguageOf(country) !== language;
  return isAbroad ? [country, region!] : [country];
}

/** The smaller the country, the surer it is that its readers know its towns. */
const nearnessOf = (entry: Entry): number =>
  Math.min(MOST_AT_HOME, Math.max(LEAST_AT_HOME, Math.floor(AUDIENCE / table().countryOf(entry).population)));

function sizeOf(entry: Entry, isHome: boolean): number {
  // The regions of other countries are less known than their cities are.
  if (entry.kind === 'region') return entry.population * (isHome ? 1 : 1 / 4);
  if (entry.kind === 'city') return entry.population * (entry.rank === 'capital' ? 3 : 1);
  return 2 * Math.max(entry.population, 1e6);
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

/** The town that a language's `prefers` names, for readers in one of some countries or for all. */
function preferred({ name, qualifier }: Candidates, language: string, homes: string[]): Entry | undefined {
  const { prefers } = placeWords(language);
  const meant = !qualifier && [...homes, 'all'].map((home) => prefers.get(`${home} ${name}`)).find(Boolean);
  return meant ? inTable(meant).find(({ kind }) => kind === 'city') : undefined;
}

/** With `isAway`, the place is likely to be far off, as one is whose time is asked for. */
export function choose(
  found: Candidates,
  context: SlotContext,
  isAway: boolean,
): [chosen: Entry, others: Entry[]] {
  const { entries } = found;
  const homes = isAway ? [] : homesOf(context);
  const first = preferred(found, context.language, homes);
  if (!first && entries.length === 1) return [entries[0]!, []];

  function weightOf(entry: Entry): number {
    if (homes.includes(entry.country)) return sizeOf(entry, true) * nearnessOf(entry);
    const isHome = entry.country === context.reader.country;
    return sizeOf(entry, isHome) * (isHome ? LEAST_AT_HOME : 1);
  }
  const ranked = entries.toSorted((a, b) => weightOf(b) - weightOf(a));
  const isEcho = (entry: Entry) => entries.some((other) => isEchoOf(entry, other));
  const chosen = first ?? ranked.find((entry) => !isEcho(entry))!;
  const isOffered = (entry: Entry) =>
    entry.row !== chosen.row &&
    (!isEcho(entry) || (entry.kind === 'region' && entry.code)) &&
    weightOf(entry) > weightOf(chosen) * WORTH_OFFERING;
  return [chosen, ranked.filter(isOffered).slice(0, MOST_OFFERED)];
}
