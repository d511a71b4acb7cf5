// Writes tables/places.gz, in the format that src/node/kit/places/table.ts describes.
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { areasOf } from './areas.mjs';
import { confirmCounties } from './counties.mjs';
import { namesOf } from './names.mjs';
import { englishWords, groupBy, placeKey } from './sources.mjs';
import { joinTowns } from './towns.mjs';
import { compareZones, addZones } from './zones.mjs';

const VERSION = 1;

const round = (degrees) => Number(degrees.toFixed(3));

const towns = joinTowns().sort((a, b) => a.latitude - b.latitude);
addZones(towns);
console.log(confirmCounties(towns));
const areas = areasOf(towns);
const places = [...areas, ...towns];
const zones = [...new Set(towns.map(({ zone }) => zone))].sort();
for (const [row, place] of places.entries()) Object.assign(place, { row }, namesOf(place));

const areaLines = areas.map(
  ({ kind, name, country, code, population, year, bounds, clocks, capital, translations }) =>
    JSON.stringify({
      kind,
      name,
      country,
      code,
      population,
      year,
      bounds,
      clocks: clocks.map(({ row }) => row),
      capital: capital?.row,
      translations,
    }),
);

const townLines = towns.map((town) => {
  const { name, latitude, longitude, population, area, zone, translations } = town;
  const cells = [
    name,
    round(latitude),
    round(longitude),
    population,
    area.row,
    zones.indexOf(zone),
    town.older.year,
    town.county ?? '',
    town.rank,
    translations,
  ];
  return JSON.stringify(cells.slice(0, cells.findLastIndex((cell, at) => cell || at < 7) + 1));
});

/** `Long Beach` is a name, but a region such as `North West` may be no more than its words. */
const isEnglish = (key, bearers) =>
  englishWords.has(key) ||
  (bearers.every(({ row }) => places[row].kind === 'region') &&
    key.split(' ').every((word) => englishWords.has(word)));

const entries = places.flatMap(({ row, keys, code }) => [
  ...[...keys].map(([key, languages]) => ({ key, row, entry: [row, ...languages].join(':') })),
  ...(code ? [{ key: placeKey(code), row, entry: `${row}:code` }] : []),
]);
const nameLines = [...groupBy(entries, ({ key }) => key)]
  .map(
    ([key, some]) =>
      `${key}\t${some.map(({ entry }) => entry).join(' ')}${isEnglish(key, some) ? '\ten' : ''}`,
  )
  .map((line) => Buffer.from(line))
  .sort(Buffer.compare);

const header = { version: VERSION, areas: areas.length, towns: towns.length, names: nameLines.length, zones };
const text = `${[JSON.stringify(header), ...areaLines, ...townLines, ...nameLines].join('\n')}\n`;
const packed = gzipSync(text, { level: 9 });
writeFileSync(new URL('../../tables/places.gz', import.meta.url), packed);

console.log(compareZones(towns));
console.log(
  `${towns.length} towns, ${areas.length} areas and ${nameLines.length} names, in ${packed.length} bytes.`,
);
