// Countries and their regions, made up of their towns.
import { iso31662 } from 'iso-3166';
import { CLDR_YEAR, currentRegions, groupBy, placeKey, territories } from './sources.mjs';

/** Where people write a region's code after a town. GeoNames' own codes are the postal ones for the United States. */
const CODED = ['CA', 'AU', 'BR'];

/** In degrees. Towns beyond such a gap are far islands, unless they are many. */
const GAP = 3;

function withoutOutliers(towns, axis) {
  const clusters = [];
  for (const town of towns.toSorted((a, b) => a[axis] - b[axis])) {
    if (!clusters.length || town[axis] - clusters.at(-1).at(-1)[axis] > GAP) clusters.push([]);
    clusters.at(-1).push(town);
  }
  const [main] = clusters.toSorted((a, b) => b.length - a.length);
  const isOverDateLine = (cluster) => Math.abs(cluster[0][axis] - main[0][axis]) > 180;
  return clusters
    .filter((each) => each === main || (each.length > towns.length / 10 && !isOverDateLine(each)))
    .flat();
}

/** South, west, north and east. */
function boundsOf(towns) {
  const core = withoutOutliers(withoutOutliers(towns, 'longitude'), 'latitude');
  const [[south, north], [west, east]] = ['latitude', 'longitude'].map((axis) => {
    const values = core.map((town) => town[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const margin = 0.05 + (most - least) / 20;
    return [least - margin, most + margin];
  });
  return [south, west, north, east].map((edge) => Number(edge.toFixed(2)));
}

/** A district's people are counted in its city. */
const ownPopulation = ({ rank, population }) => (rank === 'district' ? 0 : population);

function toArea(towns, fields) {
  const largestFirst = towns.toSorted((a, b) => ownPopulation(b) - ownPopulation(a));
  const capital = fields.kind === 'country' && largestFirst.find(({ rank }) => rank === 'capital');
  const ranked = capital ? [capital, ...largestFirst] : largestFirst;
  // A village alone does not give a whole area a second time.
  const byZone = groupBy(
    ranked.filter((town, at) => !at || ownPopulation(town) >= 2000),
    ({ zone }) => zone,
  );
  return {
    population: towns.reduce((sum, town) => sum + ownPopulation(town), 0),
    bounds: boundsOf(towns),
    clocks: [...byZone.values()].map(([first]) => first),
    towns,
    ...fields,
  };
}

function codeOf(country, admin1, name) {
  if (country === 'US') return admin1;
  if (!CODED.includes(country)) return undefined;
  const region = iso31662.find((each) => each.parent === country && placeKey(each.name) === placeKey(name));
  return region?.code.slice(3);
}

/** GeoNames marks a town that is not the capital, or is only one of two. */
const WITHOUT_SEAT = ['Delhi', 'Ladakh'];

/** None where GeoNames marks several towns, as it does where a region has been merged or its seat has moved. */
function seatOf(towns) {
  const seats = towns.filter(({ admin1, older }) => older.feature === 'PPLA' && older.admin1 === admin1);
  return seats.length === 1 ? seats[0] : undefined;
}

/** Also gives each town its `area`. */
export function areasOf(towns) {
  const regionNames = new Map(currentRegions.map(({ code, name }) => [code, name]));
  return [...groupBy(towns, ({ country }) => country)].flatMap(([country, all]) => {
    const whole = toArea(all, {
      kind: 'country',
      country,
      population: Number(territories[country]._population),
      year: CLDR_YEAR,
    });
    const regions = [...groupBy(all, ({ admin1 }) => admin1)].flatMap(([admin1, some]) => {
      const code = `${country}.${admin1}`;
      const name = regionNames.get(code);
      if (!name) return [];
      // Where regions were redrawn, the code's older names are another region's.
      const isAsBefore = some.filter(({ older }) => older.admin1 === admin1).length > some.length / 2;
      return toArea(some, {
        kind: 'region',
        country,
        name,
        id: isAsBefore ? code : undefined,
        code: codeOf(country, admin1, name),
        capital: isAsBefore && !WITHOUT_SEAT.includes(name) ? seatOf(some) : undefined,
      });
    });
    for (const area of [whole, ...regions]) for (const town of area.towns) town.area = area;
    return [whole, ...regions];
  });
}
