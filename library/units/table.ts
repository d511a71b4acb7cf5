// Each size follows from the unit's definition. The first two units of a kind are those that its converter opens with.
import type { Measure } from './convert';

/** In a name, `(s)` marks the plural's ending, and `|` parts two whole forms. A capital in an alias must be typed. */
type Row = [symbol: string, name: string, size: number, aliases?: string, more?: Partial<Unit>];

export interface Unit extends Measure {
  kind: string;
  aliases: string[];
  /** Words that it shares with a unit which has the better claim to them. */
  also?: string;
  note?: string;
}

const INCH = 0.0254;
const FOOT = 0.3048;
const YARD = 0.9144;
const MILE = 1609.344;
const POUND = 0.45359237;
const GRAVITY = 9.80665;
const POUND_FORCE = POUND * GRAVITY;
const US_GALLON = 3.785411784;
const UK_GALLON = 4.54609;
const DAY = 86_400;
const YEAR = 365 * DAY;
const BTU = 1055.05585262;

const PREFIXES = ['kilo', 'mega', 'giga', 'tera', 'peta'];
const BINARY_PREFIXES = ['kibi', 'mebi', 'gibi', 'tebi', 'pebi'];
const SHORT_BYTES = ['', 'meg', 'gig', '', ''];
const byPrefix = (row: (letter: string, prefix: string, index: number) => Row, count = 5): Row[] =>
  PREFIXES.slice(0, count).map((prefix, index) => row('kMGTP'[index]!, prefix, index));
const thousands = (index: number) => 1000 ** (index + 1);

const KINDS: Record<string, Row[]> = {
  length: [
    ['m', 'metre(s)', 1, 'mtr'],
    ['ft', 'foot|feet', FOOT, "'"],
    ['km', 'kilometre(s)', 1000, '', { also: 'k' }],
    ['mi', 'mile(s)', MILE],
    ['cm', 'centimetre(s)', 0.01],
    ['in', 'inch(es)', INCH, '"'],
    ['mm', 'millimetre(s)', 0.001],
    ['yd', 'yard(s)', YARD],
    ['dm', 'decimetre(s)', 0.1],
    ['µm', 'micrometre(s)', 1e-6, 'micron'],
    ['nm', 'nanometre(s)', 1e-9],
    ['Å', 'ångström(s)', 1e-10, 'angstrom'],
    ['thou', 'thou', INCH / 1000],
    ['nmi', 'nautical mile(s)', 1852, 'NM'],
    ['ftm', 'fathom(s)', 6 * FOOT],
    ['rod', 'rod(s)', 16.5 * FOOT],
    ['chain', 'chain(s)', 66 * FOOT],
    ['fur', 'furlong(s)', 660 * FOOT],
    ['au', 'astronomical unit(s)', 149_597_870_700],
    ['ly', 'light year(s)', 9_460_730_472_580_800, 'lightyear'],
    ['pc', 'parsec(s)', (149_597_870_700 * 648_000) / Math.PI],
  ],
  weight: [
    ['kg', 'kilogram(s)', 1, 'kilo'],
    ['lb', 'pound(s)', POUND],
    ['g', 'gram(s)', 0.001, 'gm,gr'],
    ['oz', 'ounce(s)', POUND / 16],
    ['mg', 'milligram(s)', 1e-6],
    ['µg', 'microgram(s)', 1e-9, 'mcg'],
    ['st', 'stone', 14 * POUND],
    ['t', 'tonne(s)', 1000, 'metric ton,metric tonne'],
    ['US ton', 'US ton(s)', 2000 * POUND, 'short ton'],
    ['imp ton', 'imperial ton(s)', 2240 * POUND, 'long ton'],
    ['ozt', 'troy ounce(s)', 0.0311034768, 'troy oz'],
    ['ct', 'carat(s)', 0.0002],
    ['grain', 'grain(s)', POUND / 7000],
  ],
  temperature: [
    ['°C', 'degree(s) Celsius', 1, 'c,celsius,celcius,centigrade', { offset: 273.15, also: 'degree' }],
    [
      '°F',
      'degree(s) Fahrenheit',
      5 / 9,
      'f,fahrenheit,farenheit,fahrenheight,farenheight',
      { offset: 459.67, also: 'degree' },
    ],
    ['K', 'kelvin(s)', 1],
    ['°R', 'degree(s) Rankine', 5 / 9, 'rankine'],
  ],
  area: [
    ['m²', 'square metre(s)', 1, 'sqm'],
    ['ft²', 'square foot|square feet', FOOT ** 2, 'sqft,sf'],
    ['ha', 'hectare(s)', 1e4],
    ['ac', 'acre(s)', 43_560 * FOOT ** 2],
    ['km²', 'square kilometre(s)', 1e6, 'sqkm'],
    ['mi²', 'square mile(s)', MILE ** 2],
    ['cm²', 'square centimetre(s)', 1e-4],
    ['in²', 'square inch(es)', INCH ** 2],
    ['mm²', 'square millimetre(s)', 1e-6],
    ['yd²', 'square yard(s)', YARD ** 2],
  ],
  volume: [
    ['L', 'litre(s)', 1, 'ltr'],
    ['US gal', 'US gallon(s)', US_GALLON],
    ['mL', 'millilitre(s)', 0.001],
    ['US fl oz', 'US fluid ounce(s)', US_GALLON / 128],
    ['US qt', 'US quart(s)', US_GALLON / 4],
    ['US pt', 'US pint(s)', US_GALLON / 8],
    ['US cup', 'US cup(s)', US_GALLON / 16],
    ['US tbsp', 'US tablespoon(s)', US_GALLON / 256],
    ['US tsp', 'US teaspoon(s)', US_GALLON / 768],
    ['imp gal', 'imperial gallon(s)', UK_GALLON],
    ['imp qt', 'imperial quart(s)', UK_GALLON / 4],
    ['imp pt', 'imperial pint(s)', UK_GALLON / 8],
    ['imp fl oz', 'imperial fluid ounce(s)', UK_GALLON / 160],
    ['metric cup', 'metric cup(s)', 0.25],
    ['metric tbsp', 'metric tablespoon(s)', 0.015],
    ['metric tsp', 'metric teaspoon(s)', 0.005],
    ['AU tbsp', 'Australian tablespoon(s)', 0.02],
    ['cL', 'centilitre(s)', 0.01],
    ['dL', 'decilitre(s)', 0.1],
    ['µL', 'microlitre(s)', 1e-6],
    ['m³', 'cubic metre(s)', 1000, 'cbm'],
    ['ft³', 'cubic foot|cubic feet', 1000 * FOOT ** 3, 'cuft'],
    ['cm³', 'cubic centimetre(s)', 0.001, 'cc'],
    ['in³', 'cubic inch(es)', 1000 * INCH ** 3],
    ['yd³', 'cubic yard(s)', 1000 * YARD ** 3],
    ['bbl', 'oil barrel(s)', 42 * US_GALLON, 'barrel'],
  ],
  time: [
    ['h', 'hour(s)', 3600, 'hr'],
    ['min', 'minute(s)', 60, '', { also: 'm' }],
    ['s', 'second(s)', 1, 'sec'],
    ['ms', 'millisecond(s)', 0.001, 'msec'],
    ['µs', 'microsecond(s)', 1e-6],
    ['ns', 'nanosecond(s)', 1e-9],
    ['d', 'day(s)', DAY],
    ['wk', 'week(s)', 7 * DAY],
    ['fortnight', 'fortnight(s)', 14 * DAY],
    ['mo', 'month(s)', YEAR / 12, '', { note: 'A month is a twelfth of 365 days' }],
    ['yr', 'year(s)', YEAR, '', { note: 'A year is 365 days' }],
    ['leap year', 'leap year(s)', 366 * DAY],
    ['decade', 'decade(s)', 10 * YEAR, '', { note: 'A year is 365 days' }],
    ['century', 'century|centuries', 100 * YEAR, '', { note: 'A year is 365 days' }],
  ],
  speed: [
    ['km/h', 'kilometre(s) per hour', 1 / 3.6, 'kph,kmh,kmph', { also: 'km,kilometre' }],
    ['mi/h', 'mile(s) per hour', MILE / 3600, 'mph', { also: 'mile' }],
    ['m/s', 'metre(s) per second', 1, 'mps'],
    ['ft/s', 'foot per second|feet per second', FOOT, 'fps'],
    ['km/s', 'kilometre(s) per second', 1000],
    ['mi/s', 'mile(s) per second', MILE],
    ['kn', 'knot(s)', 1852 / 3600, 'kt'],
  ],
  pressure: [
    ['bar', 'bar', 1e5],
    ['psi', 'pound(s) per square inch', POUND_FORCE / INCH ** 2],
    ['Pa', 'pascal(s)', 1],
    ['hPa', 'hectopascal(s)', 100],
    ['kPa', 'kilopascal(s)', 1000],
    ['MPa', 'megapascal(s)', 1e6],
    ['mbar', 'millibar(s)', 100, '', { also: 'mb' }],
    ['atm', 'atmosphere(s)', 101_325],
    ['Torr', 'torr', 101_325 / 760],
    ['mmHg', 'millimetre(s) of mercury', 133.322387415, 'mm hg'],
    ['inHg', 'inch(es) of mercury', 133.322387415 * 25.4],
  ],
  energy: [
    ['kJ', 'kilojoule(s)', 1000],
    ['kcal', 'kilocalorie(s)', 4184, 'food calorie'],
    ['J', 'joule(s)', 1],
    ['cal', 'calorie(s)', 4.184, '', { note: 'The Calorie on food is a kilocalorie' }],
    ['MJ', 'megajoule(s)', 1e6],
    ['GJ', 'gigajoule(s)', 1e9],
    ['Wh', 'watt hour(s)', 3600],
    ['kWh', 'kilowatt hour(s)', 3.6e6],
    ['MWh', 'megawatt hour(s)', 3.6e9],
    ['BTU', 'British thermal unit(s)', BTU],
    ['therm', 'therm(s)', 1e5 * BTU],
    ['eV', 'electronvolt(s)', 1.602176634e-19, 'electron volt'],
    ['ft·lbf', 'foot-pound(s)', FOOT * POUND_FORCE, 'ft lb'],
  ],
  power: [
    ['kW', 'kilowatt(s)', 1000],
    ['hp', 'horsepower', 550 * FOOT * POUND_FORCE, 'bhp,horse power'],
    ['W', 'watt(s)', 1],
    ['MW', 'megawatt(s)', 1e6],
    ['GW', 'gigawatt(s)', 1e9],
    ['mW', 'milliwatt(s)', 0.001],
    ['PS', 'metric horsepower', 75 * GRAVITY],
    ['BTU/h', 'BTU per hour', BTU / 3600, '', { also: 'btu' }],
  ],
  force: [
    ['N', 'newton(s)', 1],
    ['lbf', 'pound(s)-force', POUND_FORCE, '', { also: 'lb,pound' }],
    ['kN', 'kilonewton(s)', 1000],
    ['kgf', 'kilogram(s)-force', GRAVITY, '', { also: 'kg,kilogram' }],
  ],
  torque: [
    ['N·m', 'newton metre(s)', 1, 'Nm', { also: 'nm' }],
    ['lbf·ft', 'pound-foot|pound-feet', FOOT * POUND_FORCE, 'lb ft', { also: 'ft lb,foot pound' }],
    ['lbf·in', 'pound-inch(es)', INCH * POUND_FORCE, 'lb in,in lb,inch pound'],
  ],
  angle: [
    ['°', 'degree(s)', Math.PI / 180, 'deg'],
    ['rad', 'radian(s)', 1],
    ['grad', 'gradian(s)', Math.PI / 200],
    ['arcmin', 'arcminute(s)', Math.PI / 10_800],
    ['arcsec', 'arcsecond(s)', Math.PI / 648_000],
    ['rev', 'revolution(s)', 2 * Math.PI],
  ],
  frequency: [
    ['Hz', 'hertz', 1],
    ...byPrefix((letter, prefix, index) => [`${letter}Hz`, `${prefix}hertz`, thousands(index)], 4),
    ['rpm', 'revolution(s) per minute', 1 / 60],
  ],
  data: [
    ['B', 'byte(s)', 1],
    ['bit', 'bit(s)', 1 / 8],
    ...byPrefix((letter, prefix, index) => [
      `${letter}B`,
      `${prefix}byte(s)`,
      thousands(index),
      SHORT_BYTES[index],
    ]),
    ...byPrefix((letter, _, index) => [
      `${letter.toUpperCase()}iB`,
      `${BINARY_PREFIXES[index]}byte(s)`,
      1024 ** (index + 1),
    ]),
    ...byPrefix(
      (letter, prefix, index) => [
        `${letter}bit`,
        `${prefix}bit(s)`,
        thousands(index) / 8,
        index ? `${letter}b` : '',
      ],
      4,
    ),
  ],
  'data rate': [
    ['bit/s', 'bit(s) per second', 1, 'bps'],
    ['B/s', 'byte(s) per second', 8],
    ...byPrefix(
      (letter, prefix, index) => [
        `${letter}bit/s`,
        `${prefix}bit(s) per second`,
        thousands(index),
        `${letter.toLowerCase()}bps`,
      ],
      4,
    ),
    ...byPrefix(
      (letter, prefix, index) => [
        `${letter}B/s`,
        `${prefix}byte(s) per second`,
        8 * thousands(index),
        `${letter.toUpperCase()}Bps`,
      ],
      3,
    ),
    ['MiB/s', 'mebibyte(s) per second', 8 * 1024 ** 2],
  ],
  fuel: [
    ['US mpg', 'mile(s) per US gallon', MILE / 1000 / US_GALLON],
    [
      'L/100 km',
      'litre(s) per 100 km',
      100,
      'l/100km,l/100,litre/100km,litre/100 kilometre',
      { isInverse: true },
    ],
    ['imp mpg', 'mile(s) per imperial gallon', MILE / 1000 / UK_GALLON],
    ['km/L', 'kilometre(s) per litre', 1, 'kmpl,kpl'],
  ],
};

function unitOf(kind: string, [symbol, name, size, aliases = '', more]: Row): Unit {
  const [one = '', many = name.replace(/[()]/g, '')] = name.replace(/\(\w+\)/, '').split('|');
  return { kind, symbol, one, many, size, aliases: aliases.split(',').filter(Boolean), ...more };
}

export const UNITS: Unit[] = Object.entries(KINDS).flatMap(([kind, rows]) =>
  rows.map((row) => unitOf(kind, row)),
);

export const bySymbol = (symbol: string): Unit | undefined => UNITS.find((unit) => unit.symbol === symbol);
export const ofKind = (kind: string): Unit[] => UNITS.filter((unit) => unit.kind === kind);
