import { currentZone } from '../zone-rules';
import { isDoubtedTown } from './doubted';
import { placeKey } from './key';
import { table, type Area, type Entry } from './table';
import { placeWords } from './words';

export interface Place {
  kind: 'city' | 'region' | 'country';
  /** `Portland` */
  name: string;
  /** Tells it from its namesakes: `Portland, Maine, United States`. */
  label: string;
  /** For a region this is its largest city's, and for a country its capital's. So are `longitude` and `zone`. */
  latitude: number;
  longitude: number;
  zone: string;
  /** `US` */
  country: string;
  /** The region that it is, or is in: `Maine`. */
  region?: string;
  /** `ME`, in the United States, Canada, Australia and Brazil. */
  regionCode?: string;
  /** That of a town's centre, in the United States: `Cumberland County`. */
  county?: string;
  /** Of a city or a country, if it is known. */
  population?: number;
  /** The population was counted or estimated in this year or before it. */
  populationYear?: number;
  /** A town's population is known to be far out. It still tells a city from a village, but is not one to show. */
  isPopulationDoubted?: true;
  /** Of a region, if it is known. */
  capital?: Place;
  /** The box around the towns of a region or a country, less its far islands. */
  bounds?: [south: number, west: number, north: number, east: number];
  /** One city for each zone of a region or a country, the main one first. A city has none. */
  cities: Place[];
  /** Up to two others of that name that the reader may have meant. */
  others: Place[];
  /** The region that it is in, or else the country. A country has none. */
  parent(): Place | undefined;
  /** The same place, named in another language. */
  in(language: string): Place;
}

function nameIn({ kind, name, country, translations }: Entry, language: string): string {
  const { shown } = placeWords(language);
  const own = shown.size && kind !== 'country' && shown.get(`${country} ${placeKey(name)}`);
  return own || (translations?.[language] ?? name);
}

function regionOf(entry: Entry): Area | undefined {
  const area = entry.kind === 'city' ? entry.area : entry;
  return area.kind === 'region' ? area : undefined;
}

/** The region, where it helps to tell which town is meant. */
function whereabouts(entry: Entry): Area | undefined {
  const region = regionOf(entry);
  if (entry.kind !== 'city' || !region || placeKey(region.name).includes(placeKey(entry.name)))
    return undefined;
  return region.code || (entry.rank !== 'capital' && entry.population < 1e6) ? region : undefined;
}

function labelOf(entry: Entry, language: string, saysKind: boolean): string {
  const { kinds, joint, largestFirst } = placeWords(language);
  const word = saysKind && kinds.find(({ kind }) => kind === entry.kind)?.written;
  // With no joint, a region that has no name in the language would run into the others.
  const region = [whereabouts(entry) ?? []]
    .flat()
    .filter(({ translations }) => joint || translations?.[language]);
  const around = entry.kind === 'country' ? [] : [...region, table().countryOf(entry)];
  const name = nameIn(entry, language) + (word ? ` (${word})` : '');
  const parts = [...new Set([name, ...around.map((area) => nameIn(area, language))])];
  return (largestFirst ? parts.reverse() : parts).join(joint);
}

/** Whether `other`'s plain label would be read as `chosen`, as that of the state of New York would. */
const isShadowed = (other: Entry, chosen: Entry): boolean =>
  other.kind === 'country' || (other.kind === 'region' && other.country === chosen.country);

export function describe(entry: Entry, locale: string, others: Entry[] = [], saysKind = false): Place {
  const language = locale.split('-')[0]!;
  const region = regionOf(entry);
  const cities = entry.kind === 'city' ? [] : entry.clocks.map((row) => table().town(row));
  const { latitude, longitude, zone } = entry.kind === 'city' ? entry : cities[0]!;
  return {
    kind: entry.kind,
    name: nameIn(entry, language),
    label: labelOf(entry, language, saysKind),
    latitude,
    longitude,
    zone: currentZone(zone),
    country: entry.country,
    region: region && nameIn(region, language),
    regionCode: region?.code,
    county: (entry.kind === 'city' && entry.county) || undefined,
    population: (entry.kind !== 'region' && entry.population) || undefined,
    populationYear: entry.population ? entry.year : undefined,
    isPopulationDoubted: isDoubtedTown(entry) || undefined,
    capital:
      entry.kind === 'region' && entry.capital ? describe(table().town(entry.capital), language) : undefined,
    bounds: entry.kind === 'city' ? undefined : [...entry.bounds],
    cities: cities.map((city) => describe(city, language)),
    others: others.map((other) => describe(other, language, [], isShadowed(other, entry))),
    parent() {
      if (entry.kind === 'country') return undefined;
      return describe(entry.kind === 'city' ? entry.area : table().countryOf(entry), language);
    },
    in: (another) => describe(entry, another, others, saysKind),
  };
}
