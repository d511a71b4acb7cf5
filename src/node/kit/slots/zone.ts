import { fixedZone, formatOffset, HOUR, MINUTE } from '../../../shared/kit/clock';
import { fold } from '../../../shared/sentences/fold';
import type { Reading, Slot, SlotContext } from '../../../shared/sentences/slot';
import type { Place } from '../places/describe';
import { findPlace } from '../places/find';
import { table } from '../places/table';
import { wordsOn } from '../words';
import { currentZone, ianaZone, zonesKeeping } from '../zone-rules';

export interface Zone {
  /** People write `EST` all year round, so for an abbreviation this is its region's zone: `America/New_York`. */
  zone: string;
  /** What was typed, if it names one offset. */
  exact?: {
    /** `AEST` */
    name: string;
    /** `+10:00` */
    zone: string;
    /** The zones that keep it all year, under that name: `Australia/Brisbane`. */
    keptIn: readonly string[];
  };
  /** If it was named by a place. */
  place?: Place;
  /** The words were `my time` or the like. */
  isOwn?: boolean;
}

/** `languages/<language>/zones.yaml` */
interface Written {
  /** `country` keeps an entry to readers there. `exact` gives hours ahead of UTC, and its abbreviations are in capitals. */
  zones: { zone: string; country?: string; names?: string[]; exact?: Record<string, number> }[];
  before?: string[];
  after?: string[];
  own?: string[];
  ordinary?: string[];
}

const OFFSET = /^(?:utc|gmt) ?([+−-]) ?(\d\d?)(?:[:.]?(00|30|45))?$/;
const WIDEST_OFFSET = 14;

function prepare({ zones, before = [], after = [], own = [], ordinary = [] }: Written) {
  const byName = new Map<string, (Zone & { country?: string })[]>();
  for (const { zone, country, names = [], exact = {} } of zones) {
    for (const name of [...names, ...Object.keys(exact)]) {
      const hours = exact[name];
      const value = {
        zone,
        country,
        exact:
          hours === undefined
            ? undefined
            : { name, zone: fixedZone(hours * HOUR), keptIn: zonesKeeping(zone, hours * HOUR) },
      };
      byName.set(fold(name), [value, ...(byName.get(fold(name)) ?? [])]);
    }
  }
  return {
    byName,
    before: before.map(fold),
    after: after.map(fold),
    own: own.map(fold),
    ordinary: ordinary.map(fold),
  };
}

const wordsIn = wordsOn('zones', prepare);

function readOffset(text: string): Zone | undefined {
  const [, sign, hours, minutes = 0] = OFFSET.exec(text) ?? [];
  if (!sign || Number(hours) > WIDEST_OFFSET) return undefined;
  const offset = (sign === '+' ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
  return {
    zone: fixedZone(offset),
    exact: { name: formatOffset(offset), zone: fixedZone(offset), keptIn: [] },
  };
}

function readName(name: string, { language, reader }: SlotContext): Zone | undefined {
  if (wordsIn(language)?.own.includes(name))
    return reader.zone ? { zone: reader.zone, isOwn: true } : undefined;
  // English abbreviations are used in every language.
  const meanings = wordsIn(language)?.byName.get(name) ?? wordsIn('en')!.byName.get(name);
  const meant = meanings?.find(({ country }) => !country || country === reader.country);
  if (meant) return { zone: currentZone(meant.zone), exact: meant.exact && { ...meant.exact } };
  const iana = name.includes('/') && ianaZone(name);
  return iana ? { zone: currentZone(iana) } : readOffset(name);
}

/** `tokyo`, for `the tokyo time zone`. */
function withoutAffixes(text: string, language: string): [name: string, hasSuffix: boolean] {
  const { before = [], after = [] } = wordsIn(language) ?? {};
  const suffix = after.find((words) => text.endsWith(words));
  const prefix = before.find((words) => text.startsWith(words));
  return [text.slice(prefix?.length, suffix ? -suffix.length : undefined), Boolean(suffix)];
}

function read(typed: string, context: SlotContext): Reading<Zone> | undefined {
  const text = fold(typed);
  const [name, hasSuffix] = withoutAffixes(text, context.language);
  const named = readName(name, context);
  if (named)
    return { value: named, doubtful: !hasSuffix && wordsIn(context.language)?.ordinary.includes(name) };
  const found =
    findPlace(typed, context, true) ?? (name === text ? undefined : findPlace(name, context, true));
  return found && { value: { zone: found.value.zone, place: found.value }, doubtful: found.doubtful };
}

/** A time zone: `jst`, `pacific time`, `utc+2`, `europe/oslo`, `my time`, or a place. */
export function zone(): Slot<Zone> {
  table();
  return { read };
}
