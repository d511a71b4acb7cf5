// How every answer reads the name of a place. The tables load on first use.
import { countries } from 'countries-list';
import { cityIndex, type City, type Place } from './cities';
import { countryName, findCountry, placeKey, type CountryCode } from './countries';
import type { Reader } from './reader';
import { distance, findTowns } from './towns';

export type { City, Place };

export interface FoundPlace {
  place: Place;
  /** Others of that name that the reader may have meant. */
  others: Place[];
}

const NICKNAMES = new Map(
  Object.entries({
    ...{ nyc: 'new york', 'new york city': 'new york', la: 'los angeles', sf: 'san francisco' },
    ...{ dc: 'washington dc', vegas: 'las vegas', philly: 'philadelphia', rio: 'rio de janeiro' },
    ...{ bombay: 'mumbai', calcutta: 'kolkata', madras: 'chennai', bangalore: 'bengaluru', kiev: 'kyiv' },
    ...{
      peking: 'beijing',
      saigon: 'ho chi minh city',
      'ho chi minh': 'ho chi minh city',
      bavaria: 'bayern',
    },
    ...{ munchen: 'munich', koln: 'cologne', wien: 'vienna', roma: 'rome', milano: 'milan', praha: 'prague' },
    ...{ lisboa: 'lisbon', warszawa: 'warsaw', kobenhavn: 'copenhagen', goteborg: 'gothenburg' },
    ...{ nurnberg: 'nuremberg', maui: 'kahului', oahu: 'honolulu', 'quebec city': 'quebec' },
  }),
);

/** Places whose names, alone, are more often words: `reading time`, `nice weather`, `metro map`. */
const EVERYDAY = new Set(
  `split reading nice mobile male man van sale saga metro surprise enterprise paradise vista orange independence
  springs hail oral perm hue tours batman bet pest chin mono para plateau maritime highland derby corona delta
  shaping simmering erode cork ruse bong acre mesa carrefour nan mara`.split(/\s+/),
);

/** Towns that even `in` does not make a place of: `time in march`, `weather in spring`. */
const NOT_PLACES = new Set(
  `march spring summer winter sunset sunrise holiday federal central university police reservoir date best most
  much same bath deal bar bay gap salt tank fleet normal union liberty green opportunity hurricane parole
  mission wedding rugby buy manage paradise enterprise reading`.split(/\s+/),
);

const FEDERATIONS = ['US', 'CA', 'AU'];
const LARGE = 250_000;

function weightOf({ kind, country, population }: Place, home: string): number {
  const size = kind === 'country' ? 5 * Math.max(population, 1e6) : population;
  const isObscure = kind === 'region' && !FEDERATIONS.includes(country);
  return size * (country === home ? 8 : 1) * (isObscure ? 0.3 : 1);
}

async function countryPlace(code: CountryCode): Promise<Place[]> {
  const known = (await cityIndex()).countries.get(code);
  if (known) return [known];
  const towns = await findTowns(countries[code].capital || countries[code].name);
  const cities = towns.filter(({ country }) => country === code);
  return cities.length
    ? [{ kind: 'country', name: countryName(code), country: code, population: 0, cities }]
    : [];
}

/** Whether `words`, such as `tx usa`, name the region or country that a place is in, or both. */
function liesIn(place: Place, words: string): boolean {
  const nations = place.country === 'GB' ? ['england', 'scotland', 'wales', 'northern ireland'] : [];
  const regions = [place.region, place.regionCode, ...nations].flatMap((name) =>
    name ? placeKey(name) : [],
  );
  const isCountry = (name: string) => !name || findCountry(name) === place.country;
  return (
    isCountry(words) ||
    regions.some(
      (region) => `${words} `.startsWith(`${region} `) && isCountry(words.slice(region.length + 1)),
    )
  );
}

/** Each way to part `portland maine usa` into a name and where it is, the longest name first. */
function splitsOf(key: string): [name: string, within: string][] {
  const words = key.split(' ');
  return words.map((_, at) => {
    const name = words.slice(0, words.length - at).join(' ');
    return [NICKNAMES.get(name) ?? name, words.slice(words.length - at).join(' ')];
  });
}

async function largerPlaces(name: string, within: string, isPlace: boolean): Promise<Place[]> {
  const { byName, states } = await cityIndex();
  if (/^state( of \w+)?$/.test(within))
    return byName.get(name)?.filter(({ kind }) => kind === 'region') ?? [];
  const code = findCountry(name);
  const named = [...(code ? await countryPlace(code) : []), ...(byName.get(name) ?? [])];
  const state = states.get(name.toUpperCase());
  if (
    state &&
    !named.length &&
    (isPlace ? name !== 'me' : !/^(in|or|me|hi|ok|oh|id|pa|ma|co|al|ms|mt|ct|de|la)$/.test(name))
  )
    named.push(state);
  // A region that bears the name of its own city or country adds nothing.
  const isEcho = (place: Place) =>
    place.kind === 'region' && named.some((other) => other.kind !== 'region' && covers(place, other));
  return named.filter((place) => !isEcho(place) && liesIn(place, within));
}

const covers = (region: Place, other: Place): boolean =>
  other.country === region.country && (other.kind === 'country' || other.region === region.name);

const isSame = (town: City, place: Place): boolean =>
  town.country === place.country && (place.kind !== 'city' || distance(town, place.cities[0]!) < 0.4);

function isLikely({ kind, population }: Place, name: string, isPlace: boolean): boolean {
  if (kind === 'country') return true;
  if (name.includes(' ')) return isPlace || population >= 5000;
  if (isPlace) return population >= (NOT_PLACES.has(name) ? 100_000 : 15_000);
  return population >= 100_000 && !EVERYDAY.has(name) && !NOT_PLACES.has(name);
}

/**
 * Reads a text that is one place and nothing else: `lima`, `portland, maine`, `new zealand`. `isPlace` says that
 * the query's wording calls for a place, as `weather in` does; without it only a well-known name counts.
 */
export async function findPlace(
  text: string,
  { country }: Reader,
  isPlace: boolean,
): Promise<FoundPlace | undefined> {
  const key = placeKey(text);
  if (!/^\D{2,60}$/.test(key) || key.split(' ').length > 7) return undefined;
  for (const [name, within] of splitsOf(key)) {
    const larger = await largerPlaces(name, within, isPlace);
    const isSettled = larger.some((place) => within || weightOf(place, '') >= LARGE);
    const towns = isSettled ? [] : await findTowns(name);
    const smaller = towns.filter(
      (town) => liesIn(town, within) && !larger.some((place) => isSame(town, place)),
    );
    const [place, ...rest] = [...larger, ...smaller].sort(
      (a, b) => weightOf(b, country) - weightOf(a, country),
    );
    if (!place) continue;
    const isQualified = within && (isPlace || !/^(in|or|me|on|us|ok)$/.test(within));
    if (!isQualified && !isLikely(place, name, isPlace)) return undefined;
    const others = rest.filter((other) => weightOf(other, country) * 25 > weightOf(place, country));
    return { place, others: others.slice(0, 2) };
  }
}

/** Where the host says that the reader is. */
export async function ownPlace(loc: { city: string; region_name: string }, reader: Reader) {
  if (!loc.city) return undefined;
  const found =
    (await findPlace(`${loc.city} ${loc.region_name}`, reader, true)) ??
    (await findPlace(loc.city, reader, true));
  return found?.place.country === reader.country ? { ...found, others: [] } : undefined;
}

/** `Portland, Maine, United States` */
export function labelOf(place: Place): string {
  const { name, region, country, kind } = place;
  if (kind === 'country') return name;
  const near = kind === 'city' && place.cities[0]!.near;
  const isTelling =
    region && country !== 'GB' && !placeKey(region).includes(placeKey(name)) && !name.includes(',');
  return [name, near ? `near ${near}` : isTelling && region, countryName(country)].filter(Boolean).join(', ');
}

/** Says that the name was ambiguous. */
export const otherPlacesNote = ({ others }: FoundPlace): string | undefined =>
  others.length ? `Not the one you meant? There is also ${others.map(labelOf).join('; and ')}.` : undefined;
