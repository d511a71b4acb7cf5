import { expect, test } from 'vitest';
import { namedUnits, quantity, unit } from '../../../src/node/kit';
import { KINDS } from '../../../src/shared/kit/units/table';

const context = (language = 'en', country = 'US') => ({
  language,
  reader: { locale: language, country, zone: '' },
});
const meanings = (name: string, language?: string, country?: string) =>
  unit().read(name, context(language, country))?.value.meanings;

test.each([
  ['mJ', 'mJ'],
  ['MJ', 'MJ'],
  ['mj', 'MJ'],
  ['mHz', 'mHz'],
  ['mhz', 'MHz'],
  ['Mm', 'Mm'],
  ['ML', 'mL'],
  ['Mb', 'Mbit'],
  ['Gib/s', 'Gibit/s'],
  ['mb', 'MB'],
  ['picoseconds', 'ps'],
  ['sq. yards', 'yd²'],
  ['m^3', 'm³'],
  ['grams per cubic cm', 'g/cm³'],
  ['kg*m/s2', 'kg·m/s²'],
  ['l/100km', 'L/100 km'],
  ['degrees F', '°F'],
  ['U.S. gallons', 'US gal'],
  ['mpg (uk)', 'mi/imp gal'],
  ['uk tons', 'imp ton'],
])('%s is %s', (name, symbol) => expect(meanings(name)?.[0]).toBe(symbol));

test.each([
  ['pint', 'en', 'US', 'US pt'],
  ['pint', 'en', 'GB', 'imp pt'],
  ['us pint', 'en', 'GB', 'US pt'],
  ['tbsp', 'en', 'AU', 'AU tbsp'],
  ['ton', 'en', 'FR', 't'],
  ['Pfund', 'de', 'DE', 'Pfd'],
  ['Zentner', 'de', 'AT', 'dz'],
  ['Grad', 'de', 'DE', '°'],
  ['mph', 'de', 'DE', 'mi/h'],
  ['斤', 'zh', 'CN', '斤'],
  ['斤', 'zh', 'TW', '台斤'],
])('%s (%s) in %s is %s', (name, language, country, symbol) =>
  expect(meanings(name, language, country)?.[0]).toBe(symbol),
);

test.each(['mars', '100 km', 'constructor', 'square litres', 'us metres', 'm)', 'm/', ''])(
  '"%s" is no unit',
  (name) => expect(meanings(name)).toBeUndefined(),
);

test.each([
  [`5'11"`, 'en', 'cm', 180.34],
  ['5 foot 11', 'en', 'cm', 180.34],
  ['1 h 30 min 36 s', 'en', 'h', 1.51],
  ['1-1/2 inch', 'en', 'mm', 38.1],
  ['a quarter of a mile', 'en', 'yd', 440],
  ['60 rpm', 'en', '°/s', 360],
  ['720 deg/s', 'en', 'Hz', 2],
  ['12-ounce', 'en', 'lb', 0.75],
  ['minus 40 f', 'en', '°C', -40],
  ['5k miles', 'en', 'mi', 5000],
  ['4:30 min/km', 'en', 'm/s', 1000 / 270],
  ['ein halbes Pfund', 'de', 'g', 250],
  ['2,5 Quadratkilometer', 'de', 'ha', 250],
  ['二十两', 'zh', 'g', 1000],
  ['两斤', 'zh', 'g', 1000],
  ['15亩', 'zh', 'ha', 1],
])('%s (%s) in %s is %d', (text, language, symbol, value) =>
  expect(quantity().read(text, context(language))?.value.in(symbol)?.value).toBe(value),
);

test('a kind settles what a word means', () => {
  expect(quantity({ kind: 'volume' }).read('8 oz', context())?.value.unit).toBe('US fl oz');
  expect(quantity({ kind: 'length' }).read('8 oz', context())).toBeUndefined();
  expect(unit({ kind: 'time' }).read('m', context())?.value.symbol).toBe('min');
});

test.each(['5', 'km', '5 km + 3 m', '2^2 m', '$5', '5 in 1'])('"%s" is no quantity', (text) =>
  expect(quantity().read(text, context())).toBeUndefined(),
);

test.each(['en', 'de', 'zh'])('in %s, every unit is found by its names and its symbol', (language) => {
  const units = namedUnits(Object.keys(KINDS), language);
  for (const { symbol, one, many } of units)
    for (const name of [one, many, symbol]) expect(meanings(name, language), name).toContain(symbol);
  // A card may be in this language although the query was English.
  expect(units.map(({ symbol }) => symbol)).toEqual(
    expect.arrayContaining(namedUnits(Object.keys(KINDS), 'en').map(({ symbol }) => symbol)),
  );
});

test('names are built from their parts, and spelt as the region does', () => {
  const many = (symbol: string, locale: string) => namedUnits([symbol], locale)[0]!.many;
  expect([many('g/cm³', 'en-GB'), many('km²', 'en-US'), many('mg/L', 'de'), many('kg·m', 'en')]).toEqual([
    'grams per cubic centimetre',
    'square kilometers',
    'Milligramm pro Liter',
    'kg·m',
  ]);
});
