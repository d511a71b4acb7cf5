// How every answer reads the name of a place. The tables load on first use.
import { countries } from 'countries-list';
import { cityIndex, isCapital, type City, type Place } from './cities';
import { countryName, findCountry, placeKey, type CountryCode } from './countries';
import { EVERYDAY, NICKNAMES, NOT_PLACES, WORDLIKE_CODES } from './place-words';
import type { Reader } from './reader';
import { distance, findTowns } from './towns';

export type { City, Place };

export interface FoundPlace {
  place: Place;
  /** Others of that name that the reader may have meant. */
  others: Place[];
}

const LARGE = 250_000;

function weightOf({ kind, country, population }: Place, home: string): number {
  const size = kind === 'country' ? 5 * Math.max(population, 1e6) : population;
  return size * (country === home ? 3 : 1);
}

async function countryPlace(code: CountryCode): Promise<Place[]> {
  const known = cityIndex().countries.get(code);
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
  const { byName, states } = cityIndex();
  if (within === 'state') return byName.get(name)?.filter(({ kind }) => kind === 'region') ?? [];
  const code = findCountry(name);
  const named = [...(code ? await countryPlace(code) : []), ...(byName.get(name) ?? [])];
  const state = states.get(name.toUpperCase());
  if (state && !named.length && (isPlace ? name !== 'me' : !WORDLIKE_CODES.has(name))) named.push(state);
  if (name === 'washington') named.push(...byName.get('washington dc')!);
  return named.filter((place) => !named.some((other) => isEchoOf(place, other)) && liesIn(place, within));
}

/** A region that bears the name of its own city adds nothing, nor does the one city of a city state. */
function isEchoOf(place: Place, other: Place): boolean {
  if (place === other || place.country !== other.country) return false;
  return other.kind === 'country' || (place.kind === 'region' && other.region === place.name);
}

const isSame = (town: City, place: Place): boolean =>
  town.country === place.country && (place.kind !== 'city' || distance(town, place.cities[0]!) < 0.4);

function isLikely(place: Place, name: string, isPlace: boolean): boolean {
  const { kind, population } = place;
  if (kind === 'country' || (kind === 'region' && place.regionCode)) return true;
  if (NOT_PLACES.has(name)) return isPlace && population >= 100_000;
  if (!isPlace && EVERYDAY.has(name)) return false;
  if (isCapital(place)) return true;
  // `nis time` and `ely map` are as likely to hold initials.
  if (!isPlace && name.length <= 3) return population >= 1e6;
  if (name.includes(' ')) return isPlace || population >= 5000;
  // A long name is seldom a word as well.
  return population >= (isPlace || name.length >= 7 ? 15_000 : 100_000);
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
  const readings = await Promise.all(
    splitsOf(key).map(async ([name, within]) => ({
      name,
      within,
      larger: await largerPlaces(name, within, isPlace),
    })),
  );
  // The towns take a while to load, and cannot outrank a large or fully named city.
  const isSettled = readings.some(({ within, larger }) =>
    larger.some((place) => within || weightOf(place, '') >= LARGE),
  );
  for (const { name, within, larger } of readings) {
    const towns = isSettled ? [] : await findTowns(name);
    const smaller = towns.filter(
      (town) => liesIn(town, within) && !larger.some((place) => isSame(town, place)),
    );
    const [place, ...rest] = [...larger, ...smaller].sort(
      (a, b) => weightOf(b, country) - weightOf(a, country),
    );
    if (!place) continue;
    const isQualified = within && (isPlace || !/^(in|or|me|on|us)$/.test(within));
    // `the white house` is not the town in Tennessee.
    const isLandmark = /^the /i.test(text) && place.kind === 'city' && place.population < 100_000;
    if (!isQualified && (isLandmark || !isLikely(place, name, isPlace))) return undefined;
    const others = rest.filter((other) => weightOf(other, country) * 15 > weightOf(place, country));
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
