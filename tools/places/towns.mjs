// Joins today's towns to their older rows, which have the ids and populations. No id is common to both.
import { currentCounties, currentTowns, groupBy, olderTowns, placeKey } from './sources.mjs';

const GONE = ['PPLH', 'PPLQ', 'PPLW', 'PPLCH'];
const SMALLEST = 1000;

/** A town that GeoNames can spell in this many ways is known abroad, however small it is. */
const FAMOUS = 20;

function rankOf({ feature, spellings }) {
  if (feature === 'PPLC') return 'capital';
  if (feature === 'PPLX') return 'district';
  return spellings.length >= FAMOUS ? 'famous' : '';
}

const apart = (a, b) => Math.hypot(a.latitude - b.latitude, a.longitude - b.longitude);
const byName = (town, name = town.name) => `${town.country} ${placeKey(name)}`;
const byPoint = (town) => `${town.latitude.toFixed(3)} ${town.longitude.toFixed(3)}`;

export function joinTowns() {
  const counties = new Map(currentCounties.map(({ code, name }) => [code, name]));
  const towns = currentTowns.map(({ name, lat, lng, country, admin1, admin2 }) => ({
    name,
    latitude: Number(lat),
    longitude: Number(lng),
    country,
    admin1,
    county: country === 'US' ? counties.get(`US.${admin1}.${admin2}`) : undefined,
  }));
  const [named, placed] = [groupBy(towns, (town) => byName(town)), groupBy(towns, byPoint)];
  const candidatesInTurn = [
    (older) => placed.get(byPoint(older))?.filter((town) => byName(town) === byName(older)),
    (older) => named.get(byName(older)),
    (older) => placed.get(byPoint(older)),
    (older) => older.spellings.flatMap((name) => named.get(byName(older, name)) ?? []),
  ];

  let unjoined = olderTowns.toSorted((a, b) => b.population - a.population);
  for (const candidatesFor of candidatesInTurn) {
    unjoined = unjoined.filter((older) => {
      const [town] = (candidatesFor(older) ?? [])
        .filter((each) => !each.older && apart(each, older) < (older.population > 50_000 ? 1 : 0.3))
        .sort((a, b) => apart(a, older) - apart(b, older));
      if (town) Object.assign(town, { older, id: older.id, population: older.population });
      return !town;
    });
  }
  return towns
    .filter(({ name, older }) => older && !GONE.includes(older.feature) && !/\d/.test(name))
    .map((town) => ({ ...town, name: town.name.replace(/-shi$| \([A-Z]+\)$/, ''), rank: rankOf(town.older) }))
    .filter(({ population, rank }) => population >= SMALLEST || rank === 'capital' || rank === 'famous');
}
