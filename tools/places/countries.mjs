// Writes library/places/countries.json: what the `places` answer knows beyond the table of places.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const countries = require('world-countries/countries.json');
const { territoryContainment } = require('cldr-core/supplemental/territoryContainment.json').supplemental;

// Model-written choices among the figures on which a second source differs. See docs/facts.md.
const NO_AREA = ['GM', 'HM', 'IO', 'MO', 'PH', 'PK', 'SH', 'TC', 'UM', 'US'];
const NO_POPULATION = ['CK', 'GE', 'GF', 'KW', 'MD', 'MH', 'MV', 'NR', 'YT'];

/** The United Nations' subregion, by its M49 code. */
const subregionOf = (code) =>
  Object.keys(territoryContainment).find(
    (key) => /^\d{3}$/.test(key) && territoryContainment[key]._contains.includes(code),
  );

/** Only a border that both sides list. */
const neighboursOf = ({ cca3, borders }) =>
  countries
    .filter((other) => borders.includes(other.cca3) && other.borders.includes(cca3))
    .map(({ cca2 }) => cca2);

const rows = countries.map((country) => {
  const { cca2: code, area } = country;
  const row = {
    area: area > 0 && !NO_AREA.includes(code) ? area : undefined,
    subregion: subregionOf(code),
    neighbours: neighboursOf(country),
    isPopulationDoubted: NO_POPULATION.includes(code) || undefined,
  };
  return `  "${code}": ${JSON.stringify(row)}`;
});
writeFileSync(new URL('../../library/places/countries.json', import.meta.url), `{\n${rows.join(',\n')}\n}\n`);
