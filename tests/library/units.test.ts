import { expect, test } from 'vitest';
import { asker } from './support';

const ask = await asker('units');

test.each([
  ['10 km in miles', '6.21371'],
  ['10km->mi', '6.21371'],
  ['10 km is how many miles', '6.21371'],
  ['convert 10 km', '6.21371'],
  ['5k in miles', '3.10686'],
  ['5 in in cm', '12.7'],
  ['5 ft 11 in to cm', '180.34'],
  ['5’4” in cm', '162.56'],
  ['6ft2 in cm', '187.96'],
  ['how many inches is 5 feet 4 inches', '64'],
  ['182.8 cm to feet and inches', '6 ft 0 in'],
  ['11 stone 4 in kg', '71.6676'],
  ['kg to lbs', '2.20462'],
  ['how many feet in a mile', '5,280'],
  ['ounces in pound', '16'],
  ['ounces in a cup', '8'],
  ['how many cups is two tablespoons', '0.125'],
  ['half a cup in tbsp', '8'],
  ['1 1/2 cups to ml', '354.882'],
  ['350°F in °C', '176.667'],
  ['32 f to c', '0'],
  ['70 degrees to celsius', '21.1111'],
  ['180 degrees to radians', '3.14159'],
  ['3 acres to sq. ft.', '130,680'],
  ['2 cubic feet in liters', '56.6337'],
  ['100 km per hour in mph', '62.1371'],
  ['30 mpg to l/100km', '7.84049'],
  ['2 gib in mb', '2,147.48'],
  ['8 Mb to MB', '1'],
  ['100 mbps in mb/s', '12.5'],
  ['5000 mW to W', '5'],
  ['100 nm to ft lbs', '73.7562'],
  ['2000 calories to kj', '8,368'],
  ['1 calorie in joules', '4.184'],
  ['32 psi to bar', '2.20632'],
  ['how many days are in three years', '1,095'],
  ['unit converter', '3.28084'],
  ['4 mJ to J', '0.004'],
  ['4 MJ to J', '4,000,000'],
  ['6 min/km in km/h', '10'],
  ['12 km/h in min/km', '5'],
  ['1 g/cm3 to kg/m3', '1,000'],
  ['10 kg in pounds and ounces', '22 lb 0.7 oz'],
  ['2 cups of flour in grams', '≈ 250'],
  ['8 oz of flour in cups', '≈ 1.8'],
  ['8 oz of milk in cups', '1'],
  ['500 ml of water in grams', '≈ 500'],
  ['3.5 hours in hours and minutes', '3 h 30 min'],
  ['how many grams of honey in a cup', '≈ 339'],
  ['2 sticks of butter in cups', '≈ 1'],
  ['1 stick of butter in ounces', '4'],
  ['gas mark 4', '≈ 350'],
  ['gas mark 6 in celsius', '≈ 200'],
  ['425 f in gas mark', 'Gas mark 7'],
])('%s is %s', async (query, title) => expect((await ask(query))?.title).toBe(title));

test.each([
  '50 cent',
  '8 mile',
  '3 in 1 oil',
  '1 in 4 adults',
  '30 seconds to mars',
  'day to day',
  '100 pounds to dollars',
  'convert pdf to word',
  '5 kg to km',
  '8 oz of gravel in lumens',
  '2 cups in grams',
  '2 sticks of flour in cups',
  '5 acres to mpg',
  'pint to pint',
  'gas mark 12',
  '20 c in gas mark',
  'torque converter',
  '-500 c to f',
  '0 mpg to l/100km',
  '1e300 ly to nm',
  'constructor converter',
])('%s gets nothing', async (query) => expect(await ask(query)).toBeUndefined());

test.each([
  ['1 pint in ml', 'en-US', '473.176', '1 US pint in milliliters'],
  ['1 pint in ml', 'en-GB', '568.26125', '1 imperial pint in millilitres'],
  ['1 us pint in ml', 'en-GB', '473.176', '1 US pint in millilitres'],
  ['1 tbsp in ml', 'en-AU', '20', '1 Australian tablespoon in millilitres'],
  ['1 pint in us fl oz', 'en-GB', '19.2152', '1 imperial pint in US fluid ounces'],
  ['2 tons in kg', 'de-DE', '2.000', '2 Tonnen in Kilogramm'],
  ['1,5 km in m', 'de-DE', '1.500', '1,5 Kilometer in Meter'],
  ['wie viel gramm sind 2 pfund', 'de-DE', '1.000', '2 Pfund in Gramm'],
  ['100 grad celsius in fahrenheit', 'de-DE', '212', '100 Grad Celsius in Grad Fahrenheit'],
  ['三斤等于多少公斤', 'zh-CN', '1.5', '3 斤换算成公斤'],
  ['一亩是多少平方米', 'zh-CN', '666.667', '1 亩换算成平方米'],
])('%s in %s is %s, read as %s', async (query, lang, title, reading) => {
  const answer = await ask(query, { lang });
  expect([answer.title, answer.subtitle[0]]).toEqual([title, reading]);
});

test.each([
  ['1 gallon in liters', '4.54609 with imperial gallons'],
  ['180 cm in feet', '5 ft 10.9 in'],
  ['1 gb to mb', '1,024 MiB, counting in 1,024s'],
  ['4 mj to J', '0.004 with millijoules'],
  ['10 inches in cm and mm', '254 millimeters'],
  ['c to f', '°F = °C × 9/5 + 32'],
])('%s adds %s', async (query, remark) => expect((await ask(query)).subtitle).toContain(remark));

test("the reader's zone says which gallon it is, whatever the browser's language", async () => {
  expect((await ask('1 gallon in liters', { zone: 'Europe/London' })).title).toBe('4.54609');
});

test('a German pound offers the English one', async () => {
  expect((await ask('1 pfund in gramm', { lang: 'de-DE' })).subtitle).toContain('453,59237 für Pfund (lb)');
});
