// Writes library/elements/properties.json, for Prettier to lay out.
//   node tools/tables/elements.mjs ELEMENTS_DB ELEMENTS_XML
// The first is from conda-forge's mendeleev, the second from Debian's bodr.
import { readFileSync, writeFileSync } from 'node:fs';
import Database from 'libsql';

const [database, xml] = process.argv.slice(2);

const FAMILIES =
  'nonmetal noble alkali alkaline metalloid halogen postTransition transition lanthanide actinide'.split(' ');
/** mendeleev counts these with the transition metals. */
const OTHER_FAMILIES = { Lu: 'lanthanide', Lr: 'actinide' };
/** Beyond this, an element's chemistry is predicted. */
const LAST_STUDIED = 103;
/** Nobody has had enough of these to melt or to weigh. */
const NEVER_SEEN = ['At', 'Fr', 'Fm', 'Md', 'No', 'Lr'];
/** Measured, in g/L at 0 °C and one atmosphere. mendeleev's are those of an ideal gas at 25 °C. */
// prettier-ignore
const GASES = { H: 0.0899, He: 0.1785, N: 1.251, O: 1.429, F: 1.696, Ne: 0.9, Cl: 3.214, Ar: 1.784, Kr: 3.75, Xe: 5.9, Rn: 9.73 };

/** mendeleev has Pauling's first values for the heavy elements, and bodr the revised ones. */
const electronegativities = new Map(
  readFileSync(xml, 'utf8')
    .split('<atom ')
    .map((atom) => [/id="(\w+)"/.exec(atom)?.[1], /electronegativityPauling[^>]*>([\d.]+)/.exec(atom)?.[1]]),
);

const rounded = (value) => (value ? Number(Number(value).toFixed(3)) : undefined);

function propertiesOf(row) {
  const { symbol } = row;
  if (row.atomic_number > LAST_STUDIED) return { family: 'synthetic' };
  const isSeen = !NEVER_SEEN.includes(symbol);
  const melts = isSeen && !row.is_sublimation_point;
  return {
    family: OTHER_FAMILIES[symbol] ?? FAMILIES[row.series_id - 1],
    configuration: row.electronic_configuration.replace(/[spdf](?!\d)/g, '$&1'),
    melting: rounded(melts && row.melting_point),
    boiling: rounded(melts && row.boiling_point),
    density: rounded(isSeen && !GASES[symbol] && row.density),
    gasDensity: GASES[symbol],
    electronegativity: rounded(electronegativities.get(symbol)),
  };
}

// Of an element's forms, the first that does not turn into another as it warms.
const rows = new Database(database, { readonly: true })
  .prepare(
    `SELECT e.*, p.melting_point, p.boiling_point, p.is_sublimation_point FROM elements e
     LEFT JOIN phasetransitions p ON p.id =
       (SELECT min(id) FROM phasetransitions WHERE atomic_number = e.atomic_number AND is_transition IS NULL)
     ORDER BY e.atomic_number`,
  )
  .all();

const lines = rows.map((row) => `  "${row.symbol}": ${JSON.stringify(propertiesOf(row))}`);
writeFileSync('library/elements/properties.json', `{\n${lines.join(',\n')}\n}\n`);
