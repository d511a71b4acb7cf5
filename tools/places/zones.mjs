// Gives each town the zone whose boundary it is in, and compares that with the zone that GeoNames gives it.
import { createRequire } from 'node:module';
import { rawTimeZones } from '@vvo/tzdb';

const { find, setCache } = createRequire(import.meta.url)('geo-tz/all');

const countryOfZone = new Map([
  ...rawTimeZones.flatMap(({ group, countryCode }) => group.map((zone) => [zone, countryCode])),
  ...rawTimeZones.map(({ name, countryCode }) => [name, countryCode]),
]);

const year = new Date().getUTCFullYear();
const offsets = new Map();

/** A zone's offsets in winter and in summer. */
function offsetsOf(timeZone) {
  if (!offsets.has(timeZone)) {
    const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    const offsetIn = (month) => format.formatToParts(Date.UTC(year, month, 15)).at(-1).value;
    offsets.set(timeZone, `${offsetIn(0)} ${offsetIn(6)}`);
  }
  return offsets.get(timeZone);
}

function zoneOf({ latitude, longitude, country, older }) {
  // Official time in all of China is Beijing's.
  if (country === 'CN') return 'Asia/Shanghai';
  const found = find(latitude, longitude);
  if (found.includes(older.zone)) return older.zone;
  // A point on a coast or a border may fall in the sea, or in the next country.
  return found.find((zone) => countryOfZone.get(zone) === country) ?? older.zone;
}

export function addZones(towns) {
  const boundaries = new Map();
  setCache({ store: boundaries });
  for (const town of towns) {
    // They take a gigabyte in all.
    if (boundaries.size > 2000) boundaries.clear();
    town.zone = zoneOf(town);
  }
}

/** Lists the towns whose clocks the two sources disagree on. */
export function compareZones(towns) {
  const differing = towns.filter(({ zone, older }) => offsetsOf(zone) !== offsetsOf(older.zone));
  return [
    ...differing
      .map(
        ({ name, country, population, zone, older }) =>
          `${country} ${older.zone} → ${zone}: ${name} (${population})`,
      )
      .sort(),
    `GeoNames has another time for ${differing.length} of ${towns.length} towns.`,
  ].join('\n');
}
