import {
  formatNumber,
  greatCircle,
  remember,
  type Fact,
  type Place,
  type Translate,
} from 'spice-runtime/kit';
import generated from './countries.json';

interface Country {
  /** In km². */
  area?: number;
  /** An M49 code. */
  subregion?: string;
  neighbours: string[];
  isPopulationDoubted?: boolean;
}

/** Written by tools/places/countries.mjs. */
const COUNTRIES: Partial<Record<string, Country>> = generated;

const KM_PER_MILE = 1.609344;
const DIRECTIONS = ['n', 'ne', 'e', 'se', 's', 'sw', 'w', 'nw'];

/** In kilometres. Nearer, a town is a part of the city. Further, a great circle's heading is not what a map shows. */
const [NEAREST, FURTHEST] = [8, 2000];

export interface Style {
  t: Translate;
  inMiles: boolean;
}

const formatsFor = remember((locale) => ({
  list: new Intl.ListFormat(locale),
  regions: new Intl.DisplayNames(locale, { type: 'region' }),
}));

const countryFacts = ({ kind, country }: Place) => (kind === 'country' ? COUNTRIES[country] : undefined);

export function subregionOf(place: Place, { t }: Style): string | undefined {
  const code = countryFacts(place)?.subregion;
  return code && formatsFor(t.locale).regions.of(code);
}

/** A country's is an estimate, whose last digits mean nothing. */
export function populationOf(place: Place, { t }: Style): string | undefined {
  const { population, kind } = place;
  if (!population || countryFacts(place)?.isPopulationDoubted || place.isPopulationDoubted) return undefined;
  const isRounded = kind === 'country' && population >= 1e6;
  return formatNumber(population, t.locale, isRounded ? { maximumSignificantDigits: 3 } : {});
}

export function areaOf(place: Place, { t, inMiles }: Style): string | undefined {
  const area = countryFacts(place)?.area;
  if (!area) return undefined;
  const value = inMiles ? area / KM_PER_MILE ** 2 : area;
  const size = formatNumber(
    value,
    t.locale,
    value < 100 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 0 },
  );
  return t(inMiles ? 'squareMiles' : 'squareKilometres', { size });
}

/** GeoNames files an independent city, such as Richmond, under a county that is named for it. */
export const isIndependent = ({ county = '' }: Place): boolean => /^City of |^Carson City$/.test(county);

/** How far a town lies, and which way, from the main city of its region. */
export function bearingOf(town: Place, { t, inMiles }: Style): string | undefined {
  const city = town.parent()?.cities[0];
  if (!city || town.kind !== 'city') return undefined;
  const { kilometres, bearing } = greatCircle(city, town);
  if (kilometres < NEAREST || kilometres > FURTHEST) return undefined;
  const distance = formatNumber(Math.round(inMiles ? kilometres / KM_PER_MILE : kilometres), t.locale, {
    style: 'unit',
    unit: inMiles ? 'mile' : 'kilometer',
    maximumSignificantDigits: 2,
  });
  const direction = t(`directions.${DIRECTIONS[Math.round(bearing / 45) % 8]}`);
  return t('away', { town: town.name, distance, direction, city: city.name });
}

/** In which part of its country a region lies, if it is near an edge. */
export function quarterOf(region: Place, { t }: Style): string | undefined {
  const [own, whole] = [region.bounds, region.parent()?.bounds];
  if (!own || !whole) return undefined;
  const spans = [whole[2] - whole[0], whole[3] - whole[1]];
  const shares = spans.map((span, axis) => ((own[axis]! + own[axis + 2]!) / 2 - whole[axis]!) / span);
  if (shares.some((share) => share < 0 || share > 1)) return undefined;
  // A long, thin country has no sides to speak of.
  const sideOf = (axis: number, low: string, high: string) =>
    spans[axis]! < spans[1 - axis]! / 3 ? '' : shares[axis]! < 0.3 ? low : shares[axis]! > 0.7 ? high : '';
  const side = sideOf(0, 's', 'n') + sideOf(1, 'w', 'e');
  return side ? t('quarter', { region: region.name, direction: t(`directions.${side}`) }) : undefined;
}

/** All that is known of a place, but for the topic that the card leads with. */
export function factsOf(place: Place, leading: string, style: Style): Fact[] {
  const { t } = style;
  const { list, regions } = formatsFor(t.locale);
  const count = populationOf(place, style);
  const values = {
    county: !isIndependent(place) && place.county,
    capital: place.capital?.name,
    population: count && t('dated', { count, year: String(place.populationYear) }),
    area: areaOf(place, style),
    neighbours: list.format((countryFacts(place)?.neighbours ?? []).map((code) => regions.of(code)!)),
  };
  return Object.entries(values).flatMap(([name, value]) =>
    value && name !== leading ? { label: t(`labels.${name}`), value } : [],
  );
}
