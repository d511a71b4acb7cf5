// The larger cities, and the regions and countries that they are in, by name.
import { createRequire } from 'node:module';
import { countries } from 'countries-list';
import { LEFT_OUT, REGION_CODES, RENAMED, ZONES } from './city-corrections';
import { countryName, isCountry, placeKey } from './countries';
import { groupOf } from './zones';

export interface Place {
  kind: 'city' | 'region' | 'country';
  name: string;
  region?: string;
  /** `TX` */
  regionCode?: string;
  /** The code of its country. */
  country: string;
  population: number;
  /** A city lists itself. A region lists its largest city first, and a country its capital. */
  cities: City[];
}

export interface City extends Place {
  latitude: number;
  longitude: number;
  zone: string;
  /** For a town whose region is not known: a larger city close by, or `''`. */
  near?: string;
  /** A small town by the border of a zone may be on either side. */
  isZoneGuessed?: boolean;
}

export function createCity(fields: Omit<City, 'kind' | 'cities'>): City {
  const city: City = { ...fields, kind: 'city', cities: [] };
  city.cities.push(city);
  return city;
}

/** Regions whose names say nothing without their country. */
const VAGUE =
  /^((north|south|east|west)(ern|land)? ?)+$|^(cent(ral|re|er)|coast|bay|gulf|lakes|rivers|delta|pool|unity)$/;

function loadCities(): City[] {
  const { cityMapping }: typeof import('city-timezones') = createRequire(import.meta.url)('city-timezones');
  return cityMapping
    .filter(({ timezone, iso2 }) => groupOf(timezone)?.countryCode === iso2)
    .filter(({ city, province }) => !LEFT_OUT.includes(`${city}, ${province}`))
    .map(({ city, province, state_ansi, iso2, lat, lng, pop, timezone }) =>
      createCity({
        name: RENAMED[city] ?? city.replace(/^Ft\./, 'Fort'),
        region: province || undefined,
        regionCode: state_ansi ?? REGION_CODES[province],
        country: iso2,
        latitude: lat,
        longitude: lng,
        population: pop,
        zone: ZONES[`${city}, ${province}`] ?? ZONES[province] ?? ZONES[timezone] ?? timezone,
      }),
    )
    .sort((a, b) => b.population - a.population);
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

const populationOf = (cities: City[]): number => cities.reduce((sum, { population }) => sum + population, 0);

function toRegion(cities: City[]): Place {
  const { region = '', regionCode, country } = cities[0]!;
  return { kind: 'region', name: region, regionCode, country, cities, population: populationOf(cities) };
}

export const isCapital = ({ name, country }: Place): boolean =>
  isCountry(country) && placeKey(countries[country].capital) === placeKey(name);

function toCountry(country: string, largestFirst: City[]): Place {
  const first = largestFirst.find(isCapital);
  const cities = first ? [first, ...largestFirst.filter((city) => city !== first)] : largestFirst;
  return { kind: 'country', name: countryName(country), country, cities, population: populationOf(cities) };
}

/** The package knows only the counties of the United Kingdom. */
function homeNations(cities: City[]): Place[] {
  const capitals = {
    England: 'London',
    Scotland: 'Edinburgh',
    Wales: 'Cardiff',
    'Northern Ireland': 'Belfast',
  };
  return Object.entries(capitals).map(([name, capital]) => ({
    ...toRegion(cities.filter((city) => city.name === capital && city.country === 'GB')),
    name,
    population: 2e6,
  }));
}

function buildIndex() {
  const cities = loadCities();
  const byRegion = groupBy(cities, ({ country, region }) => `${country} ${region}`);
  const regions = [...[...byRegion.values()].map(toRegion), ...homeNations(cities)].filter(
    ({ name }) => name && !VAGUE.test(placeKey(name)),
  );
  const byCountry = groupBy(cities, ({ country }) => country);
  return {
    byName: groupBy<Place>([...cities, ...regions], ({ name }) => placeKey(name)),
    countries: new Map([...byCountry].map(([code, cities]) => [code, toCountry(code, cities)])),
    states: new Map(
      regions.filter(({ country }) => country === 'US').map((state) => [state.regionCode, state]),
    ),
  };
}

let index: ReturnType<typeof buildIndex> | undefined;

export const cityIndex = () => (index ??= buildIndex());
