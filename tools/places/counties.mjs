// Holds GeoNames' counties to the Census Bureau's boundaries.
import { createRequire } from 'node:module';
import { geoBounds, geoContains } from 'd3-geo';
import { feature } from 'topojson-client';
import { placeKey } from './sources.mjs';

const atlas = createRequire(import.meta.url)('us-atlas/counties-10m.json');
const counties = feature(atlas, atlas.objects.counties).features.map((shape) => ({
  shape,
  box: geoBounds(shape),
}));

const lettersOf = (name) => placeKey(name).replaceAll(' ', '');

function countyAt({ latitude, longitude }) {
  const isInBox = ([[west, south], [east, north]]) =>
    latitude >= south && latitude <= north && longitude >= west && longitude <= east;
  return counties.find(({ shape, box }) => isInBox(box) && geoContains(shape, [longitude, latitude]))?.shape
    .properties.name;
}

/** Takes the county from a town where the two differ, as they do on a county line, and says how many lost it. */
export function confirmCounties(towns) {
  const listed = towns.filter(({ county }) => county);
  const doubted = listed.filter((town) => {
    // The boundaries are simplified, so a town on the coast may lie in none.
    const drawn = countyAt(town) ?? town.county;
    return / Planning Region$/.test(town.county) || !lettersOf(town.county).includes(lettersOf(drawn));
  });
  for (const town of doubted) town.county = undefined;
  return `The Census Bureau does not confirm the county of ${doubted.length} of ${listed.length} towns.`;
}
