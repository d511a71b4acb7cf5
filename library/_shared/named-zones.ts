// Reads the name of a zone, or of a place that has one.
import { fixedZone, HOUR, MINUTE, offsetAt } from './clock';
import { labelOf, otherPlacesNote } from './place-labels';
import { findPlace, type Place } from './places';
import type { Reader } from './reader';
import { currentZone, findZoneName, zonesOfCountry } from './zones';

export interface Clock {
  zone: string;
  /** A city that keeps this time. */
  city?: string;
}

export interface FoundZone {
  /** The place, if the query named one. */
  label?: string;
  /** The main one first. */
  clocks: Clock[];
  note?: string;
}

/** People write `EST` all year round, so an abbreviation stands for its region's time on the day. */
const REGIONS: [RegExp, string][] = [
  [/^(e[sd]?t|(us )?eastern|east coast)$/, 'America/New_York'],
  [/^(c[sd]?t|(us )?central)$/, 'America/Chicago'],
  [/^(m[sd]?t|(us )?mountain)$/, 'America/Denver'],
  [/^(p[sd]?t|(us )?pacific|west coast)$/, 'America/Los_Angeles'],
  [/^ak[sd]t$/, 'America/Anchorage'],
  [/^(hst|hawaiian)$/, 'Pacific/Honolulu'],
  [/^(a[sd]t|atlantic)$/, 'America/Halifax'],
  [/^(bst|british)$/, 'Europe/London'],
  [/^(ces?t|central european?)$/, 'Europe/Paris'],
  [/^(ees?t|eastern european?)$/, 'Europe/Athens'],
  [/^(ae[sd]?t|australian eastern)$/, 'Australia/Sydney'],
  [/^ac[sd]t$/, 'Australia/Adelaide'],
  [/^awst$/, 'Australia/Perth'],
  [/^nz[sd]?t$/, 'Pacific/Auckland'],
  [/^(ist|indian)$/, 'Asia/Kolkata'],
  [/^(utc|zulu|(coordinated )?universal)$/, 'UTC'],
  [/^(gmt|greenwich mean)$/, '+00:00'],
];

const STEADY = new Map(
  Object.entries({
    jst: 'Asia/Tokyo',
    kst: 'Asia/Seoul',
    sgt: 'Asia/Singapore',
    hkt: 'Asia/Hong_Kong',
    pkt: 'Asia/Karachi',
    pht: 'Asia/Manila',
    wib: 'Asia/Jakarta',
    msk: 'Europe/Moscow',
    sast: 'Africa/Johannesburg',
    brt: 'America/Sao_Paulo',
  }),
);

/** Abbreviations that mean something else at home. */
const AT_HOME = new Map(
  Object.entries({
    'ist IE': 'Europe/Dublin',
    'ist IL': 'Asia/Jerusalem',
    'cst CN': 'Asia/Shanghai',
    'cst TW': 'Asia/Taipei',
    'bst BD': 'Asia/Dhaka',
    'ast SA': 'Asia/Riyadh',
    'pst PH': 'Asia/Manila',
  }),
);

function readOffset(text: string): string | undefined {
  const [, sign, hours, minutes = 0] = /^(?:utc|gmt) ?([+-]) ?(\d\d?)(?::?([03]0|45))?$/.exec(text) ?? [];
  if (!sign || Number(hours) > 14) return undefined;
  return fixedZone(Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * MINUTE));
}

function readZone(text: string, { country }: Reader): string | undefined {
  const name = text.replace(/ (standard|daylight( savings?)?|summer)$/, '');
  return (
    AT_HOME.get(`${name} ${country}`) ??
    STEADY.get(name) ??
    REGIONS.find(([pattern]) => pattern.test(name))?.[1] ??
    readOffset(name) ??
    (name.includes('/') ? findZoneName(name) : undefined)
  );
}

/** One clock for each of the zones in a place. */
function clocksOf({ kind, cities, country }: Place): Clock[] {
  const outlying = kind === 'country' && country !== 'CN' ? zonesOfCountry(country) : [];
  const all = [
    ...cities.map(({ zone, name }) => ({ zone, city: name })),
    ...outlying.map(({ name, mainCities }) => ({ zone: name, city: mainCities[0] })),
  ];
  const firsts = new Map(all.toReversed().map((clock) => [clock.zone, clock]));
  return all
    .filter((clock) => firsts.get(clock.zone) === clock)
    .map(({ zone, city }) => ({ zone: currentZone(zone), city }));
}

/** The first of the clocks for each time that they show at an instant. */
export function distinctClocks(clocks: Clock[], instant: number): (Clock & { offset: number })[] {
  const timed = clocks.map((clock) => ({ ...clock, offset: offsetAt(clock.zone, instant) }));
  return timed.filter((clock) => clock === timed.find(({ offset }) => offset === clock.offset));
}

/** Reads `jst`, `pacific time`, `utc+2`, `europe/oslo` or a place. */
export async function findZone(
  given: string,
  reader: Reader,
  isPlace: boolean,
): Promise<FoundZone | undefined> {
  const text = given.replace(/^the |(?:'s)? time( ?zone)?$/g, '');
  if (/^(my|local|here|my local)$/.test(text))
    return reader.zone ? { label: 'Your time', clocks: [{ zone: reader.zone }] } : undefined;
  const zone = readZone(text, reader);
  if (zone) return { clocks: [{ zone: currentZone(zone) }] };
  const found = await findPlace(text, reader, isPlace);
  if (!found || found.place.cities[0]!.isZoneGuessed) return undefined;
  return { label: labelOf(found.place), clocks: clocksOf(found.place), note: otherPlacesNote(found) };
}
